package antrace.tuner.scenario;

import antrace.core.text.Place;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.catalog.Searches;
import antrace.tuner.search.racing.FrontRace;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Strategy;
import antrace.tuner.targets.Target;
import java.util.Optional;

/**
 * A tuning that is ready to run.
 *
 * @param budgetPlace where the budget was given, for messages about it
 */
public record Scenario(Testbed testbed, SearchProblem problem, Budget budget, Place budgetPlace, TestPlan test) {
    public ScenarioInfo info() {
        return testbed.info();
    }

    public Target target() {
        return testbed.target();
    }

    public Strategy strategy() {
        return info().spec().search().orElseThrow().strategy();
    }

    public Searches search() {
        return new Searches(strategy());
    }

    /** What the store in the output folder is about. With repetitions, that is only the test of the winners. */
    public Testbed stored() {
        return info().repetitions() > 1 ? testbed.with(info().with(info().spec().withoutSearch()), target()) : testbed;
    }

    /** One of several independent tunings. It has a target of its own, and no test. */
    public Scenario repetition(int number, long seed) {
        ScenarioInfo own = info().repetition(number, seed);
        SearchProblem seeded = SearchProblem.of(own, problem.space(), problem.initial(), problem.warmStart());
        return new Scenario(testbed.with(own, target().copy()), seeded, budget, budgetPlace, TestPlan.WINNER);
    }

    /** Advice on workers that the search cannot fill. Under a budget of seconds, that is not known beforehand. */
    public Optional<String> idleWorkers(int count) {
        // Under a deadline alone, the first batches are the smallest.
        double runs = budget.limits().getOrDefault(Budget.Unit.RUNS, (double) problem.minimumRuns());
        return budget.countsSeconds() ? Optional.empty() : search().idleWorkers(problem, (long) runs, count);
    }

    /** About the most configurations that run on the test instances, the default included. */
    public int mostTested() {
        return (problem.portfolio().size() > 1 ? problem.portfolio().size() + 1 : 1)
                + Math.max(test.elites(), problem.criteria().hasSeveralObjectives() ? FrontRace.MOST_MEMBERS : 1);
    }
}
