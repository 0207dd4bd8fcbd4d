package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.control.ParameterSchedule;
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
    private static final Parameter<Boolean> FOCUSED = Parameter.categorical("focused", false, List.of(true, false))
            .describedAs("Whether ants change only a few edges of a good tour, as in Focused ACO");
    private static final Parameter<String> CONTROL = Parameter.categorical(
                    "control", "none", List.of("none", "heterogeneous", "haaco", "aacs", "multi-caste"))
            .describedAs("The algorithm whose online control is used");

    private static final List<Schedule> SCHEDULES = List.of(
            new Schedule(ParameterSchedule.Target.BETA, CommonParameters.BETA),
            new Schedule(ParameterSchedule.Target.RHO, CommonParameters.RHO),
            new Schedule(ParameterSchedule.Target.Q0, CommonParameters.Q0));

    static final Algorithm ALGORITHM =
            new Algorithm("aco", "Any combination of the parts", parameters(), ComposableAlgorithm::colony);

    /**
     * The three parameters (shape, end value and end time) that define the schedule of the {@code varied} parameter.
     */
    private record Schedule(ParameterSchedule.Target target, Parameter<Double> varied) {
        Parameter<String> shape() {
            return Parameter.categorical(varied.name() + "_schedule", "none", List.of("none", "linear", "switch"))
                    .describedAs("How " + varied.name() + " moves to " + varied.name() + "_end during the run");
        }

        Parameter<Double> end() {
            return Parameter.of(varied.name() + "_end", varied.defaultValue(), varied.valid())
                    .withRange(varied.range())
                    .describedAs("The final " + varied.name());
        }

        Parameter<Double> until() {
            return Parameter.real(varied.name() + "_until", 0.5, 0, 1)
                    .tuned(0.05, 1.0)
                    .describedAs("Share of the limit after which " + varied.name() + " is at its end");
        }

        ParameterDeclarations declarations() {
            return ParameterDeclarations.of(shape())
                    .with(ParameterDeclarations.of(end(), until()).when(shape().name() + " != 'none'"));
        }

        void addTo(ColonyBuilder colony) {
            RunSetup run = colony.run();
            if (!run.get(shape()).equals("none")) {
                colony.with(new ParameterSchedule(
                        target,
                        run.get(varied),
                        run.get(end()),
                        run.get(until()),
                        run.get(shape()).equals("linear")));
            }
        }
    }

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
                .with(SCHEDULES.get(0).declarations())
                .with(SCHEDULES.get(1).declarations().when("update != 'fant'"))
                .with(SCHEDULES.get(2).declarations())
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
            default -> MaxMinAntSystem.colony(run);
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
        SCHEDULES.forEach(schedule -> schedule.addTo(colony));
        return CommonParameters.addGreedyStart(colony);
    }
}
