package antrace.tuner.study;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.Effect;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.output.Failure;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Study;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.store.OutputFolder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small copy of a {@code whole} study. Its variances predict which differences the whole study can detect. */
public record StudyPilot(Study whole, Study study) {
    private static final int INSTANCES = 8;
    private static final int TUNINGS = 3;

    /** The smallest true difference, in points of gap, that the whole study would probably detect for one planned effect. */
    public record Detectable(PlannedEffect effect, String testSet, double points) {}

    /** The pilot of these planned effects on these test sets. Empty if none of the sets has an effect and several instances. */
    public static Optional<StudyPilot> of(Study study, List<PlannedEffect> effects, List<InstanceSet> sets) {
        StudyInfo info = study.info();

        Set<ArmId> compared = effects.stream()
                .flatMap(effect -> Stream.of(effect.arm(), effect.baseline()))
                .collect(Collectors.toSet());
        List<InstanceSet> usable = Lists.filter(sets, set -> set.members().size() > 1);
        List<Arm> arms = study.arms().stream()
                .filter(arm ->
                        compared.contains(arm.info().id()) && usable.stream().anyMatch(arm::runsOn))
                .map(arm -> new Arm(
                        arm.info(),
                        arm.space(),
                        arm.defaultConfiguration(),
                        first(arm.tunings(), TUNINGS),
                        arm.testTargets()))
                .toList();
        if (arms.isEmpty()) {
            return Optional.empty();
        }
        List<ArmInfo> infos = Lists.map(arms, Arm::info);
        StudyInfo small = new StudyInfo(
                info.name(),
                info.text(),
                info.design().withAtMostTunings(TUNINGS),
                infos,
                usable.stream()
                        .filter(set -> arms.stream().anyMatch(arm -> arm.runsOn(set)))
                        .map(set -> new InstanceSet(
                                set.name(), set.limit(), set.anytime(), false, first(set.members(), INSTANCES)))
                        .toList(),
                Lists.filter(
                        effects,
                        effect -> infos.stream().anyMatch(arm -> arm.id().equals(effect.arm()))),
                List.of());
        List<Double> wholeBudget =
                List.of(study.checkpoints().get(study.checkpoints().size() - 1));
        return Optional.of(new StudyPilot(study, new Study(small, arms, wholeBudget, study.workers(), List.of())));
    }

    /** Makes the pilot's runs in a temporary folder. */
    public List<Detectable> run() {
        try (TemporaryFolder scratch = TemporaryFolder.create()) {
            LocalWorkers workers = new LocalWorkers(LocalWorkers.orAllCores(study.workers()));
            OutputFolder folder = new OutputFolder(scratch.path());
            StudyHistory history = StudyLaunch.makeRuns(study, folder, workers, ProgressListener.SILENT);
            return ArmComparison.of(history).stream()
                    .flatMap(comparison -> comparison.effects().stream().map(effect -> detectable(effect, comparison)))
                    .toList();
        } catch (Failure e) {
            throw new Failure("in the pilot, " + e.getMessage(), e);
        }
    }

    private Detectable detectable(Effect effect, ArmComparison comparison) {
        StudyInfo info = whole.info();
        String set = comparison.set().name();
        InstanceSet full =
                Lists.first(info.testSets(), own -> own.name().equals(set)).orElseThrow();
        double confidence = Effect.confidenceOfEach(
                info.design().confidence(), info.effects(comparison.group()).size());
        return new Detectable(
                effect.plan(),
                set,
                effect.detectable(
                        full.members().size(),
                        info.design().repetitions(comparison.group()).tunings(),
                        confidence));
    }

    private static <T> List<T> first(List<T> items, int count) {
        return items.subList(0, Math.min(count, items.size()));
    }
}
