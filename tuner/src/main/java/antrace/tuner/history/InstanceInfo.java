package antrace.tuner.history;

import antrace.tuner.run.Gap;
import antrace.tuner.run.Phase;
import java.util.OptionalDouble;

/** An instance as the tuner knows it. Ids count from 1, training instances first. */
public record InstanceInfo(int id, Phase phase, String name, String fingerprint, OptionalDouble bestKnown) {
    /** How far the cost lies above the best known cost, in percent. */
    public OptionalDouble gap(double cost) {
        return Gap.percent(cost, bestKnown);
    }
}
