package antrace.tuner.scenario.yaml;

import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.StopRules;
import antrace.tuner.spec.Strategy;
import antrace.tuner.targets.command.reading.Durations;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.HashMap;
import java.util.Map;

/** Reads a scenario's {@code budget} and {@code stop}. */
final class BudgetSection {
    private static final String EXAMPLE = "{runs: 1000}";

    // In a shorter period, even a search that still improves would seldom show it.
    private static final int SHORTEST_STAGNATION = 10;

    private BudgetSection() {}

    static Budget read(Mapping scenario) {
        Mapping stop = scenario.get("stop").mapping("{stagnation: 1000}").requireKnownKeys("stop", "cost, stagnation");
        return new Budget(
                limits(scenario.require("budget", EXAMPLE)),
                new StopRules(
                        stop.number("cost", node -> 0 + node.as(Numbers::real)),
                        stop.find("stagnation").stream()
                                .mapToLong(
                                        node -> node.whole("the number of runs", SHORTEST_STAGNATION, Budget.MAX_RUNS))
                                .findAny()));
    }

    /** Where the budget was given: in the file, or in an option that has replaced one of its limits. */
    static Place place(Mapping scenario) {
        Mapping budget = scenario.get("budget").mapping(EXAMPLE);
        return budget.entries().values().stream()
                .map(entry -> entry.value().place())
                .filter(own -> !own.source().equals(budget.place().source()))
                .findFirst()
                .orElse(budget.place());
    }

    /** Refuses a budget that is too small for the search. */
    static void check(Mapping scenario, Budget budget, SearchProblem problem, Strategy strategy) {
        Place place = place(scenario);
        double runs = budget.limit(Budget.Unit.RUNS);
        if (runs < (double) problem.minimumRuns()) {
            throw place.error("a budget of " + Budget.Unit.RUNS.of(runs)
                    + " is too small for a race to reach its first test. Give at least " + problem.minimumRuns()
                    + " runs.");
        }
        long generation = problem.generationRuns();
        if (strategy == Strategy.EVOLVE && runs < 2.0 * (double) generation) {
            throw place.error("a budget of " + Budget.Unit.RUNS.of(runs) + " is too small for two generations of "
                    + generation + " runs. Give at least " + 2 * generation
                    + " runs, or lower evolve.population or evolve.blocks.");
        }
    }

    private static Map<Budget.Unit, Double> limits(Node node) {
        Mapping budget = node.mapping(EXAMPLE).requireKnownKeys("budget", "runs, seconds, wall_seconds");
        Map<Budget.Unit, Double> limits = new HashMap<>();
        for (Budget.Unit unit : Budget.Unit.values()) {
            budget.find(unit.toString())
                    .ifPresent(amount -> limits.put(
                            unit,
                            unit == Budget.Unit.RUNS
                                    ? (double) amount.whole("the budget", 1, Budget.MAX_RUNS)
                                    : amount.positive("the budget", Durations::seconds)));
        }
        if (limits.isEmpty()) {
            throw node.error("the budget has no limit. Give runs, seconds or wall_seconds.");
        }
        return limits;
    }
}
