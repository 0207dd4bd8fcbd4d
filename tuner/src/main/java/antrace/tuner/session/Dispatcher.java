package antrace.tuner.session;

import antrace.tuner.execution.Assignment;
import antrace.tuner.execution.CompletionQueue;
import antrace.tuner.execution.Pool;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.run.Outcome;
import antrace.tuner.store.RunTable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** The loop that makes the runs of any {@link Work} on a pool of workers. */
public final class Dispatcher {
    // A scheduler signals the processes of a job one after the other, so a solver can print its best cost so far and
    // exit a moment before the tuner is told to stop.
    private static final double DOUBTFUL_SECONDS = 0.7;

    private Dispatcher() {}

    /**
     * Returns once the work has finished. {@code stored} is where the work keeps its runs.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static void run(Work work, Pool workers, RunTable stored) {
        CompletionQueue<Assignment, Outcome> queue = workers.runs(run -> run);
        // One signal cuts short at most one run of each worker.
        Deque<Stopwatch> newest = new ArrayDeque<>();
        boolean hasPrograms = false;
        try {
            for (queue.add(work.ask()); !work.isFinished(); queue.add(work.ask())) {
                Map.Entry<Assignment, Outcome> ended = queue.next();
                work.tell(ended.getKey(), ended.getValue());
                hasPrograms |= ended.getKey().target().programFiles().isPresent();
                newest.add(Stopwatch.start());
                if (newest.size() > workers.count()) {
                    newest.remove();
                }
            }
        } catch (CancellationException e) {
            newest.removeIf(since -> since.seconds() >= DOUBTFUL_SECONDS);
            if (hasPrograms && !newest.isEmpty()) {
                stored.withdrawNewest(newest.size(), "the signal that stopped the tuner may have cut the run short");
            }
            throw e;
        }
    }
}
