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

/**
 * Runs an algorithm briefly before any time is measured, so that the first measured runs do not include JIT
 * compilation.
 */
public final class JitWarmUp {
    // Large instances use different code for distances and nearest cities. This size is just large enough to use that
    // code.
    private static final int MAX_CITIES = 1600;
    private static final int ROUNDS = 4;
    private static final double SECONDS_EACH = 0.1;

    private JitWarmUp() {}

    /** Warms up one configuration, for runs on instances similar to {@code like} under the limit {@code coming}. */
    public static void run(Algorithm algorithm, Configuration configuration, Instance like, Limit coming) {
        run(algorithm, Collections.nCopies(ROUNDS, configuration), like, coming);
    }

    /** Warms up a whole space, by running each of its local searches with random values for the other parameters. */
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
        // The coming runs' limits on tours and iterations apply too: very short runs are not worth a longer warm-up.
        Limit each = new Limit(coming.tours(), coming.iterations(), SECONDS_EACH, Limit.NONE.cost());
        configurations.forEach(configuration -> algorithm.solve(instance, configuration, each, 1));
    }
}
