package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.execution.process.ShellWords;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.TargetSpec;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A finished tuning's method, as a paragraph for a paper: the tuner, the space, the budget, the instances, the test and the seed. */
record Methods(History history) {
    private static final int MOST_PARAMETERS = 15;

    String paragraph() {
        return Words.printable(String.join(
                " ",
                tuner(),
                space(),
                goal(),
                training() + portfolio(),
                test(),
                "The seed was " + info().spec().seed() + "."));
    }

    private String tuner() {
        String search = switch (history.search().strategy()) {
            case GUIDED -> "a race guided by a Gaussian process";
            case CLASSIC -> "iterated racing";
            case EVOLVE -> "a genetic algorithm with a final race";
            case RANDOM -> "random search";
        };
        List<String> versions =
                history.launches().stream().map(Launch::version).distinct().toList();
        List<String> revisions = history.revisions().stream()
                .map(revision -> String.valueOf(revision.number()))
                .distinct()
                .toList();
        TargetSpec target = info().target();
        Optional<String> command = target.command().map(own -> Lists.join(" ", own.command(), ShellWords::quote));
        Optional<String> limit = target.algorithm().map(own -> ", at " + own.limit() + " a run,");
        return "We tuned " + command.orElse(target.runner().name()) + limit.orElse("") + " with AntRace "
                + ReportFormat.list(versions) + ", by " + search + " (strategy "
                + history.search().strategy() + ", revision " + ReportFormat.list(revisions) + ").";
    }

    private String space() {
        List<ParameterInfo> tuned = info().parameters();
        int fixed = info().parameterNames().size() - tuned.size();
        String listed = tuned.stream()
                .limit(MOST_PARAMETERS)
                .map(parameter -> parameter.name() + " ("
                        + info().spec().space().parameters().get(parameter.name()) + ")")
                .collect(Collectors.joining("; "));

        return "The space had " + Words.count(tuned.size(), "parameter") + (tuned.isEmpty() ? "" : ": " + listed)
                + (tuned.size() > MOST_PARAMETERS ? "; and " + (tuned.size() - MOST_PARAMETERS) + " more" : "") + "."
                + (fixed > 0 ? " Another " + fixed + (fixed == 1 ? " was" : " were") + " fixed or never active." : "")
                + info().spec()
                        .space()
                        .forbidden()
                        .map(clauses -> " Forbidden were " + clauses + ".")
                        .orElse("");
    }

    private String goal() {
        Criteria criteria = info().criteria();
        String cost = info().goal() == Goal.RUN_TIME
                ? "the run time"
                : info().target().anytime().isPresent() ? "the anytime cost" : "the cost";
        List<String> aims = Lists.map(
                criteria.objectives(),
                objective -> (objective.goal() == Goal.MAXIMIZE ? "maximise " : "minimise ")
                        + (criteria.hasSeveralObjectives() ? objective.name() : cost));
        String limits = ReportFormat.list(Lists.map(criteria.constraints(), Constraint::toString));
        Optional<String> penalty = info().target().runTime().map(time -> ifGiven(" (PAR", time.penalty(), ")"));
        return "The aim was to " + ReportFormat.list(aims)
                + (limits.isEmpty() ? "" : ", with means that meet " + limits)
                + ifGiven(", with a cutoff of ", info().target().cutoff(), " s") + penalty.orElse("") + ".";
    }

    private String training() {
        List<Run> runs = history.runs(Phase.TRAIN);
        return "The budget was " + history.budget() + history.budget().stop().clause()
                + (history.budgets().size() > 1 ? ", after a change during the tuning" : "") + ". The search made "
                + Words.count(runs.size(), "run") + " of "
                + Words.count(runs.stream().map(Run::configuration).distinct().count(), "configuration")
                + (info().hasInstances()
                        ? " on " + Words.count(info().instances(Phase.TRAIN).size(), "training instance")
                        : ", which differed by their seeds alone")
                + (info().target().fidelity().hasShortRuns()
                        ? ", with efforts from " + info().target().fidelity()
                        : "")
                + (history.search().warmStart().isPresent() ? ", starting from an earlier tuning" : "") + ". "
                + new Summary(history).ending().orElseThrow();
    }

    private String portfolio() {
        return history.search()
                .portfolio()
                .map(own -> " The same budget paid for a portfolio of up to " + own.size() + " configurations, "
                        + (own.runsSideBySide()
                                ? "to be run side by side"
                                : "with a decision tree to choose among them")
                        + ". Cross-validation on training instances kept "
                        + Words.count(history.members().size(), "member") + ".")
                .orElse("");
    }

    private String test() {
        int instances = TestResult.of(history).map(test -> test.all().size()).orElse(0);
        if (instances == 0) {
            return "The winner was not tested on held-out instances.";
        }

        return (info().criteria().hasSeveralObjectives() ? "The front" : "The winner")
                + " and the default then ran "
                + (info().hasInstances()
                        ? "on " + Words.count(instances, "test instance") + ", held out from training, with the same "
                                + Words.count(history.testRepetitions(), "seed")
                                + " on each"
                        : "with the same " + Words.count(instances, "new seed"))
                + ". We report the change of the mean over the " + (info().hasInstances() ? "instances" : "seeds")
                + (info().goal() == Goal.RUN_TIME ? "" : ", each divided by the larger of its two costs")
                + ", with Fieller's "
                + ReportFormat.level(TestResult.CONFIDENCE) + " confidence interval.";
    }

    private static String ifGiven(String before, OptionalDouble value, String after) {
        return value.isPresent() ? before + Numbers.format(value.getAsDouble()) + after : "";
    }

    private ScenarioInfo info() {
        return history.info();
    }
}
