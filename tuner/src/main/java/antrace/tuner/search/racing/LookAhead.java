package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Cap;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BatchResult;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Starts runs of a race's next step while the current step ends, so that workers do not wait for its slowest run. Such
 * runs are charged to the budget even if the test in between drops their configuration, whatever the number of workers.
 */
final class LookAhead {
    // A race with smaller steps belongs to a small tuning, which cannot spare runs for dropped configurations.
    private static final int SMALLEST_STEP = 40;

    private final SearchContext context;
    private final RaceRules rules;

    /** The trials that have been started ahead. The race must ask for each of them. */
    private List<Trial> started = List.of();

    private boolean awaitsStarted;

    LookAhead(SearchContext context, RaceRules rules) {
        this.context = context;
        this.rules = rules;
    }

    /** With capping, a budget of seconds or failing runs, which runs are worth making depends on the runs before. */
    boolean isPossible() {
        return rules.runsBetweenTests() >= SMALLEST_STEP
                && rules.capping().isEmpty()
                && !context.budget().limit().countsSeconds()
                && !context.history().hasFailures();
    }

    /** What the started trials of dropped configurations will take from the budget. */
    double priceOfDropped(List<Configuration> alive) {
        return Lists.count(outstanding(), trial -> !alive.contains(trial.configuration()))
                * context.budget().price();
    }

    /** The started trials that have no result yet. None, if a lowered budget has no room for them. */
    List<Trial> outstanding() {
        List<Trial> open = Lists.filter(started, trial -> !context.history().has(trial));
        return open.size() <= context.budget().remainingRuns() ? open : List.of();
    }

    /** A batch that waits for these trials and the outstanding ones, and starts the {@code next} trials after them. */
    Batch batch(List<Trial> trials, Map<Trial, Cap> caps, List<Trial> next) {
        List<Trial> awaited = Stream.concat(outstanding().stream(), trials.stream())
                .distinct()
                .toList();
        awaitsStarted = !outstanding().isEmpty();
        started = next;
        // The awaited trials come first, so that workers take them first.
        return new Batch(awaited, caps, next.isEmpty() ? next : Lists.distinct(Lists.concat(awaited, next)));
    }

    /** Has a target's evaluator, if there is one, also give costs to the last batch's runs of dropped configurations. */
    void evaluate(BatchResult result) {
        if (awaitsStarted) {
            context.history().evaluateByCase(List.copyOf(result.outcomes().keySet()));
        }
    }
}
