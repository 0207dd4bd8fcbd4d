package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.pheromone.ColonySystemUpdate;
import antrace.solver.colony.pheromone.DepositingTour;

/** Ant Colony System (Dorigo and Gambardella, 1997). */
final class AntColonySystem {
    static final Parameter<Double> XI = Parameter.real("xi", 0.1, 0, 1)
            .tunedLog(0.01, 1.0)
            .describedAs("Share ξ by which a trail moves back to τ0 when an ant crosses it");
    static final ParameterDeclarations PARAMETERS = CommonParameters.ALL.with(
            CommonParameters.ANTS.withDefault(10),
            CommonParameters.RHO.withDefault(0.1),
            CommonParameters.Q0.withDefault(0.9),
            XI,
            CommonParameters.DEPOSIT.withDefault("best-so-far"));

    static final Algorithm ALGORITHM = new Algorithm("acs", "Ant Colony System", PARAMETERS, AntColonySystem::colony);

    private AntColonySystem() {}

    static ColonyBuilder colony(RunSetup run) {
        return run.colony(new ColonySystemUpdate(run.get(CommonParameters.DEPOSIT, DepositingTour.class)))
                .withLocalEvaporation(run.get(XI));
    }
}
