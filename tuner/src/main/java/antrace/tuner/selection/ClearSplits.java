package antrace.tuner.selection;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Splits that are not luck. One stands only if nearly no shuffle of the instances offers as good a one, whichever split that is. So
 * useless features split nothing, however many they are.
 */
public record ClearSplits(List<Traits> instances, Scorer scorer, Rng rng) {
    public static final int SMALLEST_GROUP = 3;

    private static final int SHUFFLES = 199;
    // A split stands if at most this many shuffles match it: one in fifty for the first, and one in ten once the
    // instances are known to differ.
    private static final int MATCHES_OF_FIRST = 3;
    private static final int MATCHES_OF_FURTHER = 19;

    /** What makes a split good. */
    @FunctionalInterface
    public interface Scorer {
        /** For each count, the score of splitting off that many of the first of these instances. */
        double[] scores(int[] order);
    }

    /** Scores a split by the variance of these values that it explains. */
    public static Scorer byVariance(double[] values) {
        return order -> {
            double mean =
                    Arrays.stream(order).mapToDouble(i -> values[i]).average().orElse(0);
            double[] scores = new double[order.length];
            double sum = 0;
            for (int count = 1; count < order.length; count++) {
                sum += values[order[count - 1]] - mean;
                scores[count] = sum * sum * order.length / count / (order.length - count);
            }
            return scores;
        };
    }

    /** A single leaf if no split stands. */
    public Rule tree(int mostLeaves) {
        return Trees.grow(instances, mostLeaves, this::bestSplit);
    }

    /** Families go first: they are few, so their test has more power, and they hold for instances that have not run. */
    private Optional<Trees.Scored> bestSplit(List<Integer> rows) {
        List<Traits> own = Lists.map(rows, instances::get);
        int matches = rows.size() == instances.size() ? MATCHES_OF_FIRST : MATCHES_OF_FURTHER;
        return clearSplit(Cuts.byFamilies(own), rows, matches)
                .or(() -> clearSplit(Cuts.byFeatures(own), rows, matches));
    }

    private Optional<Trees.Scored> clearSplit(List<Cuts> candidates, List<Integer> rows, int mostMatches) {
        Optional<Trees.Scored> best = candidates.stream()
                .flatMap(cuts -> best(cuts, rows, 0).stream())
                .max(Comparator.comparingDouble(Trees.Scored::gain));
        int matches = 0;
        for (int shuffle = 0; best.isPresent() && shuffle < SHUFFLES && matches <= mostMatches; shuffle++) {
            List<Integer> shuffled = rng.shuffled(rows);
            matches += candidates.stream()
                            .anyMatch(cuts -> best(cuts, shuffled, best.get().gain() - 1e-9)
                                    .isPresent())
                    ? 1
                    : 0;
        }
        return matches <= mostMatches ? best : Optional.empty();
    }

    /** The cut with the highest score, if that is above {@code least}. */
    private Optional<Trees.Scored> best(Cuts cuts, List<Integer> rows, double least) {
        double[] scores =
                scorer.scores(Arrays.stream(cuts.order()).map(rows::get).toArray());
        return IntStream.rangeClosed(SMALLEST_GROUP, rows.size() - SMALLEST_GROUP)
                .filter(count -> cuts.isCut()[count] && scores[count] > least)
                .boxed()
                .max(Comparator.comparingDouble(count -> scores[count]))
                .map(count -> new Trees.Scored(cuts.split().apply(count), scores[count]));
    }
}
