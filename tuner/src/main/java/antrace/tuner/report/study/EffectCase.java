package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.Effect;
import antrace.tuner.analysis.study.Finding;
import antrace.tuner.history.study.PlannedEffect;
import java.util.List;

/** A planned effect on one test set. */
record EffectCase(ArmComparison comparison, Effect effect, Finding finding) {
    static List<EffectCase> of(ArmComparison comparison) {
        return Lists.map(comparison.effects(), effect -> new EffectCase(comparison, effect, effect.finding()));
    }

    static List<EffectCase> ofKind(List<EffectCase> cases, PlannedEffect.Kind kind) {
        return Lists.filter(cases, one -> one.effect.kind() == kind);
    }

    /** Whether any of the cases compares an algorithm with its twin. */
    static boolean measureAdaptation(List<EffectCase> cases) {
        return cases.stream().anyMatch(one -> !one.effect.kind().isOfTuning());
    }

    /** What each algorithm adapts, and what its twin does. */
    static List<String> twins(List<EffectCase> cases) {
        return Lists.distinct(
                Lists.filter(Lists.map(cases, one -> one.effect.plan().twin()), text -> !text.isEmpty()));
    }

    /** The algorithm's name, or the arm's name if the comparison has this effect several times for the algorithm. */
    String algorithm() {
        String algorithm = effect.plan().algorithm();
        long alike = Lists.count(
                comparison.effects(),
                other -> other.kind() == effect.kind()
                        && other.plan().algorithm().equals(algorithm));
        return alike > 1 ? effect.arm().name() : algorithm;
    }

    /** What would decide an undecided effect, or why nothing would, as a clause. Empty for a decided effect. */
    String remedy() {
        if (finding != Finding.UNDECIDED) {
            return "";
        }
        return effect.obstacle()
                .or(() -> effect.moreData().map(more -> "about " + more + " would decide it"))
                .orElse(
                        effect.plan().margin().isPresent()
                                ? "no study of a possible size would decide it at this margin"
                                : "set statistics.margin to show that the difference does not matter");
    }
}
