package antrace.tuner.targets.builtin;

import antrace.solver.colony.Limit;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.dynamic.Traffic;
import antrace.solver.problem.placement.PlacementInstance;
import antrace.solver.problem.placement.Torus;
import antrace.solver.problem.tsp.DistanceMatrix;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.TspInstance;
import antrace.solver.problem.tsp.WeightType;
import java.util.List;
import java.util.stream.IntStream;

/** The solver's types that are sent to a cluster's workers. */
public final class SolverTypes {
    public static final List<Class<?>> SENT = List.of(
            Limit.class,
            TspInstance.class,
            Points.class,
            DistanceMatrix.class,
            WeightType.class,
            DynamicInstance.class,
            Traffic.class,
            PlacementInstance.class,
            Torus.class);

    private SolverTypes() {}

    /** The constructor arguments from which a worker rebuilds the value. Record types need no entry here. */
    public static List<?> constructorArguments(Object value) {
        if (value instanceof TspInstance tsp) {
            return List.of(tsp.name(), tsp.metric(), tsp.decimals());
        }
        if (value instanceof Points points) {
            return List.of(
                    points.type(),
                    IntStream.range(0, 3 * points.size())
                            .mapToDouble(i -> points.coordinate(i / 3, i % 3))
                            .toArray());
        }
        if (value instanceof DistanceMatrix matrix) {
            return List.of(
                    matrix.size(),
                    matrix.content().mapToInt(weight -> (int) weight).toArray());
        }
        if (value instanceof PlacementInstance placement) {
            int n = placement.size();
            return List.of(
                    placement.name(),
                    placement.torus(),
                    IntStream.range(0, n * n)
                            .map(i -> placement.traffic(i / n, i % n))
                            .toArray(),
                    placement.decimals(),
                    placement.bestKnown());
        }
        throw new IllegalArgumentException(value.getClass().getName() + " cannot be sent to a worker");
    }
}
