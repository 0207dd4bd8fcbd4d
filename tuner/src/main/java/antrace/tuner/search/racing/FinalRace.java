package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.history.RaceKind;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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
        // it suffices. If runs have failed, they must also get through the instances of those failures.
        int risky = context.history().failuresByInstance().risky().size();
        long toFirstTest =
                (share == 0 && risky == 0) ? 0 : Math.min(all / 2, (RaceRules.FINALISTS + 1) * runsToFirstTest());
        long fewest = Math.max(toFirstTest, Math.min(all / 4, (RaceRules.FINALISTS + 1) * problem.runsFor(risky)));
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
     * A stage that races the default and the first candidates, as many as can get well past a first test, and names the
     * winner. The race begins with the instances on which runs have failed.
     *
     * @param candidates best first. If no run is left, the first wins that has worked on those instances
     * @param mostCandidates the most candidates that enter, however large the budget is
     */
    public Search race(
            List<Configuration> candidates, int mostCandidates, Supplier<InstanceOrder> order, RaceRules rules) {
        return new StagedSearch() {
            @Override
            protected void start() {
                raceAmong(candidates);
            }

            private void raceAmong(List<Configuration> best) {
                long remaining = budget.remainingRuns();
                List<Configuration> finalists = finalists(best, mostCandidates, remaining);
                if (!isWorthRacing(finalists, remaining)) {
                    nameWinner(failures.provenFirst(Stream.concat(finalists.stream(), best.stream())
                            .filter(finalist -> !failures.rulesOut(finalist))
                            .toList()));
                    return;
                }
                // To displace an earlier winner, a finalist must run on all the cases on which that winner has run.
                InstanceOrder cases = orders.riskyFirst(
                        winner.map(old -> orders.elitist(List.of(old), 0)).orElseGet(order), Integer.MAX_VALUE);
                Race race = new Race(
                        context,
                        failures,
                        new RaceSpec(RaceKind.FINAL, finalists, finalists.size(), cases, remaining, rules));
                await(race, () -> {
                    nameWinner(race.survivors());
                    if (race.hasSubstitutes()) {
                        raceAmong(race.survivors());
                    }
                });
            }
        };
    }

    /** A single finalist has nobody to beat, but it must still run on the instances on which others have failed. */
    private boolean isWorthRacing(List<Configuration> finalists, long remaining) {
        int fewest = context.history().failuresByInstance().risky().isEmpty() ? RaceRules.FINALISTS : 1;
        return finalists.size() >= fewest && remaining >= RaceRules.FINALISTS * (long) problem.blockSize();
    }

    /** The default comes first, since a tie goes to the finalist that is listed earlier. */
    private List<Configuration> finalists(List<Configuration> candidates, int mostCandidates, long remaining) {
        List<Configuration> working = Stream.concat(winner.stream(), candidates.stream())
                .distinct()
                .filter(candidate -> !failures.rulesOut(candidate))
                .limit(Math.max(RaceRules.FINALISTS, mostCandidates))
                .toList();
        Configuration byDefault = problem.initial().get(0);
        boolean defaultMayRun = !context.history().wasCapped(byDefault) && !failures.rulesOut(byDefault);
        List<Configuration> all = Stream.concat(Stream.of(byDefault).filter(c -> defaultMayRun), working.stream())
                .distinct()
                .toList();
        long blocksEach = FIRST_TESTS_PER_FINALIST * (long) problem.settings().firstTest();
        List<Configuration> able = problem.blocks() <= blocksEach ? ableToFinish(all, remaining) : List.of();
        if (able.size() > RaceRules.FINALISTS) {
            return able;
        }
        long count = Math.max(RaceRules.FINALISTS, Math.min(working.size(), remaining / problem.runsFor(blocksEach)));
        List<Configuration> best = working.stream().limit(count).toList();
        boolean hasRoomForDefault = remaining >= (count + 1) * runsToFirstTest();
        return all.stream()
                .filter(finalist -> best.contains(finalist) || (hasRoomForDefault && finalist.equals(byDefault)))
                .toList();
    }

    /**
     * The finalists for a deterministic target with few instances. Each needs only the runs that it lacks, and is left
     * out if the finalists before it leave too few.
     */
    private List<Configuration> ableToFinish(List<Configuration> candidates, long remaining) {
        List<Case> cases = orders.allCases();
        List<Configuration> able = new ArrayList<>();
        long left = remaining;
        for (Configuration candidate : candidates) {
            int lacking = context.history().missing(List.of(candidate), cases).size();
            if (lacking <= left) {
                able.add(candidate);
                left -= lacking;
            }
        }
        return able;
    }

    private void nameWinner(List<Configuration> bestFirst) {
        winner = bestFirst.stream().findFirst();
        winner.ifPresent(context.listener()::incumbentIs);
    }

    private long runsToFirstTest() {
        return problem.runsFor(problem.settings().firstTest());
    }
}
