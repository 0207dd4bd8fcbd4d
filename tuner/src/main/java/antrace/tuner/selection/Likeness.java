package antrace.tuner.selection;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.MathArrays;

/** How unlike some instances are, by their families and by the ranks of their features, which have any scale. */
public final class Likeness {
    private final float[][] distances;

    /** This takes quadratic time and memory. */
    public Likeness(List<Traits> instances) {
        int features = instances.get(0).names().size();
        double[][] ranks = new double[instances.size()][features];
        for (int feature = 0; feature < features; feature++) {
            int column = feature;
            double[] own = new NaturalRanking(NaNStrategy.MINIMAL)
                    .rank(Lists.doubles(instances, traits -> traits.values()[column]));
            IntStream.range(0, own.length).forEach(row -> ranks[row][column] = own[row] / own.length);
        }
        this.distances = new float[instances.size()][instances.size()];
        for (int i = 0; i < ranks.length; i++) {
            for (int j = 0; j < i; j++) {
                boolean isKin =
                        instances.get(i).family().equals(instances.get(j).family());
                distances[i][j] =
                        (float) (MathArrays.distance1(ranks[i], ranks[j]) / Math.max(1, features) + (isKin ? 0 : 1));
                distances[j][i] = distances[i][j];
            }
        }
    }

    /** Those of these positions that are nearest to one, itself included: so many, and all that tie with the last. */
    public int[] nearest(int position, int[] among, int count) {
        double reach = Arrays.stream(among)
                .mapToDouble(other -> distances[position][other])
                .sorted()
                .limit(count)
                .max()
                .orElse(0);
        return Arrays.stream(among)
                .filter(other -> distances[position][other] <= reach)
                .toArray();
    }

    /** All positions in a random order whose beginnings have every kind of instance, as in the seeding of k-means++. */
    public List<Integer> spread(Rng rng) {
        double[] chances = new double[distances.length];
        Arrays.fill(chances, 4);
        List<Integer> order = new ArrayList<>();
        while (order.size() < chances.length) {
            int next = rng.nextWeighted(chances);
            order.add(next);
            Arrays.setAll(chances, i -> Math.min(chances[i], 1e-6 + (double) distances[next][i] * distances[next][i]));
            chances[next] = 0;
        }
        return order;
    }
}
