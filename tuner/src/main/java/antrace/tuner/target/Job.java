package antrace.tuner.target;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import java.util.OptionalDouble;

/**
 * A run to be made.
 *
 * @param id the configuration's number
 * @param cap the time after which the run is of no more use
 */
public record Job(Configuration configuration, int id, Case on, OptionalDouble cap) {}
