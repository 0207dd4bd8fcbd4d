package antrace.tuner.search.settings;

import java.util.Arrays;
import java.util.Locale;

/**
 * The options of adaptive capping. docs/run-time.md explains each.
 *
 * @param grace a configuration may at once take as long as the elites took on this many blocks together, so that one unlucky run does
 *     not cap it
 */
public record CappingSettings(Pace pace, double slack, int grace, double margin) {
    public static final CappingSettings DEFAULTS = new CappingSettings(Pace.MEDIAN, 1, 3, 0.01);

    /** How the total times of the reference configurations (usually the elites) are combined into one. */
    public enum Pace {
        MEDIAN,
        MEAN,
        BEST,
        WORST;

        public double of(double[] times) {
            double[] sorted = Arrays.stream(times).sorted().toArray();
            return switch (this) {
                case MEDIAN -> (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
                case MEAN -> Arrays.stream(sorted).sum() / sorted.length;
                case BEST -> sorted[0];
                case WORST -> sorted[sorted.length - 1];
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public CappingSettings withSlackTimes(double factor) {
        return new CappingSettings(pace, slack * factor, grace, margin);
    }
}
