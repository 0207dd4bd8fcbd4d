package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.control.StagnationRestart;
import antrace.solver.colony.pheromone.ColonySystemUpdate;
import antrace.solver.colony.pheromone.DepositingTour;
import java.util.List;

/** Ant Colony System (Dorigo and Gambardella, 1997). */
final class AntColonySystem {
    static final Parameter<Double> XI = Parameter.real("xi", 0.1, 0, 1)
            .tunedLog(0.01, 1.0)
            .describedAs("Share ξ by which a trail moves back to τ0 when an ant crosses it");
    private static final Parameter<Boolean> STAGNATION_RESTART = Parameter.categorical(
                    "stagnation_restart", false, List.of(true, false))
            .describedAs("Whether the search restarts when it stagnates");
    private static final Parameter<Double> STAGNATION_TOURS = Parameter.real("stagnation_tours", 2, 0, 1_000_000)
            .tunedLog(0.1, 100.0)
            .when("stagnation_restart")
            .describedAs("Tours per city without a better tour after which the search restarts");
    private static final Parameter<Double> STAGNATION_SMOOTHING = Parameter.real("stagnation_smoothing", 0.1, 0, 1)
            .when("stagnation_restart")
            .describedAs("Share of the way back to τ0 that each trail moves at that restart");
    static final ParameterDeclarations RESTARTS =
            ParameterDeclarations.of(STAGNATION_RESTART, STAGNATION_TOURS, STAGNATION_SMOOTHING);

    static final ParameterDeclarations PARAMETERS = CommonParameters.ALL
            .with(
                    CommonParameters.ANTS.withDefault(10),
                    CommonParameters.RHO.withDefault(0.1),
                    CommonParameters.Q0.withDefault(0.9),
                    XI,
                    CommonParameters.DEPOSIT.withDefault("best-so-far"))
            .with(RESTARTS);

    static final Algorithm ALGORITHM = new Algorithm("acs", "Ant Colony System", PARAMETERS, AntColonySystem::colony);

    private AntColonySystem() {}

    static ColonyBuilder colony(RunSetup run) {
        ColonyBuilder colony = run.colony(
                        new ColonySystemUpdate(run.get(CommonParameters.DEPOSIT, DepositingTour.class)))
                .withLocalEvaporation(run.get(XI));
        return run.isActive(STAGNATION_TOURS)
                ? colony.with(new StagnationRestart(run.get(STAGNATION_TOURS), run.get(STAGNATION_SMOOTHING)))
                : colony;
    }
}
