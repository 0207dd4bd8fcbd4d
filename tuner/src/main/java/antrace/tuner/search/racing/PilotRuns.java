package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.tuner.history.History;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.Sampler;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first stage of a search, which reports the first incumbent. Under a budget of time, this stage also times a
 * few runs, to estimate how many runs the budget allows. The first race reuses those runs.
 */
public final class PilotRuns extends StagedSearch {
    private static final int MOST_RUNS = 12;
    private static final int RUNS_PER_BATCH = 3;
    private static final double MOST_SHARE = 0.05;
    private static final int PROBED_CASES = 3;

    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final InstanceOrders orders;
    private final Supplier<Optional<Configuration>> draw;
    private final Optional<Function<List<Trial>, Batch>> bounding;
    private final List<Configuration> configurations;

    public PilotRuns(SearchContext context, InstanceOrders orders, Supplier<Optional<Configuration>> draw) {
        this(context, orders, draw, Optional.empty());
    }

    /** A pilot in which only the given configurations run, unless they fail, under the caps that {@code bounding} gives. Their times set the search's first bounds. */
    public static PilotRuns bounded(
            SearchContext context,
            InstanceOrders orders,
            Supplier<Optional<Configuration>> draw,
            Function<List<Trial>, Batch> bounding) {
        return new PilotRuns(
                context,
                orders,
                () -> context.history().hasFailures() ? draw.get() : Optional.empty(),
                Optional.of(bounding));
    }

    private PilotRuns(
            SearchContext context,
            InstanceOrders orders,
            Supplier<Optional<Configuration>> draw,
            Optional<Function<List<Trial>, Batch>> bounding) {
        this.bounding = bounding;
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        this.orders = orders;
        this.draw = draw;
        this.configurations = Stream.concat(problem.initial().stream(), context.inherited().elites().stream())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The initial configurations, any inherited elites, and the configurations that were drawn to be timed. */
    public List<Configuration> configurations() {
        return new ArrayList<>(configurations);
    }

    /**
     * The very first runs of a search whose rounds have one case each. A tuning stops if its first runs all fail, so
     * those runs must not all be on one instance, which may be broken. Two of the entrants therefore run on the next
     * two cases. The list is empty once the tuning has made any run, or if runs cannot fail.
     */
    public List<Trial> probes(List<Configuration> entrants) {
        if (!problem.runsCanFail() || budget.runs() > 0) {
            return List.of();
        }
        // With capping, no cap is known yet, and only the default is trusted to finish in reasonable time without a
        // cap.
        List<Configuration> probed = problem.settings().capping().isPresent() ? entrants.subList(0, 1) : entrants;
        return Stream.concat(
                        IntStream.range(0, PROBED_CASES).mapToObj(i -> trial(probed, i)),
                        Trial.all(probed, List.of(orders.caseAt(0))).stream())
                .distinct()
                .limit(History.FIRST_RUNS)
                .toList();
    }

    @Override
    protected void start() {
        configurations.forEach(context.history()::id);
        context.listener().incumbentIs(context.inherited().incumbent().orElse(configurations.get(0)));
        if ((budget.limit().isTimed() || bounding.isPresent())
                && context.inherited().isEmpty()) {
            timeRuns(0);
        }
    }

    private void timeRuns(int done) {
        // The pilot leaves most workers idle, and a deadline's estimate is corrected after each batch anyway.
        // But small bounds need several batches to grow.
        boolean isLong = budget.limit().countsSeconds() || (budget.limit().isTimed() && bounding.isPresent());
        if (done >= (isLong ? MOST_RUNS : RUNS_PER_BATCH)
                || budget.spent() >= MOST_SHARE * (budget.spent() + budget.remaining())) {
            refuseTooFewSeconds();
            return;
        }
        Sampler.fill(configurations, done + RUNS_PER_BATCH, draw);
        await(
                bounding.orElse(Batch::of)
                        .apply(IntStream.range(done, done + RUNS_PER_BATCH)
                                .mapToObj(i -> trial(configurations, i))
                                .toList()),
                result -> timeRuns(result.complete() ? done + RUNS_PER_BATCH : MOST_RUNS));
    }

    private void refuseTooFewSeconds() {
        if (budget.limit().countsSeconds()
                && !budget.isBoundByDeadline()
                && budget.totalRuns() < problem.minimumRuns()) {
            throw new InputException("a budget of " + budget.limit() + " is too small: a run takes about "
                    + Numbers.format(budget.price(), 2) + " s, and the smallest race needs "
                    + problem.minimumRuns() + " runs. Give at least "
                    + (long) Math.ceil(1.2 * budget.price() * (double) problem.minimumRuns()) + " seconds.");
        }
    }

    /**
     * The pilot trial with this number. Successive trials cycle through the cases before the first test, since
     * instances may differ much in size.
     */
    private Trial trial(List<Configuration> among, int number) {
        int index = (int) (number
                % problem.runsFor(
                        among.size() == 1 ? MOST_RUNS : problem.settings().firstTest()));
        return new Trial(among.get(number % among.size()), orders.caseAt(index));
    }
}
