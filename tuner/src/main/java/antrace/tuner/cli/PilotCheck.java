package antrace.tuner.cli;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.analysis.study.Effect;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.output.Json;
import antrace.tuner.page.Columns;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.scenario.Study;
import antrace.tuner.study.StudyPilot;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What {@code check} shows of a study's power: which differences the study can detect, as a pilot predicts.
 *
 * @param fullSeconds the CPU time of a pilot of all planned effects, if the pilot had to leave some out
 */
record PilotCheck(List<StudyPilot.Detectable> detectable, OptionalDouble fullSeconds) {
    static final PilotCheck NONE = new PilotCheck(List.of(), OptionalDouble.empty());

    /**
     * Runs as much of the pilot as fits the time. If the tunings do not fit, it has only the effects between untuned arms,
     * on the test sets that fit.
     *
     * @param seconds estimates the CPU time of a study
     */
    static PilotCheck run(Study study, double mostSeconds, ToDoubleFunction<Study> seconds) {
        List<InstanceSet> sets = study.info().testSets();
        Optional<StudyPilot> full = StudyPilot.of(study, study.info().effects(), sets);
        if (full.isEmpty()) {
            return NONE;
        }
        double needed = seconds.applyAsDouble(full.get().study());
        if (needed <= mostSeconds) {
            return new PilotCheck(full.get().run(), OptionalDouble.empty());
        }
        List<PlannedEffect> untuned =
                Lists.filter(study.info().effects(), effect -> effect.kind().isOfUntunedTwins());
        List<InstanceSet> fitting = new ArrayList<>();
        for (InstanceSet set : sets) {
            fitting.add(set);
            if (StudyPilot.of(study, untuned, fitting)
                    .filter(pilot -> seconds.applyAsDouble(pilot.study()) > mostSeconds)
                    .isPresent()) {
                fitting.remove(set);
            }
        }
        return new PilotCheck(
                StudyPilot.of(study, untuned, fitting).map(StudyPilot::run).orElse(List.of()),
                OptionalDouble.of(needed));
    }

    String text() {
        Function<StudyPilot.Detectable, List<?>> row = one ->
                List.of(one.effect().arm().group(), one.testSet(), one.effect().kind());
        String table = Columns.of(Lists.groups(detectable, row).values())
                .add("group", own -> own.get(0).effect().arm().group())
                .add("test set", own -> own.get(0).testSet())
                .add("effect", own -> own.get(0).effect().kind())
                .add(
                        "margin",
                        own -> own.get(0).effect().margin().stream()
                                .mapToObj(Numbers::format)
                                .findAny()
                                .orElse("none"))
                .add("detects", PilotCheck::range)
                .text();
        return (detectable.isEmpty()
                        ? ""
                        : "Pilot: the study would detect these differences, in points of gap, with a chance of "
                                + ReportFormat.level(Effect.POWER)
                                + ". A range spans the algorithms.\nTo show that a difference does not matter, the study needs a figure below the margin.\n"
                                + table + "\n")
                + fullSeconds.stream()
                        .mapToObj(seconds -> "A pilot of all planned effects would take about "
                                + ReportFormat.duration(seconds) + " of runs. To make it, add --pilot "
                                + Math.round(Math.ceil(2 * seconds)) + ".\n")
                        .collect(joining());
    }

    List<Json> json() {
        return Lists.map(
                detectable,
                one -> new Json()
                        .put("group", one.effect().arm().group())
                        .put("test_set", one.testSet())
                        .put("algorithm", one.effect().algorithm())
                        .put("effect", one.effect().kind().toString())
                        .put("points", one.points()));
    }

    private static String range(List<StudyPilot.Detectable> algorithms) {
        DoubleSummaryStatistics points =
                algorithms.stream().mapToDouble(StudyPilot.Detectable::points).summaryStatistics();
        return Stream.of(points.getMin(), points.getMax())
                .map(end -> Numbers.format(end, 2))
                .distinct()
                .collect(joining(" to "));
    }
}
