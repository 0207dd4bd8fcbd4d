package antrace.tuner.session;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import antrace.tuner.search.Trial;
import antrace.tuner.store.RunTable;
import antrace.tuner.targets.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The trials that the session has accepted and whose results the search has not been told yet. A trial without a stored
 * result becomes a job.
 */
final class TrialQueue {
    private final RunTable stored;
    private final ConfigurationIds ids;

    /** The place of each queued trial in the order asked. The order does not depend on the number of workers. */
    private final Map<Trial, Long> positions = new HashMap<>();

    /** The positions of the jobs that have no result yet. */
    private final Map<RunKey, Long> unfinished = new HashMap<>();

    /** The unfinished jobs without which the session cannot go on. */
    private final Set<RunKey> awaited = new HashSet<>();

    private final List<Job> toStart = new ArrayList<>();
    private final Predicate<Trial> isKnownToWork;
    private double committedRuns;

    TrialQueue(RunTable stored, ConfigurationIds ids, Predicate<Trial> isKnownToWork) {
        this.isKnownToWork = isKnownToWork;
        this.stored = stored;
        this.ids = ids;
        this.committedRuns = Lists.sum(stored.of(Phase.TRAIN), run -> run.on().fidelity());
    }

    /** How many full runs the stored and the queued runs are worth. The budget must cover them all. */
    double committedRuns() {
        return committedRuns;
    }

    /** How many full runs those of these trials are worth that are neither stored nor queued. */
    double worthOfNew(List<Trial> trials) {
        return trials.stream()
                .filter(trial -> !positions.containsKey(trial) && !stored.has(ids.of(trial)))
                .mapToDouble(trial -> trial.on().fidelity())
                .sum();
    }

    /**
     * Appends trials to the queue. Their positions are numbered after the {@code toldRuns} trials that have left the
     * queue and the trials that are still queued.
     */
    void add(List<Trial> trials, Map<Trial, Cap> caps, long toldRuns) {
        for (Trial trial : trials) {

            long position = toldRuns + positions.size() + 1;
            RunKey key = ids.of(trial);
            if (positions.putIfAbsent(trial, position) == null && !stored.has(key)) {
                committedRuns += trial.on().fidelity();
                unfinished.put(key, position);
                toStart.add(new Job(
                        trial.configuration(),
                        key.configuration(),
                        trial.on(),
                        Optional.ofNullable(caps.get(trial)),
                        isKnownToWork.test(trial)));
            }
        }
    }

    /** Makes {@link #isWaiting} true until all these queued trials have results. */
    void await(List<Trial> trials) {
        trials.stream().map(ids::of).filter(unfinished::containsKey).forEach(awaited::add);
    }

    boolean isWaiting() {
        return !awaited.isEmpty();
    }

    /** The jobs that have been queued since the last call. */
    List<Job> takeJobs() {
        List<Job> jobs = List.copyOf(toStart);
        toStart.clear();
        return jobs;
    }

    /** Takes the result of a job, and returns the run that is to be stored. */
    Run finish(Job job, Outcome outcome) {
        awaited.remove(job.key());
        return new Run(
                Phase.TRAIN,
                job.id(),
                job.on(),
                requireNonNull(unfinished.remove(job.key()), "This job is not under way."),
                outcome);
    }

    /** Takes out a trial whose result has been told. */
    void remove(Trial trial) {
        positions.remove(trial);
    }
}
