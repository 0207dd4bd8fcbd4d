package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.FrontResult;
import antrace.tuner.analysis.OutputMeans;
import antrace.tuner.analysis.Preference;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.History;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Table;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.SampleMean;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The answer of a tuning with several objectives or with constraints, in the words that both the terminal and the report use. */
record FrontSummary(History history, FrontResult front) {
    static final String COMPROMISE =
            "the member whose worst objective is the best, with each objective scaled to the front's range in training, on a logarithmic scale where its values have one sign";

    private static final int DIGITS = 5;

    static Optional<FrontSummary> of(History history) {
        return FrontResult.of(history).map(front -> new FrontSummary(history, front));
    }

    /** A mean as text. */
    static String mean(SampleMean mean) {
        if (Double.isNaN(mean.value())) {
            return "no result";
        }
        return Math.abs(mean.value()) >= Math.pow(10, DIGITS)
                ? Numbers.format(Math.rint(mean.value()))
                : Numbers.format(mean.value(), DIGITS);
    }

    String verdict() {
        List<String> ofTest = front.isTested() ? Lists.map(front.criteria().constraints(), this::tested) : List.of();
        return String.join(" ", Lists.concat(List.of(choice()), ofTest, List.of(againstDefault())));
    }

    /** The members and the default, with their means and the intervals' half widths. {@code chosen} is the winner, or the member that the user prefers. */
    Table table(int chosen) {
        Set<FrontResult.Member> shown = new LinkedHashSet<>(front.inOrder());
        shown.add(front.byDefault());
        String title = !front.meetsConstraints()
                ? "Nearest and default"
                : front.criteria().hasSeveralObjectives() ? "The front" : "Winner and default";
        String means = front.isTested()
                ? "Means on the test instances"
                : "Means of the training runs that chose them, and so optimistic";
        Columns<FrontResult.Member> columns = Columns.of(shown).add("number", member -> "#" + member.id());
        for (Output output : front.criteria().outputs()) {
            Map<Integer, Double> margins = front.margins(output);
            columns.add(output.name(), member -> mean(member.means().of(output)))
                    .add(
                            output.name() + " \u00b1",
                            member -> Optional.ofNullable(margins.get(member.id()))
                                    .map(margin -> Numbers.format(margin, 2)));
        }
        return columns.add("note", member -> note(member, chosen))
                .table(
                        "front",
                        title,
                        means
                                + ". \u00b1 is the 95% margin for comparing the rows, without the spread between instances. A limited measure has the margin of its mean itself.")
                .withoutEmptyColumns();
    }

    /** The member's means of the objectives, as in "size 900, seconds 1.5". */
    String objectives(FrontResult.Member member) {
        return Lists.join(
                ", ",
                front.criteria().objectives(),
                objective -> objective.name() + " " + mean(member.means().of(objective)));
    }

    String preferred(Preference preference) {
        return "For " + preference.text() + ", best.yaml has configuration #"
                + preference.member().id() + ": " + objectives(preference.member()) + ".";
    }

    private String choice() {
        String constraints = ReportFormat.list(Lists.map(front.criteria().constraints(), Constraint::toString));
        if (!front.meetsConstraints()) {
            List<Constraint> limits = front.criteria().constraints();
            OutputMeans training = front.winner().training();
            boolean meansAreWithin = limits.stream()
                    .allMatch(own -> own.isMetBy(training.of(own.output()).value()));
            List<String> means =
                    Lists.map(limits, own -> own.output().name() + " " + withInterval(training.of(own.output())));
            return "No configuration was shown to meet " + constraints + ". The nearest is #"
                    + front.winner().id() + ", with "
                    + ReportFormat.list(means.stream().distinct().toList()) + " in training."
                    + (meansAreWithin ? " More runs or more training instances may show that it does." : "");
        }
        int lacking = front.winner().training().failedRuns();
        if (!front.criteria().hasSeveralObjectives()) {
            return "The training runs show that the winner meets " + constraints
                    + (lacking > 0 ? ", apart from " + Words.count(lacking, "run") + " without outputs." : ".");
        }
        return (front.members().size() == 1
                        ? "The front has one configuration: no other was clearly better in any objective."
                        : "The front has " + front.members().size()
                                + " configurations, and the winner is their compromise.")
                + (constraints.isEmpty() ? "" : " The training runs show that each member meets " + constraints + ".");
    }

