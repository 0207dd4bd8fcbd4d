package antrace.tuner.cli.solve;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.solver.colony.Limit;
import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say when a run of {@code solve} stops. */
final class LimitOptions {
    private static final int DEFAULT_TOURS = 2500;

    @Option(
            names = "--tours",
            paramLabel = "N",
            description = "Stop after N tours. With no limit given: " + DEFAULT_TOURS + ".")
    private @Nullable String tours;

    @Option(names = "--iterations", paramLabel = "N", description = "Stop after N iterations.")
    private @Nullable String iterations;

    @Option(names = "--seconds", paramLabel = "S", description = "Stop after S seconds of CPU time.")
    private @Nullable Double seconds;

    @Option(names = "--optimum", paramLabel = "COST", description = "Stop early on reaching this cost.")
    private @Nullable Double optimum;

    Limit limit(Instance instance) {
        if (optimum != null && instance.kind() == ProblemKind.DYNAMIC_TSP) {
            throw new InputException("a dynamic problem has no one optimum to stop at. Leave out --optimum.");
        }
        Limit limit = Limit.NONE;
        limit = tours == null ? limit : limit.withTours(Numbers.whole(tours, "--tours", 1, Limit.MAX_WORK));
        limit = iterations == null
                ? limit
                : limit.withIterations(Numbers.whole(iterations, "--iterations", 1, Limit.MAX_WORK));
        limit = seconds == null ? limit : limit.withSeconds(seconds);
        limit = optimum == null ? limit : limit.withCost(optimum);
        return limit.isBounded() ? limit : limit.withTours(DEFAULT_TOURS);
    }
}
