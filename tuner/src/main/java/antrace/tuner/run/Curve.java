package antrace.tuner.run;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A run's anytime curve: the best cost so far as a step function of effort. In a study the effort is in seconds, and in a
 * tuning it is in the unit that the target reports. The curve is empty if it was not recorded.
 */
public record Curve(List<Point> points) {
    public static final Curve NONE = new Curve(List.of());

    private static final int INTERVALS_IN_A_DOUBLING = 4;

    /** An improvement. A curve's points are in the order of their efforts. */
    public record Point(double effort, double cost) {}

    public Curve {
        points = List.copyOf(points);
    }

    public static Curve parse(String text) {
        return text.isEmpty()
                ? NONE
                : new Curve(Arrays.stream(text.split(" ", -1))
                        .map(pair -> pair.split(":", -1))
                        .map(pair -> new Point(Double.parseDouble(pair[0]) / 1e6, Double.parseDouble(pair[1])))
                        .toList());
    }

    /** The curve whose cost at each effort is {@code combine} of these curves' costs. Less must be better. */
    public static Curve combined(List<Curve> curves, ToDoubleFunction<double[]> combine) {
        return new Curve(curves.stream()
                .flatMap(curve -> curve.points.stream())
                .map(Point::effort)
                .distinct()
                .sorted()
                .map(effort ->
                        new Point(effort, combine.applyAsDouble(Lists.doubles(curves, curve -> curve.at(effort)))))
                .filter(point -> Double.isFinite(point.cost))
                .toList());
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    public Point first() {
        return points.get(0);
    }

    public Point last() {
        return points.get(points.size() - 1);
    }

    /** The best cost after this effort; infinite before the first solution. */
    public double at(double effort) {
        double cost = Double.POSITIVE_INFINITY;
        for (Point point : points) {
            cost = point.effort <= effort ? point.cost : cost;
        }
        return cost;
    }

    /**
     * The area under the curve on a logarithmic axis of effort, divided by the axis's length. That is the mean of the best
     * cost so far, in which each doubling of the effort weighs the same.
     *
     * @param before the cost that counts until the first solution. No point may be worse, and less must be better
     */
    public double logMean(double from, double to, double before) {
        // The mean is the last cost plus each drop's share, so a flat curve has exactly its own cost.
        double mean = Math.min(before, at(to));
        double previous = before;
        for (Point point : points) {
            if (point.effort > from && point.effort <= to) {
                mean += (previous - point.cost) * StrictMath.log(point.effort / from) / StrictMath.log(to / from);
            }
            previous = point.cost;
        }
        return mean;
    }

    /** This curve with costs for which less is better. The same call converts that curve back. */
    public Curve oriented(Goal goal) {
        return map(point -> new Point(point.effort, goal.oriented(point.cost)));
    }

    public Curve map(UnaryOperator<Point> change) {
        return new Curve(Lists.map(points, change));
    }

    /**
     * The curve as it is stored: only the last improvement in each short interval of effort, with the efforts rounded up
     * to millionths.
     */
    public Curve thinned() {
        NavigableMap<Integer, Point> kept = new TreeMap<>();
        for (Point point : points) {
            // The product may lie a rounding error above a whole number.
            double millionths = Math.max(1, Math.ceil(point.effort * 1e6 - 1e-6));
            kept.put(
                    (int) (INTERVALS_IN_A_DOUBLING * StrictMath.log(millionths) / StrictMath.log(2)),
                    new Point(millionths / 1e6, point.cost));
        }
        return new Curve(List.copyOf(kept.values()));
    }

    /** The form that {@link #parse} reads: pairs of an effort in millionths and a cost. */
    @Override
    public String toString() {
        return Lists.join(
                " ", points, point -> Numbers.format(Math.rint(point.effort * 1e6)) + ":" + Numbers.format(point.cost));
    }
}
