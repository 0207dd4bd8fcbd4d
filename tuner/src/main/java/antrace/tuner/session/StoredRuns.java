package antrace.tuner.session;

import static java.util.Objects.requireNonNull;

import antrace.tuner.history.Phase;
import antrace.tuner.history.Run;
import antrace.tuner.history.RunKey;
import antrace.tuner.store.Store;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The runs that the store holds, from earlier launches and from this one. */
final class StoredRuns {
    private final Store store;
    private final Map<RunKey, Run> runs = new HashMap<>();

    /** For each training run of the earlier launches, how many training runs were stored before it. */
    private final Map<RunKey, Integer> arrivals = new HashMap<>();

    private final List<Run> earlierTraining;

    StoredRuns(Store store) {
        this.store = store;
        this.earlierTraining =
                store.earlier().map(history -> history.runs(Phase.TRAIN)).orElse(List.of());
        store.earlier().ifPresent(history -> history.runs().forEach(run -> runs.put(run.key(), run)));
        store.arrivals().forEach(key -> arrivals.put(key, arrivals.size()));
    }

    /** The training runs of the earlier launches, in the order in which they were asked for. */
    List<Run> earlierTraining() {
        return earlierTraining;
    }

    boolean has(RunKey key) {
        return runs.containsKey(key);
    }

    Run get(RunKey key) {
        return requireNonNull(runs.get(key));
    }

    /** Whether this run is one of the first {@code count} training runs that were stored. */
    boolean isAmongFirst(long count, RunKey key) {
        return arrivals.getOrDefault(key, Integer.MAX_VALUE) < count;
    }

    void add(Run run) {
        store.add(run);
        runs.put(run.key(), run);
    }

    void setTime(RunKey key, double seconds) {
        Run run = get(key);
        Run timed = new Run(
                run.configuration(), run.on(), run.position(), run.outcome().timed(seconds));
        store.updateTime(timed);
        runs.put(key, timed);
    }
}
