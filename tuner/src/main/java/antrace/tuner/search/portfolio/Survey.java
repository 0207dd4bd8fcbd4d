package antrace.tuner.search.portfolio;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Runs the best configuration so far once on many instances that have not run. Where a few instances make up most of a mean cost, the
 * search has seldom met those on which its favourite is poor. The last runs go to instances like those that were slow.
 */
final class Survey extends StagedSearch {
    private static final double SHARE = 0.08;
    private static final double FOLLOWING_PART = 0.3;
    private static final int BATCHES = 8;
    private static final int MOST_OF_DEFAULT = 15;

    private final SearchContext context;
    private final BudgetTracker budget;
    private final Configuration surveyed;
    private final InstanceSample sample;
    private final NewRuns newRuns;
    private final double amount;
    private final double until;
    private final List<Case> ofDefault;
    private int batches;

    Survey(SearchContext context, Configuration surveyed, InstanceSample sample, Rng rng) {
        this.context = context;
        this.budget = context.budget();
        this.surveyed = surveyed;
        this.sample = sample;
        this.ofDefault = context.history().trials().stream()
                .filter(trial ->
                        trial.configuration().equals(context.problem().initial().get(0)))
                .map(Trial::on)
                .limit(MOST_OF_DEFAULT)
                .toList();
        this.amount = SHARE * (budget.spent() + budget.remaining());
        this.until = budget.spent() + amount;
        this.newRuns = new NewRuns(context, amount, rng);
    }

    /** Whether the surveyed configuration is clearly better than the default, on cases that the default has run. */
    boolean beatsDefault() {
        List<Case> shared = Lists.filter(ofDefault, on -> context.history().has(new Trial(surveyed, on)));
        Function<Configuration, double[]> losses = own ->
                Lists.doubles(shared, on -> Math.sqrt(Math.abs(NewRuns.loss(context.history(), new Trial(own, on)))));
        return PortfolioChoice.isClearlyLower(
                losses.apply(surveyed), losses.apply(context.problem().initial().get(0)));
    }

    @Override
    protected void start() {
        await(
                newRuns.batch(Trial.all(List.of(surveyed), ofDefault).stream()
                        .limit(budget.remainingRuns())
                        .toList()),
                unused -> next());
    }

    private void next() {
        Set<Integer> done = context.history().trials().stream()
                .filter(trial -> trial.configuration().equals(surveyed))
                .map(trial -> trial.on().instance())
                .collect(Collectors.toSet());
        List<Integer> open = Lists.filter(sample.instances(), i -> !done.contains(i));
        boolean follows = until - budget.spent() < amount * FOLLOWING_PART;
        List<Trial> trials = (follows
                        ? sample.costsOfBest(List.of(surveyed)).sorted(open)
                        : Lists.filter(open, i -> budget.runsOn(i) == 0))
                .stream()
                        .limit(Math.min(budget.remainingRuns(), (long) Math.ceil(amount / BATCHES / budget.price())))
                        .map(i -> new Trial(surveyed, newRuns.on(i, List.of(surveyed))))
                        .toList();
        if (!trials.isEmpty() && budget.spent() < until && batches++ < 4 * BATCHES) {
            await(newRuns.batch(trials), result -> {
                if (result.complete()) {
                    next();
                }
            });
        }
    }
}
