package antrace.tuner.search;

import antrace.core.space.Configuration;
import antrace.tuner.history.RaceRecord;

/** Takes a search's decisions, for the log and the reports. */
public interface SearchListener {
    /** Names the configuration that would win if the tuning ended now. It may be the same as before. */
    void incumbentIs(Configuration best);

    /** The number that the next race to end gets. */
    int nextRaceNumber();

    void raceEnded(RaceRecord race);
}
