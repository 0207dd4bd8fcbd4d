package antrace.tuner.history;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A run's anytime curve: the best cost so far as a step function of CPU time. The curve is empty if it was not
 * recorded.
 */
public record Curve(List<Point> points) {
    public static final Curve NONE = new Curve(List.of());

    public record Point(double seconds, double cost) {}

    /**
     * Builds a curve. Only the last improvement in each short interval of time is kept, so that the curve stays small.
     */
    public static final class Recorder {
        private static final int STRETCHES_IN_A_DOUBLING = 4;

        private final NavigableMap<Integer, Point> kept = new TreeMap<>();

        public void found(double cpuSeconds, double cost) {
            double microseconds = Math.max(1, Math.ceil(cpuSeconds * 1e6));
            kept.put(
                    (int) (STRETCHES_IN_A_DOUBLING * Math.log(microseconds) / Math.log(2)),
                    new Point(microseconds / 1e6, cost));
        }

        public Curve curve() {
            return new Curve(List.copyOf(kept.values()));
        }
    }

    public static Curve parse(String text) {
        return text.isEmpty()
                ? NONE
                : new Curve(Arrays.stream(text.split(" ", -1))
                        .map(pair -> pair.split(":", -1))
                        .map(pair -> new Point(Long.parseLong(pair[0]) / 1e6, Double.parseDouble(pair[1])))
                        .toList());
    }

    /** The best cost after this many seconds; infinite before the first solution. */
    public double at(double seconds) {
        double cost = Double.POSITIVE_INFINITY;
        for (Point point : points) {
            cost = point.seconds <= seconds ? point.cost : cost;
        }
        return cost;
    }

    /** The form that {@link #parse} reads: pairs of microseconds and cost. */
    @Override
    public String toString() {
        return points.stream()
                .map(point -> Math.round(point.seconds * 1e6) + ":" + Numbers.format(point.cost))
                .collect(joining(" "));
    }
}
