package antrace.tuner.scenario;

import antrace.core.random.Rng;
import antrace.core.text.Place;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Case;
import antrace.tuner.history.Definition;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Phase;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.GivenConfigurations;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.catalog.Strategy;
import antrace.tuner.search.racing.FrontRace;
import antrace.tuner.target.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A tuning that is ready to run.
 *
 * @param budgetPlace where the budget was given, for messages about it
 * @param warnings what is allowed, but probably not what the user wants
 */
public record Scenario(
        Definition definition,
        Strategy strategy,
        SearchProblem problem,
        Target target,
        Budget budget,
        Place budgetPlace,
        TestPlan test,
        OptionalInt workers,
        List<String> warnings) {
    /** Advice on workers that the search cannot fill. Under a budget of seconds, that is not known beforehand. */
    public Optional<String> idleWorkers(int count) {
        // Under a deadline alone, the first batches are the smallest.
        double runs = budget.limits().getOrDefault(Budget.Unit.RUNS, (double) problem.minimumRuns());
        return budget.countsSeconds() ? Optional.empty() : strategy.idleWorkers(problem, (long) runs, count);
    }

    public Scenario with(Target other) {
        return new Scenario(definition, strategy, problem, other, budget, budgetPlace, test, workers, warnings);
    }

    /** The search. That of a comparison only numbers the given configurations. */
    public SearchFactory search() {
        return test.given().isEmpty() ? strategy : new GivenConfigurations(test.given());
    }

    /** About the most configurations that run on the test instances, the default included. */
    public int mostTested() {
        return 1 + Math.max(test.elites(), problem.criteria().hasSeveralObjectives() ? FrontRace.MOST_MEMBERS : 1);
    }

    /** Each held-out instance with the first seeds of its repetitions. */
    public List<Case> testCases(int repetitions) {
        Rng seeds = problem.rng(SearchProblem.RandomStream.TEST);
        Set<InstanceInfo> heldOut = Set.copyOf(definition.heldOut());
        List<Case> cases = new ArrayList<>();
        for (InstanceInfo instance : definition.instances(Phase.TEST)) {
            // All seeds are drawn, so that an instance's seeds do not depend on what is left out.
            List<Case> own = Stream.generate(() -> CaseSeries.seeded(instance.id(), seeds))
                    .distinct()
                    .limit(test.repetitions())
                    .toList();
            cases.addAll(own.subList(0, heldOut.contains(instance) ? repetitions : 0));
        }
        return cases;
    }
}
