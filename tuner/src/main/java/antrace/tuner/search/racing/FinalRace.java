package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.RaceKind;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The race that ends a search of short rounds, and the share of the budget that is reserved for it. */
public final class FinalRace {
    private static final int MOST_SUBSTITUTES = 4;
    private static final int MOST_SCREENED = 20;

    /** Up to this many blocks, a deterministic target's finalists are chosen so that they can run on all of them. */
    public static final int FEW_BLOCKS = 15;

    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final InstanceOrders orders;
    private final FailurePolicy failures;
    private final double share;
    private Optional<Configuration> winner;

    /** The runs up to the end of the last final race. Another one follows if runs are left or the budget is raised. */
    private long runsAtLastEnd;

    public FinalRace(SearchContext context, InstanceOrders orders, FailurePolicy failures, double share) {
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        this.orders = orders;
        this.failures = failures;
        this.share = share;
        this.winner = context.inherited().incumbent();
        this.runsAtLastEnd = context.inherited().hadEnded() ? budget.worth() : 0;
    }

    /** The winner of the last final race. Empty before the first, or if every configuration has failed. */
    public Optional<Configuration> winner() {
        return winner;
    }

    /** The runs that the rounds may still spend before the final race. */
    public long runsLeftForRounds() {
        if (budget.isEnding()) {
            return 0;
        }
        if (context.hasExactCosts()) {
            return budget.remainingRuns();
        }
        long remaining = budget.remainingRuns();
        long all = budget.worth() - runsAtLastEnd + remaining;
        // Even a small budget reserves enough for the default and two other finalists to reach a first test, if half of
        // it suffices. If runs have failed, they must also get through the instances of those failures.
        int risky = context.history().failuresByInstance().riskyInstances().size();
        long toFirstTest = (share == 0 && risky == 0 && !problem.criteria().isTradeOff())
                ? 0
                : Math.min(
                        all / 2,
                        (RaceRules.FINALISTS + 1)
                                * problem.runsFor(problem.settings().firstTest()));
        long fewest = Math.max(toFirstTest, Math.min(all / 4, (RaceRules.FINALISTS + 1) * problem.runsFor(risky)));
        fewest = Math.max(fewest, RaceRules.FINALISTS * WinnerEvidence.runsNeeded(problem));
        return remaining - Math.max(fewest, (long) Math.ceil(share * (double) all));
    }

    /** The share of the rounds' runs that is spent, from 0 to 1. */
    public double progress() {
        return (double) budget.worth() / (double) Math.max(1, budget.worth() + Math.max(0, runsLeftForRounds()));
    }

    /** To be called after the final race. Returns whether the budget has room for a round of this size and another final race. */
    public boolean endAndHasRoomFor(long roundRuns) {
        boolean spentAny = budget.worth() > runsAtLastEnd;
        runsAtLastEnd = budget.worth();
        return spentAny && runsLeftForRounds() >= roundRuns;
    }

    /**
     * A stage that races the default and the first candidates, as many as can get well past a first test, and names the
     * winner. The race begins with the instances on which runs have failed.
     *
     * @param candidates best first. If no run is left, an earlier winner or else the first of them wins, but one
     *     that has worked on those instances goes before one that has not
     * @param mostCandidates the most candidates that enter, however large the budget is
     */
    public Search race(
            List<Configuration> candidates, int mostCandidates, Supplier<InstanceOrder> order, RaceRules rules) {
        // An earlier winner has already run on its own cases, so only the other finalists need runs there.
        return race(
                candidates,
                best -> new FinalistChoice(context, orders, failures).among(best, mostCandidates, winner),
                () -> winner.map(old -> orders.elitist(List.of(old), 0)).orElseGet(order),
                rules);
    }

    /** A stage that names the first of these configurations as the winner, without any run. */
    public Search won(List<Configuration> bestFirst) {
        return new StagedSearch() {
            @Override
            protected void start() {
                nameWinner(bestFirst);
            }
        };
    }

    /** Like the public method, but {@code finalistsAmong} chooses the finalists from a list of candidates. */
    Search race(
            List<Configuration> candidates,
            UnaryOperator<List<Configuration>> finalistsAmong,
            Supplier<InstanceOrder> order,
            RaceRules rules) {
        return new StagedSearch() {
            @Override
            protected void start() {
                raceAmong(candidates);
            }

            private void raceSubstitutesOf(List<Configuration> failed) {
                List<Trial> screening =
                        failures.screeningTrials(failed, Math.min(MOST_SCREENED, budget.remainingRuns() / 3));
                await(Batch.of(screening), result -> {
                    context.history()
                            .evaluateByCase(List.copyOf(result.outcomes().keySet()));
                    raceAmong(failures.substitutes(failed, MOST_SUBSTITUTES));
                });
            }

            private void raceAmong(List<Configuration> best) {
                long remaining = budget.remainingRuns();
                List<Configuration> finalists = finalistsAmong.apply(best);
                if (!isWorthRacing(finalists, remaining)) {
                    nameWinner(failures.workingOnRiskyFirst(Stream.concat(winner.stream(), best.stream())
                            .filter(failures::mayRunAgain)
                            .toList()));
                    return;
                }
                InstanceOrder cases = orders.riskyFirst(order.get(), Integer.MAX_VALUE);
                cases.replace(on -> context.history().uncapped(finalists, on));
                Race race = new Race(
                        context,
                        failures,
                        new RaceSpec(RaceKind.FINAL, finalists, finalists.size(), cases, remaining, rules));
                await(race, () -> {
                    List<Configuration> failed = Lists.filter(finalists, failures::rulesOut);
                    boolean onlyDefaultIsLeft =
                            race.survivors().equals(problem.initial().subList(0, 1));
                    if (race.allFailed() || (onlyDefaultIsLeft && !failed.isEmpty())) {
                        // The default has beaten nobody, so the best configurations that work get their race.
                        winner = Optional.empty();
                        raceSubstitutesOf(failed);
                    } else {
                        nameWinner(race.survivors());
                    }
                });
            }
        };
    }

    private boolean isWorthRacing(List<Configuration> finalists, long remaining) {
        return finalists.size() >= failures.fewestFinalists()
                && remaining >= RaceRules.FINALISTS * (long) problem.blockSize();
    }

    void nameWinner(List<Configuration> bestFirst) {
        winner = bestFirst.stream().findFirst();
        winner.ifPresent(context.listener()::incumbentIs);
    }
}
