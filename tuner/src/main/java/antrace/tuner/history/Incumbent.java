package antrace.tuner.history;

import java.util.Optional;

/**
 * The configuration that would have won, had the tuning stopped after {@code afterRuns} training runs.
 *
 * @param command the command line that runs the configuration, if the target is a command
 */
public record Incumbent(long afterRuns, int configuration, String command, Optional<Gain> gain) {}
