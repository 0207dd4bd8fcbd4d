package antrace.tuner.target;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import java.util.OptionalDouble;

/**
 * A run to be made.
 *
 * @param id the configuration's number
 * @param cap the time limit from adaptive capping, beyond which the run's result is of no use
 */
public record Job(Configuration configuration, int id, Case on, OptionalDouble cap) {}
