package antrace.tuner.session;

import antrace.core.space.Configuration;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.run.Goal;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.spec.Budget;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What a session needs to know of a tuning, besides its store.
 *
 * @param commandOf the command line that runs a configuration, which is logged with each incumbent
 * @param onRace is called for each race that ends, replayed ones included
 * @param onIncumbent is called likewise for each new incumbent
 * @param deadline is asked only if the budget has a deadline
 */
public record SessionSpec(
        SearchProblem problem,
        Goal goal,
        SearchFactory strategy,
        Budget budget,
        ActiveTarget target,
        ConfigurationIds ids,
        Function<Configuration, String> commandOf,
        Consumer<RaceRecord> onRace,
        BiConsumer<Incumbent, Configuration> onIncumbent,
        Deadline deadline) {}
