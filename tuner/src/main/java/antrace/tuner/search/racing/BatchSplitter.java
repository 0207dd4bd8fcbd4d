package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.History;
import antrace.tuner.run.Case;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import java.util.List;
import java.util.Optional;

/**
 * Splits the missing trials of a race's step into batches. One large batch keeps the most workers busy; smaller batches
 * waste fewer runs.
 */
record BatchSplitter(SearchContext context, Optional<Capping> capping) {
    private static final int FIRST_TIMED_RUNS = 4;

    /**
     * The next batch out of {@code missing}, which must be ordered by case.
     *
     * @param runsPerBatch where failures are likely, the batch ends with the case that brings it to this many runs
     */
    List<Trial> next(List<Trial> missing, boolean raceBegins, int runsPerBatch) {
        if (missing.isEmpty()) {
            return missing;
        }
        List<Trial> batch = capping.map(c -> c.next(missing)).orElse(missing);
        if (context.problem().runsCanFail() && context.budget().runs() == 0) {
            return firstBatchOfTuning(batch);
        }
        if (context.budget().limit().isTimed()) {
            // A budget of seconds relies on estimated run times, so keep the batch small on an instance with few timed
            // runs.
            return firstCase(batch).stream()
                    .limit(Math.max(
                            FIRST_TIMED_RUNS,
                            context.budget().runsOn(batch.get(0).on().instance())))
                    .toList();
        }
        if (context.problem().runsCanFail() && (raceBegins || context.history().hasFailures())) {
            // A configuration that fails wastes its runs on the batch's later cases.
            int last = Math.min(runsPerBatch, batch.size()) - 1;
            return batch.subList(
                    0, last + firstCase(batch.subList(last, batch.size())).size());
        }
        return batch;
    }

    static List<Trial> firstCase(List<Trial> runs) {
        return runs.stream().takeWhile(run -> run.on().equals(runs.get(0).on())).toList();
    }

    /**
     * The tuning's very first batch, spread over configurations and cases. The tuning stops if its first runs all fail,
     * so those runs must not all use one instance or one configuration, which may be broken.
     */
    private static List<Trial> firstBatchOfTuning(List<Trial> missing) {
        List<Configuration> configurations =
                missing.stream().map(Trial::configuration).distinct().toList();
        List<Case> cases = missing.stream().map(Trial::on).distinct().toList();
        return Lists.generate(
                Math.min(configurations.size(), History.FIRST_RUNS),
                i -> new Trial(configurations.get(i), cases.get(i % cases.size())));
    }
}