    private String chosen() {
        return front.meetsConstraints() ? "the winner" : "the nearest";
    }

    private String tested(Constraint constraint) {
        OutputMeans means = front.winner().means();
        String evidence = ": its mean is " + withInterval(means.of(constraint.output()))
                + (means.failedRuns() > 0
                        ? ", apart from " + Words.count(means.failedRuns(), "run") + " without outputs"
                        : "")
                + ".";
        return switch (means.finding(constraint)) {
            case HELD -> "In the test, " + chosen() + " met " + constraint + evidence;
            case BROKEN -> "In the test, " + chosen() + " broke " + constraint + evidence;
            case UNCLEAR -> "The test cannot tell whether " + chosen() + " meets " + constraint + evidence;
        };
    }

    private String againstDefault() {
        if (!front.isTested()) {
            return "Nothing is tested, so the means are optimistic. To measure them again, give test instances.";
        }
        if (front.winner().id() == History.DEFAULT) {
            return front.meetsConstraints() ? "The winner is the default." : "The nearest is the default.";
        }
        List<String> changes = Lists.map(front.criteria().objectives(), this::change);
        List<String> brokenByDefault =
                Lists.map(front.byDefault().means().broken(front.criteria()), Constraint::toString);
        return "From the default to " + chosen() + ", " + String.join("; ", changes) + "."
                + (brokenByDefault.isEmpty() ? "" : " The default breaks " + ReportFormat.list(brokenByDefault) + ".")
                + (front.members().size() > 1 && front.dominatingDefault() > 0
                        ? " By the means, the default is dominated by " + front.dominatingDefault() + " of the members."
                        : "")
                + TestResult.of(history).map(TestResult::reservations).orElse("");
    }

    private String change(Output objective) {
        TestResult test = TestResult.of(history, objective).orElseThrow();
        if (test.rows().isEmpty()) {
            return objective.name() + " cannot be compared";
        }
        boolean isFew = test.rows().size() < SampleMean.FEWEST_SAMPLED;
        String verdict = switch (test.verdict()) {
            case BETTER, WORSE -> "which is " + test.verdict();
            case UNCLEAR, SAME -> isFew ? "on too few instances for a verdict" : "which is not a clear change";
        };
        return objective.name() + " changes by " + test.change() + ", " + verdict
                + (test.verdict() == TestResult.Verdict.WORSE ? "" : FamilySection.but(history.info(), test));
    }

    private String note(FrontResult.Member member, int chosen) {
        boolean isMember = front.members().contains(member);
        int failed = member.means().failedRuns();
        List<String> notes = List.of(
                member.equals(front.winner()) ? (front.meetsConstraints() ? "winner" : "nearest") : "",
                (member.id() == chosen && !member.equals(front.winner())) ? "preferred" : "",
                member.id() == History.DEFAULT ? "default" : "",
                (isMember && front.isDominated(member)) ? "dominated by these means" : "",
                (!front.isTested() && !hasRunOnAllCases(member)) ? "ran on fewer cases" : "",
                failed > 0 ? Words.count(failed, "run") + " without outputs" : "");
        List<String> broken = Lists.map(member.means().broken(front.criteria()), constraint -> "breaks " + constraint);
        return String.join(", ", Lists.filter(Lists.concat(notes, broken), text -> !text.isEmpty()));
    }

    private boolean hasRunOnAllCases(FrontResult.Member member) {
        return history.fullTrainingRuns().stream()
                .filter(run -> run.configuration() == member.id())
                .map(Run::on)
                .collect(Collectors.toSet())
                .containsAll(history.front().orElseThrow().cases());
    }

    private static String withInterval(SampleMean mean) {
        return mean(mean)
                + mean.interval(TestResult.CONFIDENCE)
                        .map(interval -> " \u00b1 " + Numbers.format(interval.high() - mean.value(), 2))
                        .orElse("");
    }
}
