package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.control.AntParameterEvolution;
import antrace.solver.colony.control.HeterogeneousAnts;
import antrace.solver.colony.control.RandomOffset;
import java.util.List;

/** Tuani, Keedwell and Collett's heterogeneous ants and HAACO, both on MAX-MIN Ant System. */
final class HeterogeneousAlgorithms {
    private static final List<String> SHAPES = List.of("gaussian", "uniform");

    private static final Parameter<String> TRAITS = Parameter.categorical("traits", "gaussian", SHAPES)
            .describedAs("How each ant's α and β are drawn around alpha and beta");
    private static final Parameter<Double> ALPHA_SPREAD = Parameter.real("alpha_spread", 0.2, 0, 10)
            .tuned(0.0, 1.0)
            .describedAs("Standard deviation of α, or its greatest distance if uniform");
    private static final Parameter<Double> BETA_SPREAD = Parameter.real("beta_spread", 0.2, 0, 20)
            .tuned(0.0, 3.0)
            .describedAs("Standard deviation of β, or its greatest distance if uniform");
    static final Parameter<Integer> INTERVAL = Parameter.integer("interval", 5, 1, CommonParameters.MAX_ITERATIONS)
            .tunedLog(1, 50)
            .describedAs("Iterations w after which the best ant's child replaces the worst ant");
    private static final Parameter<String> MUTATION = Parameter.categorical("mutation", "gaussian", SHAPES)
            .describedAs("How a child's α and β differ from its parent's");
    private static final Parameter<Double> MUTATION_WIDTH = Parameter.real("mutation_width", 0.05, 0, 10)
            .tunedLog(0.01, 1.0)
            .describedAs("Standard deviation of a mutation, or its greatest size if uniform");

    static final ParameterDeclarations HETEROGENEITY = ParameterDeclarations.of(TRAITS, ALPHA_SPREAD, BETA_SPREAD);
    static final ParameterDeclarations EVOLUTION = ParameterDeclarations.of(INTERVAL, MUTATION, MUTATION_WIDTH);

    private static final ParameterDeclarations COLONY = MaxMinAntSystem.PARAMETERS
            .with(
                    CommonParameters.ANTS.withDefault(10),
                    CommonParameters.BETA.withDefault(5.0),
                    CommonParameters.RHO.withDefault(0.1),
                    CommonParameters.LS_ANTS.fixedAt(1),
                    CommonParameters.INITIAL_TOUR.fixedAt("none"),
                    CommonParameters.DEPOSIT.withDefault("iteration-best"),
                    MaxMinAntSystem.ON_STAGNATION.withDefault("none"))
            .with(HETEROGENEITY);

    static final Algorithm HETEROGENEOUS = new Algorithm(
            "heterogeneous",
            "MAX-MIN Ant System with heterogeneous ants",
            COLONY,
            run -> CommonParameters.addGreedyStart(addHeterogeneousAnts(MaxMinAntSystem.colony(run))));
    static final Algorithm HAACO = new Algorithm(
            "haaco",
            "Heterogeneous Adaptive ACO",
            COLONY.with(CommonParameters.GREEDY_ITERATIONS.withDefault(5)).with(EVOLUTION),
            run -> CommonParameters.addGreedyStart(addEvolvingAnts(MaxMinAntSystem.colony(run))));

    private HeterogeneousAlgorithms() {}

    static ColonyBuilder addHeterogeneousAnts(ColonyBuilder colony) {
        RunSetup run = colony.run();
        return colony.withOwnExponents()
                .with(new HeterogeneousAnts(
                        randomOffset(run, TRAITS, ALPHA_SPREAD), randomOffset(run, TRAITS, BETA_SPREAD), run.rng()));
    }

    static ColonyBuilder addEvolvingAnts(ColonyBuilder colony) {
        RunSetup run = colony.run();
        return addHeterogeneousAnts(colony)
                .with(new AntParameterEvolution(
                        run.get(INTERVAL), randomOffset(run, MUTATION, MUTATION_WIDTH), run.rng()));
    }

    private static RandomOffset randomOffset(RunSetup run, Parameter<String> shape, Parameter<Double> width) {
        return new RandomOffset(run.get(shape).equals("gaussian"), run.get(width));
    }
}
