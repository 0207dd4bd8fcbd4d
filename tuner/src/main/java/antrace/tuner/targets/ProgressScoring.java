package antrace.tuner.targets;

import antrace.tuner.run.Cap;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.AnytimeAxis;
import antrace.tuner.spec.Scoring;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a run's progress means for its cost.
 *
 * @param curveInSeconds whether a run that reports its work stores its curve over seconds instead, as a study needs
 */
public record ProgressScoring(Goal goal, Cost cost, AnytimeAxis axis, boolean curveInSeconds) {
    /** Which figure is a run's cost. */
    public enum Cost {
        /** The cost that the run gives at its end. Its progress serves only curves and capping. */
        FINAL,
        /** The area under the run's curve. */
        ANYTIME;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static ProgressScoring of(Scoring scoring) {
        if (scoring instanceof Scoring.Anytime own) {
            return new ProgressScoring(own.goal(), Cost.ANYTIME, own.anytime(), false);
        }
        OptionalDouble end = scoring instanceof Scoring.Final own ? own.runLength() : OptionalDouble.empty();
        return new ProgressScoring(
                scoring.goal(),
                Cost.FINAL,
                new AnytimeAxis(OptionalDouble.empty(), end, OptionalDouble.empty()),
                false);
    }

    public ProgressScoring withCurveInSeconds(boolean inSeconds) {
        return new ProgressScoring(goal, cost, axis, inSeconds);
    }

    public boolean isAnytime() {
        return cost == Cost.ANYTIME;
    }

    public ProgressRecorder recorder(Optional<Cap> cap) {
        return new ProgressRecorder(
                this, cap.filter(Cap.Quality.class::isInstance).map(Cap.Quality.class::cast));
    }
}
