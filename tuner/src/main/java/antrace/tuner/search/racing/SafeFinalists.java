package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.Constraint;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds finalists for a constraint such as {@code violations <= 0}. Such an output is flat on the safe side, so a model
 * cannot say how near the border is, and its favourites lie just over it. A configuration counts as safe if none of the
 * runs nearest to it has broken a limit.
 */
final class SafeFinalists {
    // A breach may be rare, so one finalist has a wider ring of clean runs around it than the other.
    private static final int FEW_NEIGHBOURS = 10;
    private static final int MANY_NEIGHBOURS = 20;
    private static final int MOST_RUNS = 2000;
    private static final int MOST_CANDIDATES = 1000;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Neighbour(double[] point, boolean isClean) {}

    private final List<Parameter<?>> parameters;
    private final List<Neighbour> runs;

    private SafeFinalists(SearchContext context, List<Constraint> constraints) {
        List<Trial> trials = List.copyOf(context.history().trials());
        this.parameters = context.problem().space().tunable();
        this.runs = IntStream.range(0, Math.min(MOST_RUNS, trials.size()))
                .mapToObj(i -> trials.get((int) ((long) i * trials.size() / Math.min(MOST_RUNS, trials.size()))))
                .map(trial -> new Neighbour(
                        point(trial.configuration()),
                        constraints.stream()
                                .allMatch(constraint -> constraint.isMetBy(
                                        constraint.valueOf(context.history().outcome(trial))))))
                .toList();
    }

    /** The candidates, with the best safe ones right after the first. Without a flat output, their order stays. */
    static List<Configuration> movedUp(SearchContext context, List<Configuration> candidates) {
        List<Constraint> flat = Lists.filter(
                context.problem().criteria().constraints(), constraint -> hasFloor(context.history(), constraint));
        if (flat.isEmpty()) {
            return candidates;
        }
        SafeFinalists search = new SafeFinalists(context, flat);
        int each = context.problem().criteria().hasSeveralObjectives() ? FrontRace.MOST_MEMBERS / 4 : 1;
        return Stream.of(
                        candidates.stream().limit(1),
                        search.safe(candidates, MANY_NEIGHBOURS).limit(each),
                        search.safe(candidates, FEW_NEIGHBOURS).limit(each),
                        candidates.stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** Whether many runs share the output's best value. */
    private static boolean hasFloor(RunHistory history, Constraint constraint) {
        double[] losses = history.trials().stream()
                .mapToDouble(trial -> constraint.output().loss(history.outcome(trial)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return losses.length >= FEW_NEIGHBOURS && losses[0] == losses[FEW_NEIGHBOURS - 1];
    }

    private Stream<Configuration> safe(List<Configuration> candidates, int neighbours) {
        return candidates.stream()
                .limit(MOST_CANDIDATES)
                .filter(candidate -> cleanNeighbours(point(candidate)) >= neighbours);
    }

    /** How many runs are nearer than the nearest that has broken a limit. */
    private long cleanNeighbours(double[] point) {
        double radius = runs.stream()
                .filter(run -> !run.isClean)
                .mapToDouble(run -> distance(point, run.point))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return Lists.count(runs, run -> distance(point, run.point) < radius);
    }

    private double[] point(Configuration configuration) {
        return Lists.doubles(
                parameters, parameter -> configuration.isActive(parameter) ? parameter.unit(configuration) : -1);
    }

    private double distance(double[] one, double[] other) {
        double sum = 0;
        for (int axis = 0; axis < one.length; axis++) {
            double apart = Math.min(1, Math.abs(one[axis] - other[axis]));
            sum += parameters.get(axis).range().isOrdered() ? apart * apart : Math.ceil(apart);
        }
        return sum;
    }
}
