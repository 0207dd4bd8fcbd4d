package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.spec.PortfolioSettings;
import antrace.tuner.spec.SearchSpec;
import antrace.tuner.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Finds the pairs of arms in a group that differ in tuning or in adaptation alone. Their differences are the planned effects. */
final class EffectPlan {
    /**
     * What decides which arms are paired. A twin has the values that it would have with its adaptation switched on.
     *
     * @param family the target and its configuration before any tuning. Only arms of one family are paired
     * @param tuning the space and the search; empty if the arm is not tuned
     * @param isPoor whether the arm runs settings that the study calls poor
     * @param twin what the arm switches off, in words; empty if the arm is no twin
     */
    record Role(ArmInfo arm, String entry, Spec family, Optional<Object> tuning, boolean isPoor, String twin) {
        Optional<PortfolioSettings> portfolio() {
            return arm.spec().search().flatMap(SearchSpec::portfolio);
        }

        boolean isTwin() {
            return !twin.isEmpty();
        }
    }

    private final List<Role> family;
    private final OptionalDouble margin;

    private EffectPlan(List<Role> family, OptionalDouble margin) {
        this.family = family;
        this.margin = margin;
    }

    static List<PlannedEffect> of(List<Role> group, OptionalDouble margin) {
        return Lists.groups(group, role -> List.of(role.family, role.isPoor)).values().stream()
                .flatMap(family -> new EffectPlan(family, margin).effects().stream())
                .toList();
    }

    private List<PlannedEffect> effects() {
        List<PlannedEffect> effects = new ArrayList<>();
        boolean tunesTwin = untuned(true).isPresent() && !tuned(true).isEmpty();
        untuned(tunesTwin)
                .ifPresent(baseline ->
                        tuned(tunesTwin).forEach(arm -> effects.add(effect(PlannedEffect.Kind.TUNING, arm, baseline))));
        untuned(false)
                .ifPresent(arm -> untuned(true)
                        .ifPresent(twin -> effects.add(effect(
                                arm.isPoor ? PlannedEffect.Kind.ROBUSTNESS : PlannedEffect.Kind.ADAPTATION,
                                arm,
                                twin))));
        for (Role twin : tuned(true)) {
            Lists.first(
                            tuned(false),
                            arm -> arm.tuning.equals(twin.tuning)
                                    && arm.portfolio().equals(twin.portfolio()))
                    .ifPresent(arm -> effects.add(effect(PlannedEffect.Kind.ADAPTATION_AFTER_TUNING, arm, twin)));
            untuned(false)
                    .ifPresent(online -> effects.add(effect(PlannedEffect.Kind.OFFLINE_AGAINST_ONLINE, twin, online)));
        }
        for (Role several : Lists.filter(family, role -> role.portfolio().isPresent())) {
            Lists.first(tuned(several.isTwin()), one -> one.portfolio().isEmpty() && one.tuning.equals(several.tuning))
                    .ifPresent(one -> effects.add(effect(PlannedEffect.Kind.PORTFOLIO, several, one)));
        }
        return effects;
    }

    private Optional<Role> untuned(boolean twin) {
        return Lists.first(family, role -> !role.arm.isTuned() && role.isTwin() == twin);
    }

    private List<Role> tuned(boolean twin) {
        return Lists.filter(family, role -> role.arm.isTuned() && role.isTwin() == twin);
    }

    private PlannedEffect effect(PlannedEffect.Kind kind, Role arm, Role baseline) {
        return new PlannedEffect(
                kind,
                arm.arm.isBuiltIn() ? arm.arm.target() : family.get(0).entry,
                arm.arm.id(),
                baseline.arm.id(),
                margin,
                arm.isTwin() ? arm.twin : baseline.twin);
    }
}
