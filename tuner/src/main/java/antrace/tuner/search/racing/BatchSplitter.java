package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.history.History;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Cuts the runs that a step lacks into batches. One large batch keeps most workers busy; smaller ones waste less. */
record BatchSplitter(SearchContext context, Optional<Capping> capping) {
    private static final int FIRST_TIMED_RUNS = 4;

    /** The runs come case by case. */
    List<Trial> next(List<Trial> missing, boolean raceBegins) {
        if (missing.isEmpty()) {
            return missing;
        }
        List<Trial> batch = capping.map(c -> c.next(missing)).orElse(missing);
        if (context.problem().fallible() && context.budget().runs() == 0) {
            return opening(batch);
        }
        if (context.budget().limit().isTimed()) {
            // A budget of seconds rests on estimates, so it takes few runs on an instance new to it.
            return firstCase(batch).stream()
                    .limit(Math.max(
                            FIRST_TIMED_RUNS,
                            context.budget().runsOn(batch.get(0).on().instance())))
                    .toList();
        }
        // A configuration that fails should not be run again.
        return (context.problem().fallible() && (raceBegins || context.history().hasFailures()))
                ? firstCase(batch)
                : batch;
    }

    static List<Trial> firstCase(List<Trial> runs) {
        return runs.stream().takeWhile(run -> run.on().equals(runs.get(0).on())).toList();
    }

    /** The tuning stops if its first runs all fail, so one bad instance or configuration must not have them all. */
    private static List<Trial> opening(List<Trial> missing) {
        List<Configuration> configurations =
                missing.stream().map(Trial::configuration).distinct().toList();
        List<Case> cases = missing.stream().map(Trial::on).distinct().toList();
        return IntStream.range(0, Math.min(configurations.size(), History.FIRST_RUNS))
                .mapToObj(i -> new Trial(configurations.get(i), cases.get(i % cases.size())))
                .toList();
    }
}
