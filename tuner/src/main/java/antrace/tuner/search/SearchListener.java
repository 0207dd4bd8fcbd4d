package antrace.tuner.search;

import antrace.core.space.Configuration;
import antrace.tuner.history.Front;
import antrace.tuner.history.Portfolio;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.run.Case;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Receives a search's decisions, for the log and the reports. */
public interface SearchListener {
    /**
     * Reports the configuration that would win if the tuning ended now. Successive calls may report the same
     * configuration.
     */
    void incumbentIs(Configuration best);

    /** Offers a model's estimate of each configuration's gain over the default, in percent. It is only shown to the user. */
    default void gainsAre(Function<Configuration, OptionalDouble> estimate) {}

    /** The number to give to the next race that ends. */
    int nextRaceNumber();

    void raceEnded(RaceRecord race);

    /** Reports the result of a search with several objectives or with constraints. The arguments are those of a {@link Front}. */
    default void frontIs(List<Configuration> members, List<Case> cases, boolean meetsConstraints) {}

    /** Reports the result of a search for a portfolio. {@code chosen} makes it of the members as they are stored. */
    default void portfolioIs(List<Configuration> members, Function<List<Front.Member>, Portfolio> chosen) {}
}
