package antrace.tuner.report;

import antrace.core.text.Words;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.Constraint;
import antrace.tuner.history.Criteria;
import antrace.tuner.history.Definition;
import antrace.tuner.history.Goal;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.Phase;
import antrace.tuner.history.Run;
import java.util.List;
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
                training(),
                test(),
                "The seed was " + definition().setting(Definition.SEED) + "."));
    }

    private String tuner() {
        String search = switch (definition().setting(Definition.STRATEGY)) {
            case "guided" -> "a race guided by a Gaussian process";
            case "classic" -> "iterated racing";
            case "evolve" -> "a genetic algorithm with a final race";
            default -> "random search";
        };
        List<String> versions =
                history.launches().stream().map(Launch::version).distinct().toList();
        List<String> revisions = history.revisions().stream()
                .map(revision -> String.valueOf(revision.number()))
                .distinct()
                .toList();
        return "We tuned "
                + definition()
                        .algorithm()
                        .map(name -> name + ", at " + definition().setting(Definition.LIMIT) + " a run,")
                        .orElseGet(() -> definition()
                                .setting(
                                        definition().settings().containsKey(Definition.COMMAND)
                                                ? Definition.COMMAND
                                                : Definition.CLASS))
                + " with AntRace " + ReportFormat.list(versions) + ", by " + search + " (strategy "
                + definition().setting(Definition.STRATEGY) + ", revision " + ReportFormat.list(revisions) + ").";
    }

    private String space() {
        List<ParameterInfo> tuned = definition().parameters();
        int fixed = definition().parameterNames().size() - tuned.size();
        String listed = tuned.stream()
                .limit(MOST_PARAMETERS)
                .map(parameter ->
                        parameter.name() + " (" + definition().setting(Definition.PARAMETER + parameter.name()) + ")")
                .collect(Collectors.joining("; "));
        String forbidden = definition().setting(Definition.FORBIDDEN);
        return "The space had " + Words.count(tuned.size(), "parameter") + (tuned.isEmpty() ? "" : ": " + listed)
                + (tuned.size() > MOST_PARAMETERS ? "; and " + (tuned.size() - MOST_PARAMETERS) + " more" : "") + "."
                + (fixed > 0 ? " Another " + fixed + (fixed == 1 ? " was" : " were") + " fixed or never active." : "")
                + (forbidden.startsWith("[") && forbidden.length() > 2 ? " Forbidden were " + forbidden + "." : "");
    }

    private String goal() {
        Criteria criteria = definition().criteria();
        String cost = definition().goal() == Goal.RUN_TIME
                ? "the run time"
                : definition().settings().containsKey(Definition.ANYTIME) ? "the anytime cost" : "the cost";
        List<String> aims = criteria.objectives().stream()
                .map(objective -> (objective.goal() == Goal.MAXIMIZE ? "maximise " : "minimise ")
                        + (criteria.hasSeveralObjectives() ? objective.name() : cost))
                .toList();
        return "The aim was to " + ReportFormat.list(aims)
                + (criteria.constraints().isEmpty()
                        ? ""
                        : ", with means that meet "
                                + ReportFormat.list(criteria.constraints().stream()
                                        .map(Constraint::toString)
                                        .toList()))
                + optional(Definition.CUTOFF, ", with a cutoff of %s s") + optional("target.penalty", " (PAR%s)") + ".";
    }

    private String training() {
        List<Run> runs = history.runs(Phase.TRAIN);
        return "The budget was " + history.budget() + history.budget().stop().clause()
                + (history.budgets().size() > 1 ? ", after a change during the tuning" : "") + ". The search made "
                + Words.count(runs.size(), "run") + " of "
                + Words.count(runs.stream().map(Run::configuration).distinct().count(), "configuration")
                + (definition().hasInstances()
                        ? " on "
                                + Words.count(
                                        definition().instances(Phase.TRAIN).size(), "training instance")
                        : ", which differed by their seeds alone")
                + optional(Definition.FIDELITY, ", with efforts from %s")
                + optional("warm_start", ", starting from an earlier tuning") + ". "
                + new Summary(history).ending().orElseThrow();
    }

    private String test() {
        int instances = TestResult.of(history).map(test -> test.all().size()).orElse(0);
        if (instances == 0) {
            return "The winner was not tested on held-out instances.";
        }

        return (definition().criteria().hasSeveralObjectives() ? "The front" : "The winner")
                + " and the default then ran "
                + (definition().hasInstances()
                        ? "on " + Words.count(instances, "test instance") + ", held out from training, with the same "
                                + Words.count(history.testRepetitions(), "seed")
                                + " on each"
                        : "with the same " + Words.count(instances, "new seed"))
                + ". We report the change of the mean over the " + (definition().hasInstances() ? "instances" : "seeds")
                + (definition().goal() == Goal.RUN_TIME ? "" : ", each divided by the larger of its two costs")
                + ", with Fieller's "
                + ReportFormat.level(TestResult.CONFIDENCE) + " confidence interval.";
    }

    /** The text with the setting's value in place of %s, or nothing if the tuning has no such setting. */
    private String optional(String key, String text) {
        return definition().settings().containsKey(key)
                ? text.replace("%s", definition().setting(key))
                : "";
    }

    private Definition definition() {
        return history.definition();
    }
}
