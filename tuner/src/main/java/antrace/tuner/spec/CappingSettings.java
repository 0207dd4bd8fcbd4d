package antrace.tuner.spec;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Arrays;
import java.util.Locale;

/** The options of capping. docs/scenario.md explains each. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(CappingSettings.Time.class), @JsonSubTypes.Type(CappingSettings.Quality.class)})
public sealed interface CappingSettings {
    /**
     * Adaptive capping of run times.
     *
     * @param grace a configuration may at once take as long as the elites took on this many blocks together, so that one
     *     unlucky run does not cap it
     */
    record Time(Pace pace, double slack, int grace, double margin) implements CappingSettings {
        public static final Time DEFAULTS = new Time(Pace.MEDIAN, 1, 3, 0.01);
    }

    /**
     * Capping for solution quality.
     *
     * @param slack a run may take this many times the elites' effort to reach a cost
     * @param margin a run may be worse by this share of what the elites gained during their runs
     * @param start the share of a run's effort before which no run is stopped
     * @param forFinalCost whether only the end of a run counts, so that a slow start is no loss
     */
    record Quality(Pace pace, double slack, double margin, double start, boolean forFinalCost)
            implements CappingSettings {
        public static final Quality FOR_ANYTIME_COST = new Quality(Pace.WORST, 1.25, 0.02, 0.05, false);
        public static final Quality FOR_FINAL_COST = new Quality(Pace.WORST, 1.5, 0.05, 0.05, true);
    }

    /** How the total times or the costs of the reference configurations (usually the elites) are combined into one. */
    enum Pace {
        MEDIAN,
        MEAN,
        BEST,
        WORST;

        public double of(double[] values) {
            double[] sorted = Arrays.stream(values).sorted().toArray();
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
}
