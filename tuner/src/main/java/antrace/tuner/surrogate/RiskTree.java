package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A classification tree that estimates where in the parameter space runs go wrong: where they fail, or where they take
 * far longer than usual. It splits only where the pattern is unlikely to be chance, so runs that go wrong at random give
 * a single leaf. Its value at a point is how much more often runs go wrong there than in the safest leaf.
 */
public final class RiskTree implements Surface {
    private static final int MOST_RUNS = 2000;
    private static final int MOST_DEPTH = 8;

    // A split must lower the deviance by this much, and by more if there are many axes to choose from.
    private static final double LEAST_GAIN = 6;

    /** A run's point, and whether the run went wrong. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Example(double[] point, boolean wentWrong) {}

    private sealed interface Node {}

    private record Leaf(double rate) implements Node {}

    private record Branch(Split split, Node inside, Node outside) implements Node {}

    /**
     * Separates the points whose coordinate lies from {@code low} to {@code high} from the others. For a number, those
     * are the safer side, and {@code gap} is the distance from it to the nearest run on the riskier side.
     */
    private record Split(int axis, double low, double high, double gap, double gain) {
        boolean contains(double[] point, double shareOfGap) {
            double x = coordinate(point, axis);
            return x >= low - shareOfGap * gap && x <= high + shareOfGap * gap;
        }
    }

    private record Count(int runs, int wrong) {
        static Count of(List<Example> runs) {
            return new Count(runs.size(), (int) Lists.count(runs, Example::wentWrong));
        }

        Count plus(Count other) {
            return new Count(runs + other.runs, wrong + other.wrong);
        }

        Count minus(Count other) {
            return new Count(runs - other.runs, wrong - other.wrong);
        }

        double rate() {
            return (double) wrong / Math.max(1, runs);
        }

        double deviance() {
            return (wrong == 0 || wrong == runs)
                    ? 0
                    : -2 * (wrong * StrictMath.log(rate()) + (runs - wrong) * StrictMath.log(1 - rate()));
        }
    }

    private final List<Dimension> dimensions;
    private final Node root;
    private final double safestRate;

    /** Grows the tree on the most recent of these runs. */
    public RiskTree(List<Dimension> dimensions, List<Example> runs) {
        this.dimensions = dimensions;
        this.root = grow(runs.subList(Math.max(0, runs.size() - MOST_RUNS), runs.size()), 0);
        this.safestRate = lowestRate(root);
    }

    /** The risk at this point. In a gap between two leaves, where nothing has run, that of the worse side applies. */
    @Override
    public double at(double[] point) {
        return risk(point, 0);
    }

    /** The risk if each border lies halfway between the runs. Trying the points up to there finds it by bisection. */
    public Surface withBordersHalfway() {
        return point -> risk(point, 0.5);
    }

    private double risk(double[] point, double shareOfGap) {
        Node node = root;
        while (node instanceof Branch branch) {
            node = branch.split.contains(point, shareOfGap) ? branch.inside : branch.outside;
        }
        return ((Leaf) node).rate - safestRate;
    }

    private Node grow(List<Example> runs, int depth) {
        Count all = Count.of(runs);
        double leastGain = LEAST_GAIN + 2 * StrictMath.log(dimensions.size());
        if (depth == MOST_DEPTH || all.deviance() < leastGain) {
            return new Leaf(all.rate());
        }
        return IntStream.range(0, dimensions.size())
                .boxed()
                .flatMap(axis -> splits(axis, runs, all).stream())
                .max(Comparator.comparingDouble(Split::gain))
                .filter(best -> best.gain >= leastGain)
                .<Node>map(best -> new Branch(
                        best,
                        grow(Lists.filter(runs, run -> best.contains(run.point(), 0)), depth + 1),
                        grow(Lists.filter(runs, run -> !best.contains(run.point(), 0)), depth + 1)))
                .orElseGet(() -> new Leaf(all.rate()));
    }

    private List<Split> splits(int axis, List<Example> runs, Count all) {
        NavigableMap<Double, Count> byValue = new TreeMap<>();
        runs.forEach(
                run -> byValue.merge(coordinate(run.point(), axis), new Count(1, run.wentWrong ? 1 : 0), Count::plus));
        List<Split> splits = new ArrayList<>();
        Count upTo = new Count(0, 0);
        for (Map.Entry<Double, Count> entry : byValue.entrySet()) {
            double value = entry.getKey();
            upTo = upTo.plus(entry.getValue());
            Double next = byValue.higherKey(value);
            if (!dimensions.get(axis).isOrdered()) {
                splits.add(new Split(axis, value, value, 0, gain(all, entry.getValue())));
            } else if (next != null) {
                splits.add(
                        upTo.rate() < all.rate()
                                ? new Split(axis, Double.NEGATIVE_INFINITY, value, next - value, gain(all, upTo))
                                : new Split(axis, next, Double.POSITIVE_INFINITY, next - value, gain(all, upTo)));
            }
        }
        return splits;
    }

    private static double gain(Count all, Count part) {
        return all.deviance() - part.deviance() - all.minus(part).deviance();
    }

    /** An inactive parameter counts as lying below all its values. */
    private static double coordinate(double[] point, int axis) {
        return Double.isNaN(point[axis]) ? -1 : point[axis];
    }

    private static double lowestRate(Node node) {
        return node instanceof Branch branch
                ? Math.min(lowestRate(branch.inside), lowestRate(branch.outside))
                : ((Leaf) node).rate;
    }
}
