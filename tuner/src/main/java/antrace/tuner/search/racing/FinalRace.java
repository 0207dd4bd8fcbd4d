package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.history.RaceKind;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The race that ends a search of short rounds, and the share of the budget that is reserved for it. */
public final class FinalRace {
    // The number of finalists is chosen so that each can run on this many times the blocks of a first test.
    private static final int FIRST_TESTS_PER_FINALIST = 3;

    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final InstanceOrders orders;
    private final FailurePolicy failures;
    private final double share;
    private Optional<Configuration> winner;

    /** The runs up to the end of the last final race. Another final race follows if the user raises the budget. */
    private long runsAtLastEnd;

    public FinalRace(SearchContext context, InstanceOrders orders, FailurePolicy failures, double share) {
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        this.orders = orders;
        this.failures = failures;
        this.share = share;
        this.winner = context.inherited().incumbent();
    }

    /** The runs that the rounds may still spend before the final race. */
    public long runsLeftForRounds() {
        long remaining = budget.remainingRuns();
        long all = budget.runs() - runsAtLastEnd + remaining;
        // Even a small budget reserves enough for the default and two other finalists to reach a first test, if half of
        // it suffices.
        long fewest = share == 0 ? 0 : Math.min(all / 2, (RaceRules.FINALISTS + 1) * runsToFirstTest());
        return remaining - Math.max(fewest, (long) Math.ceil(share * (double) all));
    }

    /** The share of the rounds' runs that is spent, from 0 to 1. */
    public double progress() {
        return (double) budget.runs() / (double) Math.max(1, budget.runs() + Math.max(0, runsLeftForRounds()));
    }

    /** To be called after the final race. Returns whether the budget has room for a round of this size and another final race. */
    public boolean endAndHasRoomFor(long roundRuns) {
        boolean spentAny = budget.runs() > runsAtLastEnd;
        runsAtLastEnd = budget.runs();
        return spentAny && runsLeftForRounds() >= roundRuns;
    }

    /**
     * A stage that races the default and the first candidates, as many as can get well past a first test, and names the winner.
     *
     * @param candidates best first. The first wins if no run is left
     * @param mostCandidates the most candidates that enter, however large the budget is
     */
    public Search race(List<Configuration> candidates, int mostCandidates, InstanceOrder order, int runsBetweenTests) {
        return new StagedSearch() {
            @Override
            protected void start() {
                long remaining = budget.remainingRuns();
                List<Configuration> finalists = finalists(candidates, mostCandidates, remaining);
                if (finalists.size() < RaceRules.FINALISTS
                        || remaining < RaceRules.FINALISTS * (long) problem.blockSize()) {
                    nameWinner(finalists);
                    return;
                }
                // To displace an earlier winner, a finalist must run on all the cases on which that winner has run.
                InstanceOrder cases =
                        winner.map(old -> orders.elitist(List.of(old), 0)).orElse(order);
                Race race = new Race(
                        context,
                        failures,
                        new RaceSpec(
                                RaceKind.FINAL,
                                finalists,
                                finalists.size(),
                                cases,
                                remaining,
                                RaceRules.finalRace(runsBetweenTests)));
                await(race, () -> nameWinner(race.survivors()));
            }
        };
    }

    /** The default comes first, since a tie goes to the finalist that is listed earlier. */
    private List<Configuration> finalists(List<Configuration> candidates, int mostCandidates, long remaining) {
        long runsEach = problem.runsFor(
                FIRST_TESTS_PER_FINALIST * (long) problem.settings().firstTest());
        long count = Math.max(RaceRules.FINALISTS, Math.min(mostCandidates, remaining / runsEach));
        Stream<Configuration> byDefault = problem.initial().stream()
                .limit(remaining >= (count + 1) * runsToFirstTest() ? 1 : 0)
                .filter(c -> !context.history().wasCapped(c));
        return Stream.concat(
                        byDefault,
                        Stream.concat(winner.stream(), candidates.stream())
                                .distinct()
                                .limit(count))
                .distinct()
                .filter(finalist -> !failures.rulesOut(finalist))
                .toList();
    }

    private void nameWinner(List<Configuration> bestFirst) {
        winner = bestFirst.stream().findFirst();
        winner.ifPresent(context.listener()::incumbentIs);
    }

    private long runsToFirstTest() {
        return problem.runsFor(problem.settings().firstTest());
    }
}
