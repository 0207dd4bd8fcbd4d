package antrace.tuner.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Adjustments of p-values for multiple comparisons. The results match R's p.adjust. */
public enum Correction {
    NONE("none"),
    BONFERRONI("bonferroni-dunn"),
    HOLM("holm"),
    HOCHBERG("hochberg");

    private final String label;

    Correction(String label) {
        this.label = label;
    }

    public double[] adjust(double[] p) {
        if (this == NONE || this == BONFERRONI) {
            return Arrays.stream(p)
                    .map(value -> this == NONE ? value : Math.min(1, value * p.length))
                    .toArray();
        }
        List<Integer> ascending = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        // Holm steps down from the smallest p, and Hochberg up from the largest.
        double carried = this == HOLM ? 0 : 1;
        for (int step = 0; step < p.length; step++) {
            int rank = this == HOLM ? step : p.length - 1 - step;
            double scaled = Math.min(1, (p.length - rank) * p[ascending.get(rank)]);
            carried = this == HOLM ? Math.max(carried, scaled) : Math.min(carried, scaled);
            adjusted[ascending.get(rank)] = carried;
        }
        return adjusted;
    }

    @Override
    public String toString() {
        return label;
    }
}
