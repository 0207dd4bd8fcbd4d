package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.pheromone.BestWorstUpdate;

/** Best-Worst Ant System (Cordón, Fernández de Viana and Herrera, 2002). */
final class BestWorstAntSystem {
    private static final Parameter<Double> MUTATION_RATE = Parameter.real("mutation_rate", 0.3, 0, 1)
            .tuned(0.0, 0.5)
            .describedAs("Chance that one of a city's trails mutates in an iteration");
    private static final Parameter<Double> MUTATION_STRENGTH = Parameter.real("mutation_strength", 0.1, 0, 10)
            .tunedLog(0.01, 4.0)
            .describedAs("Size of a mutation at the end of the run, in mean trails of the best tour");
    private static final Parameter<Double> RESTART_DIFFERENCE = Parameter.real("restart_difference", 0.05, 0, 1)
            .tuned(0.0, 0.1)
            .describedAs("Restart when the best and worst tours differ in less than this share of edges");

    static final ParameterDeclarations UPDATE =
            ParameterDeclarations.of(MUTATION_RATE, MUTATION_STRENGTH, RESTART_DIFFERENCE);

    static final Algorithm ALGORITHM = new Algorithm(
            "bwas",
            "Best-Worst Ant System",
            CommonParameters.ALL.with(CommonParameters.RHO.withDefault(0.2)).with(UPDATE),
            BestWorstAntSystem::colony);

    private BestWorstAntSystem() {}

    static ColonyBuilder colony(RunSetup run) {
        return run.colony(new BestWorstUpdate(
                run.size(),
                run.get(MUTATION_RATE),
                run.get(MUTATION_STRENGTH),
                run.get(RESTART_DIFFERENCE),
                run.rng()));
    }
}
