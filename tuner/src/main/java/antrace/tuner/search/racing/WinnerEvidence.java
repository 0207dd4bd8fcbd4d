package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import antrace.tuner.statistics.RaceTest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Whether the runs support a winner. Whatever ends a search, its favourite may have run on hardly any case that the
 * default has, and then nothing shows that it is better.
 */
public final class WinnerEvidence {
    private static final int CASES = 5;

    private final SearchContext context;
    private final RunHistory history;
    private final Configuration byDefault;
    private final Map<Configuration, List<Case>> cases = new HashMap<>();

    /** Looks at the runs so far. */
    public WinnerEvidence(SearchContext context) {
        this.context = context;
        this.history = context.history();
        this.byDefault = context.problem().initial().get(0);
        history.trials()
                .forEach(trial -> cases.computeIfAbsent(trial.configuration(), unused -> new ArrayList<>())
                        .add(trial.on()));
    }

    /** How many cases a winner must share with the default: five, or those of a race's first test if they are fewer. */
    public static int casesNeeded(SearchProblem problem) {
        return (int) Math.min(CASES, problem.runsFor(problem.settings().firstTest()));
    }

    /** The runs with which one configuration gets through those cases. */
    static long runsNeeded(SearchProblem problem) {
        return problem.runsFor((casesNeeded(problem) + problem.blockSize() - 1) / problem.blockSize());
    }

    /** The last of these successive incumbents that the runs support, or else the default. */
    public Configuration winnerAmong(List<Configuration> incumbents) {
        Set<Configuration> supported = new LinkedHashSet<>(List.of(byDefault));
        Configuration winner = byDefault;
        for (Configuration incumbent : incumbents) {
            // Where races have cases of their own, an incumbent can only have beaten an earlier one.
            boolean followsOne = sharedCases(incumbent, byDefault).size() < casesNeeded(context.problem())
                    && supported.stream().anyMatch(earlier -> matches(incumbent, earlier));
            if (followsOne || supports(incumbent)) {
                supported.add(incumbent);
                winner = incumbent;
            }
        }
        return winner;
    }

    public boolean supports(Configuration winner) {
        return winner.equals(byDefault) || isDefaultOut() || matches(winner, byDefault);
    }

    /** The default, if it must enter the next race since it shares too few cases with the best so far. */
    public Stream<Configuration> defaultToMeet(Configuration best) {
        return Stream.of(byDefault)
                .filter(unused -> !best.equals(byDefault)
                        && !isDefaultOut()
                        && sharedCases(best, byDefault).size() < casesNeeded(context.problem()));
    }

    /** Reports a configuration as the winner, in place of the search's own. */
    public void declare(Configuration winner) {
        context.listener().incumbentIs(winner);
        if (context.problem().criteria().isTradeOff()) {
            FrontChoice.Chosen front =
                    new FrontChoice(context, FrontChoice.Models.NONE).choose(List.of(winner), casesOf(winner));
            context.listener().frontIs(front.members(), front.cases(), front.meetsConstraints());
        }
    }

    /** Whether the default has fallen out by its own runs, so that it cannot stay. */
    private boolean isDefaultOut() {
        return history.isCappedOut(byDefault)
                || history.failures(byDefault).stream().anyMatch(history::hasSuccessOn)
                || new TradeOffResults(context, casesOf(byDefault)).excess(byDefault, 0) > 0;
    }

    /** Whether the two share enough cases, on which the first is not behind both by its ranks and by its mean. */
    private boolean matches(Configuration first, Configuration second) {
        List<Case> shared = sharedCases(first, second);
        // A trade-off has more than one cost, and an evaluator's costs compare only within one race.
        boolean hasOneOrder = !context.problem().criteria().isTradeOff() && !history.hasEvaluator();
        return shared.size() >= casesNeeded(context.problem())
                && (!hasOneOrder
                        || Stream.of(RaceTest.FRIEDMAN, RaceTest.T_TEST)
                                .anyMatch(test -> new RaceRanking(history, test)
                                        .onCases(List.of(first, second), shared)
                                        .get(0)
                                        .equals(first)));
    }

    private List<Case> sharedCases(Configuration one, Configuration other) {
        return casesOf(one).stream()
                .filter(on -> history.has(new Trial(other, on)))
                // A lower bound does not show that a run was the quicker one.
                .filter(on -> !history.wasCapped(new Trial(one, on))
                        || history.costs(List.of(one), on)[0] >= history.costs(List.of(other), on)[0])
                .toList();
    }

    private List<Case> casesOf(Configuration configuration) {
        return cases.getOrDefault(configuration, List.of());
    }
}
