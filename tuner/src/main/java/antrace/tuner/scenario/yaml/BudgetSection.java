package antrace.tuner.scenario.yaml;

import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.tuner.history.Budget;
import antrace.tuner.history.StopRules;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.catalog.Strategy;
import antrace.tuner.target.command.reading.Durations;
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
        Mapping stop =
                scenario.get("stop").mapping("{stagnation: 1000}").requireKnownKeys("stop", "cost", "stagnation");
        return new Budget(
                limits(scenario.require("budget", EXAMPLE)),
                new StopRules(
                        stop.find("cost").stream()
                                .mapToDouble(node -> 0 + node.as(Numbers::real))
                                .findAny(),
                        stop.find("stagnation").stream()
                                .mapToLong(
                                        node -> node.whole("the number of runs", SHORTEST_STAGNATION, Budget.MAX_RUNS))
                                .findAny()));
    }

    /** A study compares its tunings at shares of one limit. They run side by side, so none has a wall-clock time of its own. */
    static Budget ofStudy(Node node) {
        Budget budget = new Budget(limits(node), StopRules.NONE);
        if (budget.limits().size() > 1 || budget.hasDeadline()) {
            throw node.place().error("a study's budget is either runs or seconds. Give one of the two.");
        }
        return budget;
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

    /** Refuses a budget that is too small for the search, and rules for stopping that the search cannot follow. */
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
        if (problem.criteria().isTradeOff() && !budget.stop().equals(StopRules.NONE)) {
            throw scenario.get("stop")
                    .place()
                    .error("these rules judge one cost, and so cannot go with objectives or constraints. Remove stop.");
        }
        if (strategy == Strategy.RANDOM && budget.stop().stagnation().isPresent()) {
            throw scenario.get("stop")
                    .place()
                    .error(
                            "a random search draws all its samples at the start, so it cannot stagnate. Remove stagnation, or choose another strategy.");
        }
    }

    private static Map<Budget.Unit, Double> limits(Node node) {
        Mapping budget = node.mapping(EXAMPLE).requireKnownKeys("budget", "runs", "seconds", "wall_seconds");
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
            throw node.place().error("the budget has no limit. Give runs, seconds or wall_seconds.");
        }
        return limits;
    }
}
