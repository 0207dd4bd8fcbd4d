package antrace.tuner.cli.solve;

import antrace.core.text.InputException;
import antrace.solver.problem.Instance;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.dynamic.Traffic;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make {@code solve}'s instance dynamic. */
final class TrafficOptions {
    @Option(
            names = "--frequency",
            paramLabel = "TOURS",
            description = "Add traffic jams that change every TOURS tours.")
    private @Nullable Long frequency;

    @Option(names = "--magnitude", paramLabel = "SHARE", description = "The share of edges with a jam, such as 0.25.")
    private @Nullable Double magnitude;

    @Option(
            names = "--bounds",
            paramLabel = "R",
            split = ",",
            description = "A jam multiplies a distance by 1 + R, with R between these two bounds. Default: 0,5.")
    private @Nullable List<Double> bounds;

    @Option(names = "--traffic-seed", paramLabel = "N", description = "Chooses the series of jams. Default: 1.")
    private @Nullable Long seed;

    Instance applyTo(Instance instance) {
        if (frequency == null && magnitude == null && bounds == null && seed == null) {
            return instance;
        }
        if (frequency == null || magnitude == null) {
            throw new InputException("traffic needs both --frequency and --magnitude. Add what is missing.");
        }
        Traffic traffic = Traffic.of(frequency, magnitude, bounds == null ? Traffic.USUAL_BOUNDS : bounds);
        return DynamicInstance.of(instance, traffic, seed == null ? 1 : seed);
    }
}
