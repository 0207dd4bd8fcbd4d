package antrace.solver.problem.tsp;

import antrace.core.text.InputException;
import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import java.util.OptionalDouble;

/** A symmetric travelling salesman problem. */
public final class TspInstance implements Instance {
    public static final int MIN_CITIES = 3;

    private final String name;
    private final Metric metric;
    private final int decimals;

    public TspInstance(String name, Metric metric, int decimals) {
        if (metric.size() < MIN_CITIES) {
            throw new InputException(
                    "it has only " + metric.size() + " of the " + MIN_CITIES + " or more cities that a tour needs.");
        }
        this.name = name;
        this.metric = metric;
        this.decimals = decimals;
    }

    public Metric metric() {
        return metric;
    }

    /** The distance table and neighbour lists that all runs on this instance share. */
    public Graph graph() {
        return GraphCache.SHARED.of(metric);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public ProblemKind kind() {
        return ProblemKind.TSP;
    }

    @Override
    public int size() {
        return metric.size();
    }

    @Override
    public int decimals() {
        return decimals;
    }

    @Override
    public long length(int[] tour) {
        long length = 0;
        for (int i = 0; i < tour.length; i++) {
            length += metric.distance(tour[i], tour[(i + 1) % tour.length]);
        }
        return length;
    }

    @Override
    public long referenceLength() {
        return length(graph().greedyTour());
    }

    @Override
    public OptionalDouble bestKnown() {
        return decimals == 0 ? BestKnown.of(this).stream().asDoubleStream().findAny() : OptionalDouble.empty();
    }

    @Override
    public String fingerprint() {
        String type = metric instanceof Points points ? points.type().name() : "EXPLICIT";
        return Instance.digest(type + " " + decimals, metric.content());
    }
}
