package antrace.tuner.execution.remote;

import antrace.core.collect.Lists;
import antrace.core.thread.Threads;
import antrace.tuner.execution.Assignment;
import antrace.tuner.execution.CompletionQueue;
import antrace.tuner.execution.Pool;
import antrace.tuner.output.Failure;
import antrace.tuner.output.SpoiltRuns;
import antrace.tuner.run.Outcome;
import antrace.tuner.targets.RemoteTask;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A pool whose runs are made on a cluster. A long run is sent on its own, and short runs are sent in batches. */
public final class ClusterPool implements Pool {
    private static final int LARGEST_BATCH = 200;
    private static final double ESTIMATE_DECAY = 0.8;
    // A batch is cut short once it has taken this many times as long as planned.
    private static final double OVERRUN_FACTOR = 3;

    private record PendingRun(
            RemoteTask remoteTask, Map<String, Supplier<byte[]>> artifacts, CompletableFuture<Outcome> outcome) {}

    private final Cluster cluster;
    private final int maxSlots;
    private final ArtifactRegistry artifacts = new ArtifactRegistry();
    private final Deque<PendingRun> waiting = new ArrayDeque<>();
    private final ExecutorService senders = Executors.newCachedThreadPool(Threads.daemons("antrace-batch-sender"));
    private int batchesInFlight;
    /**
     * The estimated time of a run. It rises at once and falls gradually, since a batch that is too long leaves other
     * workers idle.
     */
    private double runSeconds;

    private boolean closed;

    /** The pool uses at most {@code maxSlots} of the cluster's slots. Closing the pool closes the cluster. */
    public ClusterPool(Cluster cluster, int maxSlots) {
        this.cluster = cluster;
        this.maxSlots = maxSlots;
    }

    @Override
    public int count() {
        // Even with no slot left, one batch is still sent, which then waits for a worker or fails.
        return Math.max(1, Math.min(maxSlots, cluster.slots()));
    }

    @Override
    public <T> CompletionQueue<T, Outcome> runs(Function<T, Assignment> assignment) {
        return new CompletionQueue<>(2 * LARGEST_BATCH * count(), tasks -> submit(Lists.map(tasks, assignment)));
    }

    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        senders.shutdownNow();
        boolean interrupted = Thread.interrupted();
        cluster.close();
        Threads.stop(senders);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized List<CompletableFuture<Outcome>> submit(List<Assignment> runs) {
        List<CompletableFuture<Outcome>> outcomes = new ArrayList<>();
        for (Assignment run : runs) {
            Map<String, Supplier<byte[]>> own = new HashMap<>();
            PendingRun pending = new PendingRun(
                    run.target().remoteTask(run.job(), artifacts.artifacts(own)), own, new CompletableFuture<>());
            waiting.add(pending);
            outcomes.add(pending.outcome.thenApply(outcome -> run.target().remoteTaskEnded(run.job(), outcome)));
        }
        dispatch();
        return outcomes;
    }

    private synchronized void dispatch() {
        if (closed || waiting.isEmpty()) {
            return;
        }
        int slots = count();
        double fitting = runSeconds == 0 ? 1 : Math.max(1, cluster.batchSeconds() / runSeconds);
        int size = (int) Math.min(Math.min(LARGEST_BATCH, fitting), Math.ceil((double) waiting.size() / slots));
        for (; batchesInFlight < slots && !waiting.isEmpty(); batchesInFlight++) {
            List<PendingRun> batch = Stream.generate(waiting::remove)
                    .limit(Math.min(size, waiting.size()))
                    .toList();
            senders.execute(() -> send(batch));
        }
    }

    private void send(List<PendingRun> batch) {
        boolean replied = false;
        try {
            Map<String, Supplier<byte[]>> needed = new HashMap<>();
            batch.forEach(pending -> needed.putAll(pending.artifacts));
            BatchReply reply = MessageCodec.read(
                    cluster.exchange(
                            MessageCodec.write(new TaskBatch(
                                    Lists.map(batch, PendingRun::remoteTask), OVERRUN_FACTOR * cluster.batchSeconds())),
                            needed),
                    BatchReply.class);
            replied = true;
            onReply(
                    reply.seconds(),
                    reply.error().isEmpty() ? batch.subList(reply.outcomes().size(), batch.size()) : List.of());
            for (int i = 0; i < reply.outcomes().size(); i++) {
                batch.get(i).outcome.complete(reply.outcomes().get(i));
            }
            if (reply.spoilsRuns()) {
                throw new SpoiltRuns(reply.error());
            } else if (!reply.error().isEmpty()) {
                throw new Failure(reply.error()
                        + "\nThe finished runs are stored. Once that is fixed, the same command resumes.");
            }
        } catch (InterruptedException e) {
            batch.forEach(pending -> pending.outcome.cancel(false));
        } catch (RuntimeException | Error e) {
            batch.forEach(pending -> pending.outcome.completeExceptionally(e));
            if (!replied) {
                // The slot is free again, and other tunings may be waiting for it.
                onReply(0, List.of());
            }
        }
    }

    private synchronized void onReply(double seconds, List<PendingRun> notMade) {
        for (int i = notMade.size() - 1; i >= 0; i--) {
            waiting.addFirst(notMade.get(i));
        }
        batchesInFlight--;
        runSeconds = Math.max(seconds, ESTIMATE_DECAY * runSeconds + (1 - ESTIMATE_DECAY) * seconds);
        dispatch();
    }
}
