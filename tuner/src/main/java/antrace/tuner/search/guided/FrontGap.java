package antrace.tuner.search.guided;

import antrace.tuner.search.racing.EstimatedFront;
import antrace.tuner.statistics.Pareto;
import antrace.tuner.surrogate.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One number to minimise in place of several objectives and constraints: how far a point is behind some rivals, in the
 * objective in which it does best against each (maximin fitness), plus a penalty beyond the constraints' borders. It is
 * lowest where the point fills the widest gap among the rivals, or extends their front most.
 */
final class FrontGap implements Surface {
    // A small weight on all objectives keeps a tiny gain in one from being bought with a large loss in another.
    private static final double WEIGHT_OF_SUM = 0.03;
    private static final double PENALTY = 10;

    private final EstimatedFront front;
    /** The surfaces of the objectives, and then those of the constrained outputs. */
    private final List<Surface> outputs;

    private final int objectives;
    private final List<double[]> rivals = new ArrayList<>();

    FrontGap(EstimatedFront front, List<Surface> outputs, int objectives) {
        this.front = front;
        this.outputs = outputs;
        this.objectives = objectives;
    }

    /** Adds a rival, unless it lies beyond a border on these surfaces. */
    void addRival(double[] point) {
        double[] values = values(point);
        if (excess(values) == 0) {
            rivals.add(scaledObjectives(values));
        }
    }

    /** The point's objectives, each in units of the front's extent. Empty if the point lies beyond a border. */
    Optional<double[]> objectivesWithinLimits(double[] point) {
        return Optional.of(values(point)).filter(values -> excess(values) == 0).map(this::scaledObjectives);
    }

    @Override
    public double at(double[] point) {
        return gap(values(point));
    }

    @Override
    public DoubleUnaryOperator along(int axis, double[] point) {
        double[] here = values(point);
        List<DoubleUnaryOperator> lines =
                outputs.stream().map(output -> output.along(axis, point)).toList();
        // Each line is known only up to a constant, and the gap needs the constants.
        double[] constants = IntStream.range(0, here.length)
                .mapToDouble(k -> here[k] - lines.get(k).applyAsDouble(point[axis]))
                .toArray();
        return x -> {
            double[] values = new double[here.length];
            Arrays.setAll(values, k -> constants[k] + lines.get(k).applyAsDouble(x));
            return gap(values);
        };
    }

    private double gap(double[] values) {
        double[] scaled = scaledObjectives(values);
        return (rivals.isEmpty() ? 0 : -Pareto.lead(scaled, rivals))
                + WEIGHT_OF_SUM * StatUtils.sum(scaled)
                + PENALTY * excess(values);
    }

    private double[] values(double[] point) {
        double[] values = new double[outputs.size()];
        Arrays.setAll(values, k -> outputs.get(k).at(point));
        return values;
    }

    private double[] scaledObjectives(double[] values) {
        return front.scaled(Arrays.copyOf(values, objectives));
    }

    private double excess(double[] values) {
        return front.excess(Arrays.copyOfRange(values, objectives, values.length));
    }
}
