package antrace.tuner.search;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.run.Goal;
import antrace.tuner.statistics.RaceTest;
import java.util.List;

/**
 * Everything that a search works with. The session adds each result to the history and charges it to the budget.
 *
 * @param inherited what an earlier revision of the strategy found, if this search takes over from one
 */
public record SearchContext(
        SearchProblem problem,
        RunHistory history,
        BudgetTracker budget,
        SearchListener listener,
        InheritedRuns inherited) {
    /**
     * Whether configurations are compared by their mean cost, so that an instance with large costs counts for more.
     * Otherwise all instances count the same. Fronts and constraints are always about means.
     */
    public boolean comparesMeans() {
        return problem.criteria().isTradeOff()
                || history.goal() == Goal.RUN_TIME
                || problem.settings().test() != RaceTest.FRIEDMAN;
    }

    /** Whether the mean run time is the only criterion. */
    public boolean tunesRunTime() {
        return history.goal() == Goal.RUN_TIME && !problem.criteria().isTradeOff();
    }

    /** Whether a single run gives a configuration's cost without noise, so that no race can add anything. A run time may be capped, and so does not. */
    public boolean hasExactCosts() {
        return problem.hasOneRunForEachCost() && !tunesRunTime();
    }

    /** A source of new configurations. It never draws an initial configuration, or one that has an inherited run. */
    public Sampler newSampler() {
        Rng rng = problem.rng(SearchProblem.RandomStream.SAMPLES);
        List<Configuration> known =
                Lists.concat(problem.initial(), Lists.map(inherited.trials(), Trial::configuration));
        // The earlier revision may have used the same random stream, whose first draws would then all be repeats. So a
        // search that inherits runs gets a new stream.
        return new Sampler(
                problem.space(),
                known,
                inherited.isEmpty()
                        ? rng
                        : Rng.stream(rng.nextLong(), inherited.trials().size()));
    }
}
