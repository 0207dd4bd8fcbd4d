package antrace.tuner.scenario;

import antrace.core.random.Rng;
import antrace.core.text.Place;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Case;
import antrace.tuner.history.Definition;
import antrace.tuner.history.Phase;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.GivenConfigurations;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.catalog.Strategy;
import antrace.tuner.search.racing.FrontRace;
import antrace.tuner.target.Target;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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
        return budget.isTimed() ? Optional.empty() : strategy.idleWorkers(problem, (long) budget.amount(), count);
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

    /** Each test instance with the seeds of its repetitions. */
    public List<Case> testCases() {
        Rng seeds = problem.rng(SearchProblem.RandomStream.TEST);
        return definition.instances(Phase.TEST).stream()
                .flatMap(instance -> Stream.generate(() -> CaseSeries.seeded(instance.id(), seeds))
                        .distinct()
                        .limit(test.repetitions()))
                .toList();
    }
}
