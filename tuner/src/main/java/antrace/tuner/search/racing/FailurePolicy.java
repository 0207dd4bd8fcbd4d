package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides which configurations a failed or rejected run rules out. Usually that is the run's own configuration. But a broken
 * instance would then rule out all of them. So when every survivor fails on a case, a few configurations that were dropped
 * earlier try it as <i>witnesses</i>. If they fail too, failures on that case are excused until some configuration passes it.
 */
public final class FailurePolicy {
    private static final int WITNESSES = 3;

    private final RunHistory history;
    private final BudgetTracker budget;
    private final Configuration byDefault;

    /** Configurations that were outranked and not ruled out, the latest and best first. */
    private final Deque<Configuration> reserve = new ArrayDeque<>();

    /** The cases that witnesses have tried map to true, and those for which the budget had no room to false. */
    private final Map<Case, Boolean> excused = new HashMap<>();

    public FailurePolicy(SearchContext context) {
        this.history = context.history();
        this.budget = context.budget();
        this.byDefault = context.problem().initial().get(0);
    }

    /** Remembers configurations that may serve as witnesses or substitutes later. */
    public void keepInReserve(List<Configuration> bestFirst) {
        for (int i = bestFirst.size() - 1; i >= 0; i--) {
            reserve.addFirst(bestFirst.get(i));
        }
    }

    public boolean rulesOut(Configuration configuration) {
        return history.failures(configuration).stream()
                .anyMatch(on -> history.isPassed(on) || !excused.getOrDefault(on, true));
    }

    /** The best configurations that are not ruled out, for a race whose survivors all are. */
    List<Configuration> substitutes(int count) {
        return Stream.concat(reserve.stream(), Stream.of(byDefault))
                .distinct()
                .filter(c -> !rulesOut(c))
                .limit(count)
                .toList();
    }

    /** A stage that has witnesses try each case on which all these configurations have failed. Usually it asks for nothing. */
    Search witnessRuns(List<Configuration> alive) {
        return new WitnessRuns(alive);
    }

    private final class WitnessRuns extends StagedSearch {
        private final List<Configuration> alive;
        private final Iterator<Case> failedCases;

        WitnessRuns(List<Configuration> alive) {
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
                if (history.isPassed(on)
                        || excused.containsKey(on)
                        || !history.missing(alive, List.of(on)).isEmpty()) {
                    continue;
                }
                List<Configuration> witnesses = witnesses(on);
                if (witnesses.size() * budget.price(on.instance()) > budget.remaining()) {
                    excused.put(on, false);
                    continue;
                }
                await(Batch.of(Trial.all(witnesses, List.of(on))), result -> {
                    if (result.complete()) {
                        history.evaluate(witnesses, on);
                        excused.put(on, true);
                    }
                    nextCase();
                });
                return;
            }
        }

        /** The best configuration in reserve, and the two that are least like it: the default and the first that was dropped. */
        private List<Configuration> witnesses(Case on) {
            List<Configuration> candidates = substitutes(Integer.MAX_VALUE).stream()
                    .filter(c -> !history.has(new Trial(c, on)))
                    .toList();
            return IntStream.range(0, candidates.size())
                    .filter(i -> i == 0 || i > candidates.size() - WITNESSES)
                    .mapToObj(candidates::get)
                    .toList();
        }
    }
}
