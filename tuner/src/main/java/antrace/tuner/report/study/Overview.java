package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Table;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.run.Notes;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunNote;
import antrace.tuner.spec.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A study's results over all its test sets, which show whether a verdict transfers from one set to another. */
record Overview(StudyHistory history, List<ArmComparison> comparisons, List<AlgorithmResults> algorithms) {

    static Overview of(StudyHistory history) {
        List<ArmComparison> comparisons = ArmComparison.of(history);
        return new Overview(history, comparisons, Lists.flatMap(comparisons, AlgorithmResults::of));
    }

    List<EffectCase> cases() {
        return Lists.flatMap(comparisons, EffectCase::of);
    }

    Answer answer() {
        return new Answer(cases(), Lists.flatMap(algorithms, AlgorithmResults::recommendations));
    }

    List<AlgorithmResults> algorithms(ArmComparison comparison) {
        return Lists.filter(algorithms, one -> one.comparison().equals(comparison));
    }

    Findings findings(ArmComparison comparison) {
        return new Findings(comparison, Lists.flatMap(algorithms(comparison), AlgorithmResults::recommendations));
    }

    /** A notice that the verdict says nothing of what a tuning can gain. */
    Optional<String> idleTunings() {
        List<ArmResults> tuned = Lists.filter(
                Lists.flatMap(comparisons, ArmComparison::arms),
                arm -> arm.arm().isTuned());
        return Optional.of(
                        "Every tuning returned the default, so the tuned arms are the untuned ones. Either the defaults are hard to beat, or the budget is too small.")
                .filter(text -> !tuned.isEmpty()
                        && tuned.stream()
                                .allMatch(arm -> arm.keptDefault() == arm.end().byTuning().length));
    }

    /**
     * The study's answer, preceded by a notice if the study has not finished. It comes from the planned effects if the study
     * has twins, and is otherwise a verdict for each group.
     */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!history.finished()) {
            sentences.add("The study has not finished"
                    + (comparisons.isEmpty()
                            ? ", and has no results yet."
                            : ", so this covers only the arms and test sets whose runs are all made."));
        }
        idleTunings().ifPresent(sentences::add);
        if (EffectCase.measureAdaptation(cases())) {
            sentences.add(answer().verdict());
            return sentences;
        }
        Lists.groups(comparisons, ArmComparison::group).forEach((group, sets) -> {
            List<String> claims = new ArrayList<>();
            Lists.groups(sets, Overview::claim)
                    .forEach((claim, own) -> claims.add(claim + " on "
                            + ReportFormat.list(Lists.map(own, one -> one.set().name()))));
            sentences.add(
                    (group.isEmpty() ? "Verdict: " : "Verdict for " + group + ": ") + String.join("; ", claims) + ".");
        });
        return sentences;
    }

    String effort() {
        List<Checkpoint> tunings = tunings();
        List<Outcome> made = testRuns()
                .map(Run::outcome)
                .filter(run -> Double.isNaN(run.statistic(Notes.FROM_LONGER_RUN)))
                .toList();
        long taken = testRuns().count() - made.size();
        Timing ofTunings = Timing.ofAll(
                history.info().arms().stream().filter(ArmInfo::isTuned).map(ArmInfo::timing));
        String tuning = Words.count(tunings.size(), "tuning")
                + took(trainingRuns(), Lists.sum(tunings, Checkpoint::seconds), ofTunings);
        return (tunings.isEmpty() ? "" : tuning + " ") + "The tests"
                + took(
                        made.size(),
                        Lists.sum(made, Outcome::seconds),
                        history.info().timing())
                + (taken == 0 ? "" : " Another " + taken + " were taken from the start of longer runs.");
    }

    private static String took(long runs, double seconds, Timing timing) {
        return " took " + Words.count(runs, "run") + " and " + Numbers.format(seconds, 3) + " " + timing + " seconds.";
    }

    long trainingRuns() {
        return tunings().stream().mapToLong(Checkpoint::runs).sum();
    }

    Stream<Run> testRuns() {
        return history.info().arms().stream()
                .flatMap(arm -> history.info().testSets().stream().flatMap(set -> history.runs(arm.id(), set)));
    }

    List<String> warnings() {
        Stream<String> ofBursts = history.info().arms().stream()
                .filter(arm -> history.info().testSets().stream()
                        .flatMap(set -> history.runs(arm.id(), set))
                        .anyMatch(run -> run.outcome().has(RunNote.CURVE_OVER_WORK)))
                .map(
                        arm -> "the progress lines of " + arm.id()
                                + " came all at once, so it has no curve over time and no break-even. Have it flush each line.");
        return Stream.concat(history.info().warnings().stream(), ofBursts)
                .map(warning -> "Note that " + warning)
                .toList();
    }

    Table table() {
        return Columns.of(comparisons)
                .add("test set", ArmComparison::title)
                .add(
                        "verdict",
                        one -> one.verdict() == ArmComparison.Verdict.NONE
                                ? ""
                                : one.verdict() == ArmComparison.Verdict.UNCLEAR ? "cannot tell" : one.verdict())
                .add("best offline", one -> best(one, ArmResults::isOffline))
                .add("best online", one -> best(one, ArmResults::isOnline))
                .add("best of all", one -> best(one, arm -> true))
                .table("verdicts", "Verdicts", "The best arm of each kind, with its mean gap in percent.")
                .withoutEmptyColumns();
    }

    private List<Checkpoint> tunings() {
        return history.info().arms().stream()
                .filter(ArmInfo::isTuned)
                .flatMap(arm -> history.winners(arm.id()).stream())
                .toList();
    }

    private static String best(ArmComparison comparison, Predicate<ArmResults> kind) {
        return comparison
                .best(kind)
                .map(arm -> arm.name() + " " + ReportFormat.gap(arm.end().gap().mean()))
                .orElse("");
    }

    private static String claim(ArmComparison comparison) {
        ArmResults best = comparison.arms().get(0);
        return switch (comparison.verdict()) {
            case OFFLINE -> "offline tuning wins";
            case ONLINE -> "online adaptation wins";
            case UNCLEAR -> "cannot tell";
            case NONE ->
                comparison.arms().stream().skip(1).allMatch(other -> comparison.beats(best, other))
                        ? best.name() + " wins"
                        : "cannot tell which arm is best";
        };
    }
}
