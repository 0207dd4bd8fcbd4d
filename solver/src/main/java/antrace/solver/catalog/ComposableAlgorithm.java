package antrace.solver.catalog;

import antrace.core.space.Parameter;
import java.util.List;

/**
 * One algorithm whose parameters choose among the components of the other algorithms, so that a race can design
 * hybrids. Its default is MMAS.
 */
final class ComposableAlgorithm {
    private static final Parameter<String> UPDATE = Parameter.categorical(
                    "update", "mmas", List.of("as", "eas", "ras", "bwas", "mmas", "acs", "fant"))
            .describedAs("The algorithm whose trail update is used");
    private static final Parameter<Boolean> BEST_TOURS = Parameter.categorical(
                    "best_tours", false, List.of(true, false))
            .describedAs("Whether a best-tours table feeds the trails");
    static final Parameter<Boolean> FOCUSED = Parameter.categorical("focused", false, List.of(true, false))
            .describedAs("Whether ants change only a few edges of a good tour, as in Focused ACO");
    private static final Parameter<String> CONTROL = Parameter.categorical(
                    "control", "none", List.of("none", "heterogeneous", "haaco", "aacs", "multi-caste"))
            .describedAs("The algorithm whose online control is used");

    static final Algorithm ALGORITHM =
            new Algorithm("aco", "Any combination of the parts", parameters(), ComposableAlgorithm::colony);

    private ComposableAlgorithm() {}

    private static ParameterDeclarations parameters() {
        return ParameterDeclarations.of(UPDATE)
                .with(CommonParameters.ALL)
                .with(
                        CommonParameters.RHO.withDefault(0.2).when("update != 'fant'"),
                        CommonParameters.LS_NEIGHBOURS.withDefault(40),
                        CommonParameters.LS_ANTS.withRange(
                                CommonParameters.LS_ANTS.valid().only(List.of(0, 1))),
                        CommonParameters.LS_START
                                .withDefault("new-edges")
                                .withRange(CommonParameters.LS_START.valid())
                                .when("!focused"),
                        CommonParameters.INITIAL_TOUR.when("!focused"),
                        CommonParameters.GREEDY_ITERATIONS,
                        ElitistAntSystem.ELITISTS.when("update == 'eas'"),
                        RankBasedAntSystem.RANKS.when("update == 'ras'"),
                        CommonParameters.DEPOSIT.when("update %in% c('mmas', 'acs')"))
                .with(BestWorstAntSystem.UPDATE.when("update == 'bwas'"))
                .with(MaxMinAntSystem.UPDATE.when("update == 'mmas'"))
                .with(ParameterDeclarations.of(
                                AntColonySystem.XI,
                                AdaptiveColonySystems.TWO_OPT_ITERATIONS.withDefault(0),
                                // If the 2-opt phase did not count against the limit, a race would favour it as free
                                // extra work.
                                AdaptiveColonySystems.COUNT_TWO_OPT.fixedAt(true))
                        .with(AntColonySystem.RESTARTS)
                        .when("update == 'acs'"))
                .with(HybridAntSystems.FANT_UPDATE.when("update == 'fant'"))
                .with(BEST_TOURS)
                .with(BestToursAlgorithms.TABLE.when("best_tours"))
                .with(FOCUSED)
                .with(FocusedColony.FOCUS.when("focused"))
                .with(CONTROL)
                .with(HeterogeneousAlgorithms.HETEROGENEITY.when("control %in% c('heterogeneous', 'haaco')"))
                .with(HeterogeneousAlgorithms.EVOLUTION.when("control == 'haaco'"))
                .with(AdaptiveColonySystems.ADAPTATION.when("control == 'aacs'"))
                .with(MultiCasteColonySystem.CASTE_PARAMETERS.when("control == 'multi-caste'"))
                .with(Schedule.BETA.declarations())
                .with(Schedule.RHO.declarations().when("update != 'fant'"))
                .with(Schedule.Q0.declarations())
                .with(Schedule.ANTS.declarations())
                .with(Schedule.CANDIDATES.declarations())

                // A tuning leaves these components off unless its scenario lists their values.
                .with(
                        Schedule.ANTS.shape().fixedAt("none"),
                        Schedule.CANDIDATES.shape().fixedAt("none"))
                .forbidding("control == 'aacs' & update != 'acs'");
    }

    private static ColonyBuilder colony(RunSetup run) {
        ColonyBuilder colony = switch (run.get(UPDATE)) {
            case "as" -> AntSystem.colony(run);
            case "eas" -> ElitistAntSystem.colony(run);
            case "ras" -> RankBasedAntSystem.colony(run);
            case "bwas" -> BestWorstAntSystem.colony(run);
            case "acs" -> AdaptiveColonySystems.addOpening(AntColonySystem.colony(run));
            case "fant" -> HybridAntSystems.fantColony(run);
            default -> MaxMinAntSystem.colony(run, run.get(FOCUSED));
        };
        if (run.get(FOCUSED)) {
            FocusedColony.addFocus(colony);
        }
        if (run.get(BEST_TOURS)) {
            BestToursAlgorithms.addTable(colony);
        }
        switch (run.get(CONTROL)) {
            case "heterogeneous" -> HeterogeneousAlgorithms.addHeterogeneousAnts(colony);
            case "haaco" -> HeterogeneousAlgorithms.addEvolvingAnts(colony);
            case "aacs" -> AdaptiveColonySystems.addAdaptation(colony);
            case "multi-caste" -> MultiCasteColonySystem.addCastes(colony);
            default -> {}
        }

        Schedule.ALL.forEach(schedule -> schedule.addTo(colony));
        return CommonParameters.addGreedyStart(colony);
    }
}
