package antrace.tuner.search;

import antrace.core.space.Configuration;
import antrace.tuner.history.Front;
import antrace.tuner.history.Portfolio;
import antrace.tuner.run.Case;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The listener of a search that another search wraps. What the wrapper does not look at goes on to the tuning's own listener. */
public interface ForwardingListener extends SearchListener {
    SearchListener outer();

    @Override
    default void gainsAre(Function<Configuration, OptionalDouble> estimate) {
        outer().gainsAre(estimate);
    }

    @Override
    default int nextRaceNumber() {
        return outer().nextRaceNumber();
    }

    @Override
    default void frontIs(List<Configuration> members, List<Case> cases, boolean meetsConstraints) {
        outer().frontIs(members, cases, meetsConstraints);
    }

    @Override
    default void portfolioIs(List<Configuration> members, Function<List<Front.Member>, Portfolio> chosen) {
        outer().portfolioIs(members, chosen);
    }
}
