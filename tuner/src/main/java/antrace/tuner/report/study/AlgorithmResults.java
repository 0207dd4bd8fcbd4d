package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.ArmInfo;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One algorithm's part of a comparison, which a reader of the report can pick.
 *
 * @param arms with the lowest mean gap first
 * @param recommendations none if the study plans no effect for the algorithm
 */
record AlgorithmResults(
        String name, ArmComparison comparison, List<ArmResults> arms, List<Recommendation> recommendations) {

    static List<AlgorithmResults> of(ArmComparison comparison) {
        Map<String, List<Recommendation>> recommendations = Lists.groups(
                Recommendation.of(EffectCase.of(comparison)), one -> one.lead().algorithm());
        Map<String, Set<ArmId>> arms = new LinkedHashMap<>();
        recommendations.forEach((name, own) -> Lists.flatMap(own, Recommendation::cases).stream()
                .map(one -> one.effect().plan())
                .forEach(plan -> arms.computeIfAbsent(name, unused -> new HashSet<>())
                        .addAll(List.of(plan.arm(), plan.baseline()))));
        for (ArmInfo arm : Lists.map(comparison.arms(), ArmResults::arm)) {
            if (arms.values().stream().noneMatch(own -> own.contains(arm.id()))) {
                arms.computeIfAbsent(arm.isBuiltIn() ? arm.target() : arm.name(), unused -> new HashSet<>())
                        .add(arm.id());
            }
        }
        return Lists.map(
                arms.entrySet(),
                own -> new AlgorithmResults(
                        own.getKey(),
                        comparison,
                        Lists.filter(
                                comparison.arms(),
                                arm -> own.getValue().contains(arm.arm().id())),
                        recommendations.getOrDefault(own.getKey(), List.of())));
    }

    List<EffectCase> cases() {
        return Lists.filter(
                EffectCase.of(comparison),
                one -> recommendations.stream().anyMatch(own -> own.cases().contains(one)));
    }

    /** The arms to draw. One arm alone is drawn with its best rival. */
    List<ArmResults> drawn() {
        Optional<ArmResults> rival = comparison.best(arm -> arms.size() == 1 && !arms.contains(arm));
        return Lists.filter(
                comparison.arms(),
                arm -> arms.contains(arm) || rival.filter(arm::equals).isPresent());
    }
}
