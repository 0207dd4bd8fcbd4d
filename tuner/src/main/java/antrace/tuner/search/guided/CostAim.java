package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.FailurePolicy;
import antrace.tuner.search.racing.FinalRace;
import antrace.tuner.search.racing.InstanceOrders;
import antrace.tuner.search.racing.RaceRules;
import antrace.tuner.spec.Output;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Observation;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Guides a race towards the configuration with the lowest cost. */
final class CostAim implements SearchAim {
    private static final int MOST_FINALISTS = 7;
    // A deterministic target's finalists need few runs each, so more of them can race.
    private static final int MOST_DETERMINISTIC_FINALISTS = 30;

    // Under bounds, a finalist must have this chance of beating the default. A hopeless one would take the whole cutoff
    // on every case.
    private static final double LEAST_CHANCE = 0.3;

    private final SearchContext context;
    private final SearchProblem problem;
    private final InstanceOrders orders;
    private final FailurePolicy failures;
    private final Encoding encoding;
    private final FinalRace finalRace;
    private final RunBounds bounds;
    private final Rng rng;
    private final SurrogateTrainer trainer;
    private final WinnerChoice winnerChoice;

    private Optional<Fit> lastFit = Optional.empty();

    CostAim(
            SearchContext context,
            InstanceOrders orders,
            FailurePolicy failures,
            Encoding encoding,
            FinalRace finalRace,
            RunBounds bounds,
            Rng rng) {
        this.bounds = bounds;
        this.context = context;
        this.problem = context.problem();
        this.orders = orders;
        this.failures = failures;
        this.encoding = encoding;
        this.finalRace = finalRace;
        this.rng = rng;
        this.trainer = new SurrogateTrainer(
                context, failures, encoding, Output.cost(context.history().goal()), rng);
        this.winnerChoice = new WinnerChoice(context, trainer, orders, Optional.empty());
    }

    @Override
    public int runCount() {
        return trainer.runCount();
    }

    @Override
    public List<Observation> runs() {
        return trainer.ownRuns();
    }

    @Override
    public Proposals fit() {
        Fit fit = trainer.fit();
        lastFit = Optional.of(fit);
        context.listener()
                .gainsAre(configuration ->
                        fit.gain(configuration, problem.initial().get(0)));
        return proposals(fit);
    }

    @Override
    public List<Configuration> ranking(List<Configuration> entrants, List<Case> cases) {
        return winnerChoice.ranking(entrants, cases);
    }

    @Override
    public Search finalRace(boolean reusesFit, InstanceAllocation allocation, int batch) {
        if (context.hasExactCosts()) {
            return finalRace.won(winnerChoice.exactRanking(tried()));
        }
        Fit fit = lastFit.filter(unused -> reusesFit).orElseGet(trainer::fit);
        return (context.tunesRunTime() && problem.blocks() > FinalRace.FEW_BLOCKS)
                ? semiFinalAndRace(fit, allocation, batch)
                : race(fit, candidates(fit), winnerChoice, allocation.turns(), batch);
    }

    private Search semiFinalAndRace(Fit fit, InstanceAllocation allocation, int batch) {
        Configuration byDefault = problem.initial().get(0);
        SemiFinal semiFinal = new SemiFinal(
                context,
                candidates(fit).stream().distinct().limit(MOST_FINALISTS).toList(),
                allocation,
                bounds,
                failures);
        return new StagedSearch() {
            @Override
            protected void start() {
                await(semiFinal, this::raceTheBest);
            }

            private void raceTheBest() {
                Fit after = trainer.fit();
                List<Configuration> best = semiFinal.finalists(after);
                WinnerChoice choice = winnerChoice.after(semiFinal.cases(), after);
                // If no run is left for the race, the first of these wins.
                List<Configuration> ranked =
                        failures.mayRunAgain(byDefault) ? choice.withDefault(best, List.of(), after) : best;
                await(race(after, ranked, choice, allocation.turns(), batch), () -> {});
            }
        };
    }

    private List<Configuration> tried() {
        return context.history().trials().stream()
                .map(Trial::configuration)
                .distinct()
                .filter(failures::mayRunAgain)
                .toList();
    }

    private Search race(Fit fit, List<Configuration> candidates, WinnerChoice choice, long blocksUsed, int batch) {
        // If all finalists fail, the next best configurations take their place.
        failures.keepInReserve(fit.ranking().toList());
        RaceRules rules = RaceRules.finalRace(batch).rankedBy(choice);
        return finalRace.race(
                bounds.apply() ? withoutHopeless(candidates, fit) : candidates,
                problem.deterministic() ? MOST_DETERMINISTIC_FINALISTS : MOST_FINALISTS,
                () -> orders.reshuffled(blocksUsed),
                problem.blocks() <= FinalRace.FEW_BLOCKS ? rules.withoutTests() : rules);
    }

    private List<Configuration> withoutHopeless(List<Configuration> candidates, Fit fit) {
        Configuration byDefault = problem.initial().get(0);
        return candidates.stream()
                .filter(c -> !failures.mayRunAgain(byDefault)
                        || c.equals(byDefault)
                        || fit.chanceOfCostingLess(c, byDefault) >= LEAST_CHANCE)
                .toList();
    }

    private Proposals proposals(Fit fit) {
        return new CostProposals(encoding, fit, context, rng);
    }

    /** The candidates for the final race, most deserving first. */
    private List<Configuration> candidates(Fit fit) {
        if (!problem.deterministic()) {
            Optional<Configuration> optimum = proposals(fit).best();
            Stream<Configuration> bestGiven =
                    fit.byCost(problem.initial().subList(1, problem.initial().size())).stream()
                            .limit(1);
            return Stream.of(fit.ranking().limit(1), bestGiven, optimum.stream(), fit.challengers())
                    .flatMap(some -> some)
                    .filter(failures::mayRunAgain)
                    .toList();
        }
        // Of the configurations that have run on all instances, only the best can win.
        List<Configuration> exact = winnerChoice.exactRanking(tried());
        Set<Configuration> settled = new HashSet<>(exact);
        return Stream.of(
                        exact.stream().limit(1),
                        fit.ranking().limit(1),
                        fit.challengers().filter(c -> !settled.contains(c)))
                .flatMap(some -> some)
                .toList();
    }
}
