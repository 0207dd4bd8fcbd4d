package antrace.solver.colony;

import static java.util.stream.Collectors.joining;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * When a run stops: as soon as it reaches any one of these bounds. A run is exactly reproducible under bounds on tours
 * and iterations, but not under a bound on time.
 *
 * @param seconds CPU time of the run's thread
 * @param cost a cost that is good enough, such as a known optimum
 */
public record Limit(long tours, long iterations, double seconds, double cost) {
    public static final long MAX_WORK = 1_000_000_000_000L;
    public static final Limit NONE =
            new Limit(Long.MAX_VALUE, Long.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public Limit {
        if (tours < 1 || iterations < 1 || !(seconds > 0)) {
            throw new InputException("a limit of tours, iterations or seconds must be above 0. Raise it.");
        }
    }

    public Limit withTours(long count) {
        return new Limit(count, iterations, seconds, cost);
    }

    public Limit withIterations(long count) {
        return new Limit(tours, count, seconds, cost);
    }

    public Limit withSeconds(double time) {
        return new Limit(tours, iterations, time, cost);
    }

    public Limit withCost(double goal) {
        return new Limit(tours, iterations, seconds, goal);
    }

    public boolean isTimed() {
        return seconds != NONE.seconds;
    }

    public boolean isBounded() {
        return !bounds().isEmpty();
    }

    /** The bounds on effort that are set, under their names in scenarios and on the command line. */
    public Map<String, Number> bounds() {
        Map<String, Number> bounds = new LinkedHashMap<>();
        if (tours != NONE.tours) {
            bounds.put("tours", tours);
        }
        if (iterations != NONE.iterations) {
            bounds.put("iterations", iterations);
        }
        if (isTimed()) {
            bounds.put("seconds", seconds);
        }
        return bounds;
    }

    /** The value of the first bound that is set. */
    public double effort() {
        return bounds().values().iterator().next().doubleValue();
    }

    @Override
    public String toString() {
        return bounds().entrySet().stream()
                .map(bound -> Numbers.format(bound.getValue().doubleValue()) + " " + bound.getKey())
                .collect(joining(" or "));
    }
}
