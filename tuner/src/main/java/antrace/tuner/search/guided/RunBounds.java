package antrace.tuner.search.guided;

import antrace.core.collect.Lists;
import antrace.tuner.run.Cap;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.CappingSettings;
import antrace.tuner.surrogate.RunTimes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides how long the runs of a guided race may take when run time is tuned with capping. A poor configuration shows
 * itself long before the cutoff. So the bound starts small, and grows as far as good configurations need it and with the
 * time spent, as in Structured Procrastination (Kleinberg, Leyton-Brown and Lucier, IJCAI 2017). A capped run is a lower
 * bound for the model, and rules nothing out.
 */
final class RunBounds {
    // A run may take this multiple of what a good configuration takes.
    private static final double SLACK = 3;
    // Under a budget of time, a run may take this share of the seconds spent so far, however quick good configurations
    // are.
    private static final double SHARE_OF_SPENT = 1.0 / 350;
    // For that rule, this share of the budget counts as spent from the start.
    private static final double HEAD_START = 0.05;
    // After this many rounds in a row in which no run finished, the bound doubles. Each other round lowers it a little
    // again.
    private static final int BLIND_ROUNDS = 3;
    private static final double SINKING = 1.2;
    // At the start, the bound grows by this factor while most of the default's runs are capped.
    private static final double FIRST_GROWTH = 4;

    private final RunHistory history;
    private final BudgetTracker budget;
    private final Optional<CappingSettings.Time> options;
    private Optional<RunTimes> times = Optional.empty();
    private List<List<Trial>> lastRounds = List.of();

    private int blindRounds;
    private double least;

    RunBounds(SearchContext context) {
        this.history = context.history();
        this.budget = context.budget();
        this.options = context.problem()
                .settings()
                .capping()
                .filter(CappingSettings.Time.class::isInstance)
                .map(CappingSettings.Time.class::cast);
        if (apply()) {
            history.keepCappedConfigurations();
        }
    }

    /** If not, no run gets a bound. */
    boolean apply() {
        return options.isPresent();
    }

    void learn(RunTimes latest) {
        times = Optional.of(latest);
    }

    /** The trials of these rounds, with their bounds. No bound is above {@code most} seconds. */
    Batch batch(List<List<Trial>> rounds, double most) {
        List<Trial> trials = rounds.stream().flatMap(List::stream).distinct().toList();
        Map<Trial, Cap> caps = new HashMap<>();
        options.ifPresent(own -> {
            lastRounds.forEach(this::review);
            lastRounds = Lists.filter(rounds, round -> !round.stream().allMatch(history::has));
            for (Trial trial : trials) {
                double bound = Math.min(most, bound(trial.on().instance(), SLACK * own.slack())) + own.margin();
                if (Double.isFinite(bound)) {
                    caps.put(trial, new Cap.Time(bound));
                }
            }
        });
        return new Batch(trials, caps, List.of());
    }

    private double bound(int instance, double slack) {
        // A longer run than this would only show more exactly how poor its configuration is.
        double useful = times.map(known -> slack * (known.usual() + known.typicalOn(instance)))
                .orElse(Double.POSITIVE_INFINITY);
        double allSeconds = Math.min(
                budget.limit().limit(Budget.Unit.SECONDS), budget.limit().limit(Budget.Unit.WALL_SECONDS));
        // Runs that finished under a bound understate what the median instance needs, hence the factor 2.
        double affordable = budget.limit().isTimed()
                ? Math.max(
                        2 * slack * times.map(RunTimes::medianOfFinished).orElse(0.0),
                        SHARE_OF_SPENT * (budget.seconds() + HEAD_START * allSeconds))
                : Double.POSITIVE_INFINITY;
        return Math.max(least, Math.min(useful, affordable));
    }

    private void review(List<Trial> round) {
        List<Trial> made = Lists.filter(round, history::has);
        List<Trial> capped = Lists.filter(made, history::wasCapped);
        if (times.isEmpty()) {
            // These are the default's first runs.
            raiseAbove(2 * capped.size() > made.size() ? capped : List.of(), FIRST_GROWTH);
        } else if (made.size() > InstanceAllocation.SMALLEST_ROUND) {
            // A probe is too small to tell a low bound from bad luck.
            blindRounds = capped.size() == made.size() ? blindRounds + 1 : 0;
            least /= blindRounds == 0 ? SINKING : 1;
            raiseAbove(blindRounds >= BLIND_ROUNDS ? capped : List.of(), 2);
        }
    }

    private void raiseAbove(List<Trial> capped, double factor) {
        capped.forEach(
                trial -> least = Math.max(least, factor * history.outcome(trial).seconds()));
    }
}
