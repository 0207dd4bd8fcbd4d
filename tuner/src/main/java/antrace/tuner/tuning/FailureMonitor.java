package antrace.tuner.tuning;

import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.output.Failure;
import antrace.tuner.run.Case;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunFailure;
import antrace.tuner.run.Status;
import antrace.tuner.store.Store;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/** Stops a tuning whose target does not work, before the tuning spends the budget on failures. */
final class FailureMonitor {
    private static final int OUTAGE_RUNS = 30;
    private static final int OUTAGE_CASES = 5;

    private final Store store;
    private final TreeMap<Long, RunFailure> first = new TreeMap<>();
    private final Set<Integer> worked = new HashSet<>();
    private final List<Run> streak = new ArrayList<>();
    private final Set<Case> streakCases = new HashSet<>();
    private int shortRunsInStreak;
    private boolean streakHasWorked;
    private boolean rejected;

    FailureMonitor(Store store) {
        this.store = store;
        store.earlier().ifPresent(history -> history.fullTrainingRuns().forEach(this::note));
    }

    /** Must be called for each new training run, once the run is stored. */
    void see(Run run) {
        if (run.on().isShort()) {
            // A target may fail only because a run is short, so short runs prove no outage. Those within one are
            // withdrawn with it.
            shortRunsInStreak += streak.isEmpty() ? 0 : 1;
            return;
        }
        note(run);
        if (first.size() == History.FIRST_RUNS) {
            throw notWorking();
        }
        if (run.status() != Status.FAILED) {
            streak.clear();
            shortRunsInStreak = 0;
            streakCases.clear();
            streakHasWorked = false;
            return;
        }
        streak.add(run);
        streakCases.add(run.on());
        streakHasWorked |= worked.contains(run.configuration());
        if (streak.size() >= OUTAGE_RUNS && streakCases.size() >= OUTAGE_CASES && streakHasWorked) {
            // A full disk or a lost licence server is no fault of these configurations.
            store.runs().withdrawNewest(streak.size() + shortRunsInStreak, "the target had stopped working");
            throw new Failure(
                    "the target has stopped working: the last " + streak.size() + " runs all failed. In the last, "
                            + run.outcome().failure().orElseThrow().text()
                            + "\nThe earlier runs are stored. Once it works, the same command resumes, and makes these runs again.");
        }
    }

    /**
     * Throws if the search has ended and no configuration has worked. {@link #see} misses two such cases: a tuning with
     * fewer than {@link History#FIRST_RUNS} runs, and runs that were rejected (a cost of Inf) or passed the memory
     * limit.
     */
    void checkEnd() {
        if (worked.isEmpty() && (rejected || !first.isEmpty())) {
            throw rejected
                    ? new Failure(
                            "there is no winner: every configuration was rejected, failed or passed the memory limit. Narrow the space"
                                    + " or give an initial configuration that works, and pass --restart.")
                    : notWorking();
        }
    }

    private void note(Run run) {
        rejected |= run.status() == Status.REJECTED || run.status() == Status.MEMOUT;
        if (!run.outcome().lacksCost()) {
            worked.add(run.configuration());
        }
        if (run.position() <= History.FIRST_RUNS) {
            run.outcome().failure().ifPresent(fault -> first.put(run.position(), fault));
        }
    }

    private Failure notWorking() {
        return new Failure("the first " + Words.count(first.size(), "run") + " all failed. In the first, "
                + first.firstEntry().getValue().text() + "\nOnce it works, the same command starts afresh.");
    }
}
