package antrace.tuner.search.guided;

import antrace.core.space.Configuration;
import antrace.tuner.surrogate.Surface;
import java.util.Optional;
import java.util.stream.Stream;

/** What one fit of the surrogate models suggests running next. */
interface Proposals {
    /** The configurations that have had a full run and may run again, best first. */
    Stream<Configuration> ranking();

    /** The configurations whose results on a deterministic target are most worth completing, best first. */
    Stream<Configuration> challengers();

    /** How unlike two configurations are in the parameters that matter, from 0 to 1. */
    double distance(Configuration one, Configuration other);

    /** What the models expect of each point, as one number. */
    Surface expectedLoss();

    /** The configuration of which the models expect most. Empty if it is forbidden. */
    Optional<Configuration> best();

    /** The next proposal. Empty if it is forbidden. */
    Optional<Configuration> next();
}
