package antrace.tuner.search.portfolio;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BatchResult;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.ForwardingListener;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchListener;
import antrace.tuner.search.Trial;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The search for the single winner, which a portfolio begins with. It runs as it would alone, but can be paused between two races. */
final class SharedSearch implements ForwardingListener {
    private final SearchContext context;
    private final BudgetTracker budget;
    private final Search search;
    private final List<Configuration> incumbents = new ArrayList<>();

    /** The trials that the search has let start early, and that have no result yet. */
    private final Set<Trial> started = new LinkedHashSet<>();

    private boolean raceHasEnded;
    private boolean hasEnded;

    SharedSearch(SearchContext context, SearchFactory strategy) {
        this.context = context;
        this.budget = context.budget();
        this.search = strategy.create(new SearchContext(
                context.problem().forSingleWinner(), context.history(), budget, this, context.inherited()));
        incumbents.add(context.problem().initial().get(0));
    }

    /** The stage in which the search goes on until it ends, or until a race ends after this share of the budget. */
    Search until(double share) {
        return new Search() {
            private boolean isPaused;

            @Override
            public Optional<Batch> ask() {
                isPaused |= raceHasEnded && spentShare() >= share;
                raceHasEnded = false;
                if (isPaused) {
                    // These runs are awaited, since otherwise the number of workers would decide which of them are
                    // stored.
                    return Optional.of(Batch.of(List.copyOf(started))).filter(rest -> !started.isEmpty());
                }
                Optional<Batch> next = search.ask();
                hasEnded = next.isEmpty();
                next.ifPresent(batch -> started.addAll(batch.upcoming()));
                return next;
            }

            @Override
            public void tell(BatchResult result) {
                // A batch is incomplete under a changed budget, which also cancels the trials that were to start early.
                started.removeIf(trial -> context.history().has(trial) || !result.complete());
                if (!isPaused) {
                    search.tell(result);
                }
            }
        };
    }

    List<Configuration> incumbents() {
        return incumbents;
    }

    boolean hasEnded() {
        return hasEnded;
    }

    double spentShare() {
        return budget.spent() / (budget.spent() + budget.remaining());
    }

    /** The configurations that have led, the latest first. */
    List<Configuration> leaders() {
        return Lists.distinct(Lists.generate(incumbents.size(), i -> incumbents.get(incumbents.size() - 1 - i)));
    }

    @Override
    public void incumbentIs(Configuration best) {
        incumbents.add(best);
        context.listener().incumbentIs(best);
    }

    @Override
    public SearchListener outer() {
        return context.listener();
    }

    @Override
    public void raceEnded(RaceRecord race) {
        raceHasEnded = true;
        context.listener().raceEnded(race);
    }
}
