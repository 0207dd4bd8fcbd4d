package antrace.tuner.selection;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Grows small trees, always by the best split of any leaf. */
public final class Trees {
    /** A split of some instances, with what it gains. */
    public record Scored(Split split, double gain) {}

    private static final class Node {
        final List<Integer> rows;
        final Optional<Scored> best;
        List<Node> children = List.of();

        Node(List<Integer> rows, Optional<Scored> best) {
            this.rows = rows;
            this.best = best;
        }
    }

    private Trees() {}

    /** A tree whose leaves are numbered from 0. {@code bestSplit} takes the positions of a leaf's instances. */
    public static Rule grow(
            List<Traits> instances, int mostLeaves, Function<List<Integer>, Optional<Scored>> bestSplit) {
        List<Integer> all = Lists.generate(instances.size(), i -> i);
        Node root = new Node(all, mostLeaves > 1 ? bestSplit.apply(all) : Optional.empty());
        List<Node> leaves = new ArrayList<>(List.of(root));
        while (leaves.size() < mostLeaves && leaves.stream().anyMatch(leaf -> leaf.best.isPresent())) {
            Node next = Collections.max(
                    leaves,
                    Comparator.comparingDouble(
                            leaf -> leaf.best.map(Scored::gain).orElse(Double.NEGATIVE_INFINITY)));
            boolean isLast = leaves.size() + 1 == mostLeaves;
            next.children = Lists.map(List.of(true, false), holds -> {
                List<Integer> rows = Lists.filter(
                        next.rows, i -> next.best.orElseThrow().split.holds(instances.get(i)) == holds);
                return new Node(rows, isLast ? Optional.empty() : bestSplit.apply(rows));
            });
            leaves.remove(next);
            leaves.addAll(next.children);
        }
        return rule(root, leaves);
    }

    /** The tree that chooses columns with a low total loss. {@code losses} has a row for each instance. */
    public static Rule cheapest(
            List<Traits> instances, List<double[]> losses, int mostLeaves, int smallestLeaf, double leastGain) {
        return fit(instances, losses, mostLeaves, smallestLeaf, StatUtils::min, leastGain);
    }

    /** A tree that asks only for features, and mostly chooses as the given one does. */
    public static Rule imitating(Rule model, List<Traits> instances, int mostLeaves) {
        int columns = Collections.max(model.choices()) + 1;
        List<double[]> losses = Lists.map(instances, own -> {
            double[] row = new double[columns];
            row[model.choose(own)] = -1;
            return row;
        });
        // Gini's impurity, up to a constant. A further question must set about a fiftieth of the instances right.
        ToDoubleFunction<double[]> impurity = sums -> StatUtils.sumSq(sums) / StatUtils.sum(sums);
        return fit(instances, losses, mostLeaves, 2, impurity, 0.02 * instances.size());
    }

    private static Rule fit(
            List<Traits> instances,
            List<double[]> losses,
            int mostLeaves,
            int smallestLeaf,
            ToDoubleFunction<double[]> cost,
            double leastGain) {
        Rule tree = grow(
                instances,
                mostLeaves,
                rows -> bestSplit(Lists.map(rows, instances::get), Lists.map(rows, losses::get), smallestLeaf, cost)
                        .filter(own -> own.gain > leastGain));
        Map<Integer, List<Integer>> leaves =
                Lists.groups(Lists.generate(losses.size(), i -> i), i -> tree.choose(instances.get(i)));
        return tree.map(leaf -> lowest(sums(Lists.map(requireNonNull(leaves.get(leaf)), losses::get))));
    }

    /** The sum of each column. There must be rows. */
    public static double[] sums(List<double[]> rows) {
        return rows.stream().reduce(MathArrays::ebeAdd).orElseThrow();
    }

    /** The index of the first of the lowest values. */
    public static int lowest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((best, i) -> values[i] < values[best] ? i : best)
                .orElseThrow();
    }

    private static Optional<Scored> bestSplit(
            List<Traits> instances, List<double[]> losses, int smallestLeaf, ToDoubleFunction<double[]> cost) {
        double[] total = sums(losses);
        double whole = cost.applyAsDouble(total);
        // Rounding alone must not count as a gain.
        double most = 1e-9 * Math.abs(whole);
        Optional<Scored> best = Optional.empty();
        for (Cuts cuts : instances.get(0).names().isEmpty() ? Cuts.byFamilies(instances) : Cuts.byFeatures(instances)) {
            double[] first = new double[total.length];
            for (int count = 1; count <= losses.size() - smallestLeaf; count++) {
                first = MathArrays.ebeAdd(first, losses.get(cuts.order()[count - 1]));
                if (count >= smallestLeaf && cuts.isCut()[count]) {
                    double gain = whole
                            - cost.applyAsDouble(first)
                            - cost.applyAsDouble(MathArrays.ebeSubtract(total, first));
                    if (gain > most) {
                        most = gain;
                        best = Optional.of(new Scored(cuts.split().apply(count), gain));
                    }
                }
            }
        }
        return best;
    }

    private static Rule rule(Node node, List<Node> leaves) {
        return node.children.isEmpty()
                ? new Rule.Leaf(leaves.indexOf(node))
                : new Rule.Branch(
                        node.best.orElseThrow().split,
                        rule(node.children.get(0), leaves),
                        rule(node.children.get(1), leaves));
    }
}
