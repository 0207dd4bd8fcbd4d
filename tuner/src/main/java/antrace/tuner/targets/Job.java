package antrace.tuner.targets;

import antrace.core.space.Configuration;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Case;
import antrace.tuner.run.RunKey;
import java.util.Optional;

/**
 * A run to be made.
 *
 * @param id the configuration's number
 * @param cap the point at which the run may be stopped
 * @param hasWorked whether the configuration is known to work, so that a failure calls for a second attempt
 */
public record Job(Configuration configuration, int id, Case on, Optional<Cap> cap, boolean hasWorked) {
    public Job(Configuration configuration, int id, Case on) {
        this(configuration, id, on, Optional.empty(), false);
    }

    /** A run that tests a given configuration, which is taken to work. */
    public static Job ofTest(Configuration configuration, int id, Case on) {
        return new Job(configuration, id, on, Optional.empty(), true);
    }

    public RunKey key() {
        return new RunKey(id, on);
    }
}
