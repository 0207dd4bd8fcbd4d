package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.analysis.study.ArmSample;
import antrace.tuner.analysis.study.BreakEven;
import antrace.tuner.analysis.study.Finding;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.spec.Timing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** When to tune, when to adapt, and at what price, as far as the planned effects show. */
record Advice(List<EffectCase> cases) {
    // Test sets are named one by one up to this many, and otherwise only counted.
    private static final int MOST_NAMED = 3;

    List<String> paragraphs() {
        List<String> tuning = byAlgorithm(PlannedEffect.Kind.TUNING, "Tuning");
        List<String> untuned = byAlgorithm(PlannedEffect.Kind.ADAPTATION, "Without tuning, adaptation");
        List<String> tuned = byAlgorithm(PlannedEffect.Kind.ADAPTATION_AFTER_TUNING, "After tuning, adaptation");
        return Lists.concat(
                paragraph("When to tune.", tuning, List.of(tuningByTestSet())),
                paragraph("When to adapt.", untuned, tuned),
                paragraph("The price.", tuningPrice(), adaptationPrice()));
    }

    /** What each algorithm adapts, and what its twin does. */
    List<String> twins() {
        return cases.stream()
                .map(one -> one.effect().plan().twin())
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    private static List<String> paragraph(String heading, List<String> first, List<String> second) {
        List<String> sentences = Lists.filter(Lists.concat(first, second), sentence -> !sentence.isEmpty());
        return sentences.isEmpty() ? List.of() : List.of(heading + " " + String.join(" ", sentences));
    }

    /** Which algorithms an effect helps and which it harms, and where. */
    private List<String> byAlgorithm(PlannedEffect.Kind kind, String subject) {
        List<EffectCase> own = EffectCase.ofKind(cases, kind);
        if (own.isEmpty()) {
            return List.of();
        }
        List<String> helped = where(own, Finding.HELPS);
        List<String> harmed = where(own, Finding.HARMS);
        return List.of(
                subject
                        + (helped.isEmpty()
                                ? " is not shown to help any algorithm."
                                : " helps " + String.join("; ", helped) + "."),
                harmed.isEmpty() ? "" : "It harms " + String.join("; ", harmed) + ".");
    }

    private static List<String> where(List<EffectCase> own, Finding finding) {
        List<String> clauses = new ArrayList<>();
        Lists.groups(own, EffectCase::algorithm).forEach((algorithm, all) -> {
            List<EffectCase> found = EffectCase.with(all, finding);
            if (!found.isEmpty()) {
                clauses.add(algorithm + " on "
                        + (found.size() <= MOST_NAMED
                                ? testSets(found)
                                : found.size() + " of " + all.size() + " test sets")
                        + ", " + Answer.size(found));
            }
        });
        return clauses;
    }

    /** The test sets on which tuning helps most algorithms, and those on which it helps none. */
    private String tuningByTestSet() {
        List<EffectCase> tuning = EffectCase.ofKind(cases, PlannedEffect.Kind.TUNING);
        Collection<List<EffectCase>> sets =
                Lists.groups(tuning, one -> one.comparison().title()).values();
        if (sets.size() < 2 || tuning.size() == sets.size()) {
            return "";
        }
        List<EffectCase> most = sets.stream()
                .filter(set -> 2 * EffectCase.with(set, Finding.HELPS).size() > set.size())
                .map(set -> set.get(0))
                .toList();
        List<EffectCase> none = sets.stream()
                .filter(set -> EffectCase.with(set, Finding.HELPS).isEmpty())
                .map(set -> set.get(0))
                .toList();
        return ((most.isEmpty() ? "" : "Tuning helps most algorithms on " + testSets(most) + ".")
                        + (none.isEmpty() ? "" : " It is not shown to help any on " + testSets(none) + "."))
                .strip();
    }

    private List<String> tuningPrice() {
        List<ArmSample> tunings = cases.stream()
                .map(one -> one.effect().arm())
                .filter(arm -> arm.arm().isTuned())
                .map(ArmResults::end)
                .toList();
        if (tunings.isEmpty()) {
            return List.of();
        }
        String effort = "One tuning typically took "
                + Words.count(Math.round(median(tunings.stream().mapToDouble(ArmSample::trainingRuns))), "run")
                + " and " + ReportFormat.seconds(median(tunings.stream().mapToDouble(ArmSample::trainingSeconds)))
                + " of "
                + Timing.ofAll(cases.stream()
                        .map(one -> one.effect().arm().arm())
                        .filter(ArmInfo::isTuned)
                        .map(ArmInfo::timing))
                + " time.";
        List<EffectCase> rivals = EffectCase.ofKind(cases, PlannedEffect.Kind.OFFLINE_AGAINST_ONLINE);
        List<EffectCase> compared = rivals.isEmpty() ? EffectCase.ofKind(cases, PlannedEffect.Kind.TUNING) : rivals;
        List<OptionalDouble> solves = compared.stream()
                .flatMap(one -> BreakEven.of(
                        one.effect().arm().end(), one.effect().baseline().end())
                        .map(even -> even.solves(one.comparison().design().confidence()))
                        .stream())
                .toList();
        double[] repaid =
                solves.stream().flatMapToDouble(OptionalDouble::stream).sorted().toArray();
        if (solves.isEmpty()) {
            return List.of(effort);
        }
        String sooner = " equal quality sooner than the untuned " + (rivals.isEmpty() ? "one" : "adaptive one");
        return List.of(
                effort,
                repaid.length == 0
                        ? "A tuned algorithm is not shown to reach" + sooner
                                + ", so no number of solves is known to repay its tuning."
                        : "In " + repaid.length + " of the " + Words.count(solves.size(), "case")
                                + " with anytime curves, the tuned algorithm reaches" + sooner
                                + ". The time saved there repays the tuning after "
                                + (repaid.length > 1 ? "typically " : "")
                                + Words.count(Math.round(median(Arrays.stream(repaid))), "solve")
                                + (repaid.length > 1
                                        ? " (" + Numbers.format(repaid[0]) + " to "
                                                + Numbers.format(repaid[repaid.length - 1]) + ")."
                                        : "."));
    }

    private List<String> adaptationPrice() {
        List<String> changes = new ArrayList<>();
        List<EffectCase> timed = Lists.filter(
                EffectCase.ofKind(cases, PlannedEffect.Kind.ADAPTATION),
                one -> one.effect().baseline().end().secondsPerRun() > 0);
        ToDoubleFunction<EffectCase> ratio = one -> one.effect().arm().end().secondsPerRun()
                / one.effect().baseline().end().secondsPerRun();
        Lists.groups(timed, EffectCase::algorithm)
                .forEach((name, own) ->
                        changes.add(Numbers.fixed(median(own.stream().mapToDouble(ratio)), 2) + " for " + name));
        return changes.isEmpty()
                ? List.of()
                : List.of("Adaptation needs no tuning of your own. It multiplies the time of a run by "
                        + ReportFormat.list(changes) + ".");
    }

    private static String testSets(List<EffectCase> found) {
        return ReportFormat.list(Lists.map(found, one -> "\"" + one.comparison().title() + "\""));
    }

    private static double median(DoubleStream values) {
        return StatUtils.percentile(values.toArray(), 50);
    }
}
