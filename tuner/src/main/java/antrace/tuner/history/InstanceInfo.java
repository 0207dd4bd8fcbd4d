package antrace.tuner.history;

import antrace.tuner.run.Gap;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import java.util.OptionalDouble;

/** An instance as the tuner knows it. Ids count from 1, training instances first. */
public record InstanceInfo(int id, Phase phase, String name, String fingerprint, OptionalDouble bestKnown) {
    /** How much worse the cost is than the best known one, in percent. */
    public OptionalDouble gap(double cost, Goal goal) {
        return Gap.percent(cost, bestKnown, goal);
    }
}
