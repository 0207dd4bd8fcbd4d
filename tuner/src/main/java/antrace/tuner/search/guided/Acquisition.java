package antrace.tuner.search.guided;

import antrace.core.space.Configuration;
import java.util.Optional;

/**
 * An acquisition rule: it turns one {@link Fit} into surfaces whose lowest points are worth running, and has an
 * {@link Optimiser} find those. One instance makes the proposals of one batch.
 */
@FunctionalInterface
interface Acquisition {
    /** The next proposal. Empty if it is forbidden. */
    Optional<Configuration> next();
}
