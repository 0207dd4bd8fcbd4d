package antrace.tuner.report.study;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.comparison.ArmResults;
import antrace.tuner.comparison.Comparison;
import antrace.tuner.history.ArmInfo;
import antrace.tuner.history.Checkpoint;
import antrace.tuner.history.StudyHistory;
import antrace.tuner.history.TestRun;
import antrace.tuner.page.Table;
import antrace.tuner.report.ReportFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's results over all its test sets, which show whether a verdict transfers from one set to another. */
record Overview(StudyHistory history, List<Comparison> comparisons) {
    /** A verdict sentence for each group, preceded by a notice if the study has not finished. */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!history.finished()) {
            sentences.add("The study has not finished"
                    + (comparisons.isEmpty()
                            ? ", and has no results yet."
                            : ", so this covers only the arms and test sets whose runs are all made."));
        }
        comparisons.stream()
                .collect(Collectors.groupingBy(Comparison::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, sets) -> {
                    Map<String, List<String>> byClaim = sets.stream()
                            .collect(Collectors.groupingBy(
                                    Overview::claim,
                                    LinkedHashMap::new,
                                    Collectors.mapping(
                                            comparison -> comparison.set().name(), Collectors.toList())));
                    String claims = byClaim.entrySet().stream()
                            .map(claim -> claim.getKey() + " on " + ReportFormat.list(claim.getValue()))
                            .collect(joining("; "));
                    sentences.add((group.isEmpty() ? "Verdict: " : "Verdict for " + group + ": ") + claims + ".");
                });
        return sentences;
    }

    String effort() {
        List<Checkpoint> tunings = tunings();
        return (tunings.isEmpty()
                        ? ""
                        : Words.count(tunings.size(), "tuning") + " took " + Words.count(trainingRuns(), "run")
                                + " and "
                                + Numbers.format(
                                        tunings.stream()
                                                .mapToDouble(Checkpoint::seconds)
                                                .sum(),
                                        3) + " CPU seconds. ")
                + "The tests took " + Words.count(testRuns().count(), "run") + " and "
                + Numbers.format(
                        testRuns().mapToDouble(run -> run.outcome().seconds()).sum(), 3) + " CPU seconds.";
    }

    long trainingRuns() {
        return tunings().stream().mapToLong(Checkpoint::runs).sum();
    }

    Stream<TestRun> testRuns() {
        return history.definition().arms().stream()
                .flatMap(arm -> history.definition().testSets().stream().flatMap(set -> history.runs(arm.id(), set)));
    }

    List<String> warnings() {
        return history.definition().warnings().stream()
                .map(warning -> "Note that " + warning)
                .toList();
    }

    Table table() {
        return new Table(
                        "verdicts",
                        "Verdicts",
                        "Mean gaps in percent, of the best arm of each kind.",
                        List.of(
                                "test set",
                                "instances",
                                "limit",
                                "verdict",
                                "best offline",
                                "gap",
                                "best online",
                                "gap",
                                "best of all",
                                "gap"),
                        comparisons.stream()
                                .map(comparison -> Stream.of(
                                                Stream.of(
                                                        comparison.title(),
                                                        String.valueOf(comparison
                                                                .set()
                                                                .members()
                                                                .size()),
                                                        comparison.set().limit(),
                                                        comparison.verdict() == Comparison.Verdict.UNCLEAR
                                                                ? "cannot tell"
                                                                : comparison.verdict() == Comparison.Verdict.NONE
                                                                        ? ""
                                                                        : comparison
                                                                                .verdict()
                                                                                .toString()),
                                                best(comparison, ArmResults::isOffline),
                                                best(comparison, ArmResults::isOnline),
                                                best(comparison, arm -> true))
                                        .flatMap(cells -> cells)
                                        .toList())
                                .toList())
                .withoutEmptyColumns();
    }

    private List<Checkpoint> tunings() {
        return history.definition().arms().stream()
                .filter(ArmInfo::isTuned)
                .flatMap(arm -> history.winners(arm.id()).stream())
                .toList();
    }

    private static Stream<String> best(Comparison comparison, Predicate<ArmResults> kind) {
        return comparison
                .best(kind)
                .map(arm ->
                        Stream.of(arm.name(), ReportFormat.gap(arm.end().gap().mean())))
                .orElseGet(() -> Stream.of("", ""));
    }

    private static String claim(Comparison comparison) {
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
