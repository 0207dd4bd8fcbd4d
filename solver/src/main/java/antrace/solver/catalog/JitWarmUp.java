package antrace.solver.catalog;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.solver.colony.Limit;
import antrace.solver.localsearch.Neighbourhood;
import antrace.solver.problem.Instance;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Gets an algorithm's code compiled before time is measured, or the first runs would pay for the JIT. */
public final class JitWarmUp {
    // Large instances take other paths to their distances and nearest cities; this size is just past where those start.
    private static final int MAX_CITIES = 1600;
    private static final int ROUNDS = 4;
    private static final double SECONDS_EACH = 0.1;

    private JitWarmUp() {}

    /** For one configuration, on instances like this one and under the coming runs' limit. */
    public static void run(Algorithm algorithm, Configuration configuration, Instance like, Limit coming) {
        run(algorithm, Collections.nCopies(ROUNDS, configuration), like, coming);
    }

    /** For a whole space: each of its local searches, with varied other values. */
    public static void run(Algorithm algorithm, ParameterSpace space, Instance like, Limit coming) {
        Rng rng = new Rng(0);
        int count = ROUNDS * (space.tunable().isEmpty() ? 1 : Neighbourhood.values().length);
        List<Configuration> varied = IntStream.range(0, count)
                .mapToObj(i -> space.configure(p -> p.range()
                        .fromUnit(
                                p.name().equals(CommonParameters.LOCAL_SEARCH.name())
                                        ? (i + 0.5) / count
                                        : rng.nextDouble())))
                .map(configuration -> space.violated(configuration).isEmpty() ? configuration : space.defaults())
                .toList();
        run(algorithm, varied, like, coming);
    }

    private static void run(Algorithm algorithm, List<Configuration> configurations, Instance like, Limit coming) {
        Instance instance = (like instanceof TspInstance && like.size() > MAX_CITIES)
                ? TspGenerator.CLUSTERED.generate(MAX_CITIES, 0, 1)
                : like;
        // Runs of so little work that they end sooner are not worth a longer wait.
        Limit each = new Limit(coming.tours(), coming.iterations(), SECONDS_EACH, Limit.NONE.cost());
        configurations.forEach(configuration -> algorithm.solve(instance, configuration, each, 1));
    }
}
