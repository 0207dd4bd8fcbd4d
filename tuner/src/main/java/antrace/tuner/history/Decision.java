package antrace.tuner.history;

import antrace.tuner.run.RunKey;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a search has decided, as one entry of a tuning's log. A resume must arrive at the same decisions in the same
 * order.
 */
public sealed interface Decision {
    /** A revision of the strategy takes over. It inherits the runs that are stored by then. */
    record RevisionStarted(int revision) implements Decision {}

    /** The search asks for trials whose results it does not have yet. */
    record TrialsAsked(List<AskedTrial> trials) implements Decision {}

    /** One trial that was asked for. {@code cap} is the number of seconds after which the run may be stopped. */
    record AskedTrial(RunKey run, OptionalDouble cap) {}

    /**
     * The search has a new incumbent. {@code command} is the command line that runs the configuration, if the target is
     * a command.
     */
    record IncumbentChanged(int configuration, String command, Optional<Gain> gain) implements Decision {}

    record RaceEnded(RaceRecord race) implements Decision {}

    record FrontChosen(Front front) implements Decision {}

    record PortfolioChosen(Portfolio portfolio) implements Decision {}

    /**
     * Under a deadline, the session has read the clock. A resume cannot repeat that, and so takes the reading from the log.
     *
     * @param seconds the wall-clock time that all launches have spent so far
     * @param runsLeft how many more runs the deadline is expected to allow
     */
    record ClockRead(double seconds, long runsLeft) implements Decision {}

    /**
     * The search has no more to ask under the current budget, so its incumbent is the winner.
     *
     * @param reason present if a deadline or a rule has ended the search, which the stored runs alone do not show
     * @param withheld the number of the search's favourite, if too little evidence has kept it from winning
     */
    record SearchEnded(Optional<StopReason> reason, Optional<Integer> withheld) implements Decision {}
}
