package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Decides which configurations a failed or rejected run rules out. Usually that is the run's own configuration, but a
 * broken instance would then rule out every configuration. So when every survivor fails on a case, a few configurations
 * that were dropped earlier run on that case as <i>controls</i>. If the controls fail too, failures on that case are
 * excused until some configuration runs on it without failing.
 */
public final class FailurePolicy {
    private static final int CONTROLS = 3;

    private final RunHistory history;
    private final BudgetTracker budget;
    private final Configuration byDefault;

    /**
     * Configurations that lost on cost and not by a failure. The most recently dropped come first, and among those the
     * best.
     */
    private final Deque<Configuration> reserve = new ArrayDeque<>();

    /** True for a case on which the controls have run; false for a case on which the budget had no room for them, unless its instance is known to be broken. */
    private final Map<Case, Boolean> excused = new HashMap<>();

    public FailurePolicy(SearchContext context) {
        this.history = context.history();
        this.budget = context.budget();
        this.byDefault = context.problem().initial().get(0);
    }

    /** Remembers configurations that may later serve as controls or substitutes. */
    public void keepInReserve(List<Configuration> bestFirst) {
        for (int i = bestFirst.size() - 1; i >= 0; i--) {
            reserve.addFirst(bestFirst.get(i));
        }
    }

    public boolean rulesOut(Configuration configuration) {
        return history.failures(configuration).stream()
                .anyMatch(on -> history.hasSuccessOn(on) || !excused.getOrDefault(on, true));
    }

    /** Whether the configuration is neither ruled out nor capped. */
    public boolean mayRunAgain(Configuration configuration) {
        return !history.isCappedOut(configuration) && !rulesOut(configuration);
    }

    /**
     * The best configurations that are not ruled out, as replacements for the {@code failed} ones. Those that have
     * worked on the instances of those failures come first.
     */
    List<Configuration> substitutes(List<Configuration> failed, int count) {
        List<Integer> instances = failed.stream()
                .flatMap(configuration -> history.failures(configuration).stream())
                .map(Case::instance)
                .distinct()
                .toList();
        return workingFirst(inReserve(), instances).stream().limit(count).toList();
    }

    /**
     * Trials that look for substitutes on the case of a failure. The best in reserve resemble the failed configurations,
     * and would likely fail too, so the trials are spread over the whole reserve, and most densely over its best part.
     */
    List<Trial> screeningTrials(List<Configuration> failed, long mostRuns) {
        Optional<Case> on =
                failed.stream().flatMap(c -> history.failures(c).stream()).findFirst();
        List<Configuration> untried = Lists.filter(
                inReserve(),
                c -> on.isPresent()
                        && !history.failuresByInstance().hasWorked(c, on.get().instance()));
        long count = Math.min(mostRuns, untried.size());
        return LongStream.range(0, count)
                .mapToObj(i -> untried.get((int) (i + (untried.size() - count) * i * i / (count * count))))
                .map(configuration -> new Trial(configuration, on.orElseThrow()))
                .toList();
    }

    /** The same configurations, with those first that have worked on all instances on which others have failed. */
    List<Configuration> workingOnRiskyFirst(List<Configuration> configurations) {
        return workingFirst(configurations, history.failuresByInstance().riskyInstances());
    }

    /**
     * How many finalists make a final race worth running. A single one has nobody to beat, but it must still run on the
     * instances on which others have failed.
     */
    int fewestFinalists() {
        return history.failuresByInstance().riskyInstances().isEmpty() ? RaceRules.FINALISTS : 1;
    }

    /**
     * A stage that runs controls on each case on which all the {@code alive} configurations have failed. Usually there
     * is no such case, and the stage asks for nothing.
     */
    Search controlRuns(List<Configuration> alive) {
        return new ControlRuns(alive);
    }

    private List<Configuration> inReserve() {
        return Stream.concat(reserve.stream(), Stream.of(byDefault))
                .distinct()
                .filter(this::mayRunAgain)
                .toList();
    }

    private List<Configuration> workingFirst(List<Configuration> configurations, Collection<Integer> instances) {
        return configurations.stream()
                .sorted(Comparator.comparing(c -> !instances.stream()
                        .allMatch(instance -> history.failuresByInstance().hasWorked(c, instance))))
                .toList();
    }

    private final class ControlRuns extends StagedSearch {
        private final List<Configuration> alive;
        private final Iterator<Case> failedCases;

        ControlRuns(List<Configuration> alive) {
            this.alive = alive;
            this.failedCases = history.hasFailures()
                    ? alive.stream()
                            .flatMap(c -> history.failures(c).stream())
                            .distinct()
                            .toList()
                            .iterator()
                    : Collections.emptyIterator();
        }

        @Override
        protected void start() {
            nextCase();
        }

        private void nextCase() {
            while (failedCases.hasNext()) {
                Case on = failedCases.next();
                if (history.hasSuccessOn(on)
                        || excused.containsKey(on)
                        || !history.missing(alive, List.of(on)).isEmpty()) {
                    continue;
                }
                List<Configuration> controls = controls(on);
                if (controls.size() * budget.price(on.instance()) > budget.remaining()) {
                    // Controls that have failed on this instance with another seed must do.
                    excused.put(
                            on,
                            excused.entrySet().stream()
                                    .anyMatch(other -> other.getValue()
                                            && other.getKey().instance() == on.instance()
                                            && !history.hasSuccessOn(other.getKey())));
                    continue;
                }
                await(Batch.of(Trial.all(controls, List.of(on))), result -> {
                    if (result.complete()) {
                        history.evaluate(controls, on);
                        excused.put(on, true);
                    }
                    nextCase();
                });
                return;
            }
        }

        /**
         * The controls for a case: the best configuration in reserve, and the two that are least like it, namely the
         * default and the configuration that was dropped first.
         */
        private List<Configuration> controls(Case on) {
            List<Configuration> candidates = Lists.filter(inReserve(), c -> !history.has(new Trial(c, on)));
            return IntStream.range(0, candidates.size())
                    .filter(i -> i == 0 || i > candidates.size() - CONTROLS)
                    .mapToObj(candidates::get)
                    .toList();
        }
    }
}
