package antrace.tuner.search.catalog;

import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.evolution.GeneticSearch;
import antrace.tuner.search.guided.GuidedRace;
import antrace.tuner.search.portfolio.PortfolioSearch;
import antrace.tuner.search.racing.IteratedRace;
import antrace.tuner.search.racing.RandomSearch;
import antrace.tuner.spec.CappingSettings;
import antrace.tuner.spec.Strategy;
import java.util.Optional;

/** The searches of a strategy that a user can name. */
public record Searches(Strategy strategy) implements SearchFactory {
    @Override
    public int revision() {
        return strategy.revision();
    }

    @Override
    public Search create(SearchContext context) {
        if (context.problem().portfolio().size() > 1) {
            return new PortfolioSearch(context, this);
        }
        return switch (strategy) {
            case CLASSIC -> new IteratedRace(context);
            case GUIDED -> new GuidedRace(context);
            case RANDOM -> new RandomSearch(context);
            case EVOLVE -> new GeneticSearch(context);
        };
    }

    @Override
    public boolean capsGoodConfigurations(SearchProblem problem) {
        return strategy == Strategy.GUIDED
                && problem.settings()
                        .capping()
                        .filter(CappingSettings.Time.class::isInstance)
                        .isPresent();
    }

    /** A replay fits all models again. But fronts, portfolios, bounds and short runs have a state that the stored runs do not restore. */
    @Override
    public boolean isSlowToReplay(SearchProblem problem) {
        return strategy == Strategy.GUIDED
                && problem.portfolio().size() <= 1
                && !problem.criteria().isTradeOff()
                && problem.settings().capping().isEmpty()
                && !problem.fidelity().hasShortRuns();
    }

    /** One sentence on how the search would begin to spend a budget of {@code runs} runs. */
    public String plan(SearchProblem problem, long runs) {
        return switch (strategy) {
            case CLASSIC -> IteratedRace.describe(problem, runs);
            case GUIDED -> GuidedRace.describe(problem, runs);
            case RANDOM -> RandomSearch.describe(problem, runs);
            case EVOLVE -> GeneticSearch.describe(problem, runs);
        };
    }

    /** Advice for the user, if the search would ask for too few runs at a time to keep all the workers busy. */
    public Optional<String> idleWorkers(SearchProblem problem, long runs, int workers) {
        return switch (strategy) {
            case GUIDED -> idle("guided.batch", GuidedRace.batchSize(problem, runs), problem.runsFor(1), workers);
            case EVOLVE ->
                idle(
                        "evolve.population",
                        GeneticSearch.size(problem, runs),
                        problem.runsFor(problem.evolve().blocks()),
                        workers);
            case CLASSIC, RANDOM -> Optional.empty();
        };
    }

    private static Optional<String> idle(String key, int configurations, long runsEach, int workers) {
        long offered = configurations * runsEach;
        return offered >= workers
                ? Optional.empty()
                : Optional.of("The search plans " + offered + " runs at a time, too few to keep " + workers
                        + " workers busy. To fill them, start the tuning with --set " + key + "="
                        + (2L * workers + runsEach - 1) / runsEach + ".");
    }
}
