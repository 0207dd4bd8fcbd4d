package antrace.tuner.execution.remote;

import antrace.core.thread.Threads;
import antrace.tuner.execution.Assignment;
import antrace.tuner.execution.CompletionQueue;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.Outcome;
import antrace.tuner.output.Failure;
import antrace.tuner.target.RemoteTask;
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

/** A pool whose runs are made on a cluster. A long run travels alone, and short ones in batches. */
public final class ClusterPool implements Pool {
    private static final int LARGEST_BATCH = 200;
    private static final double FADING = 0.8;
    // A batch that takes so many times as long as planned is cut short.
    private static final double PATIENCE = 3;

    private record Order(
            RemoteTask remoteTask, Map<String, Supplier<byte[]>> artifacts, CompletableFuture<Outcome> outcome) {}

    private final Cluster cluster;
    private final int most;
    private final ArtifactRegistry artifacts = new ArtifactRegistry();
    private final Deque<Order> waiting = new ArrayDeque<>();
    private final ExecutorService couriers = Executors.newCachedThreadPool(Threads.daemons("antrace-courier"));
    private int underWay;
    /** Follows slower runs at once and quicker ones by degrees, since a batch that is too long leaves the others idle. */
    private double runSeconds;

    private boolean closed;

    /** It uses at most so many of the cluster's slots, and closes it. */
    public ClusterPool(Cluster cluster, int most) {
        this.cluster = cluster;
        this.most = most;
    }

    @Override
    public int count() {
        // With none left, one batch still goes out, to wait for a worker or to fail.
        return Math.max(1, Math.min(most, cluster.slots()));
    }

    @Override
    public <T> CompletionQueue<T, Outcome> runs(Function<T, Assignment> assignment) {
        return new CompletionQueue<>(
                2 * LARGEST_BATCH * count(),
                tasks -> submit(tasks.stream().map(assignment).toList()));
    }

    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        couriers.shutdownNow();
        boolean interrupted = Thread.interrupted();
        cluster.close();
        Threads.stop(couriers);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized List<CompletableFuture<Outcome>> submit(List<Assignment> runs) {
        List<CompletableFuture<Outcome>> outcomes = new ArrayList<>();
        for (Assignment run : runs) {
            Map<String, Supplier<byte[]>> own = new HashMap<>();
            Order order = new Order(
                    run.target().remoteTask(run.job(), artifacts.artifacts(own)), own, new CompletableFuture<>());
            waiting.add(order);
            outcomes.add(order.outcome);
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
        for (; underWay < slots && !waiting.isEmpty(); underWay++) {
            List<Order> batch = Stream.generate(waiting::remove)
                    .limit(Math.min(size, waiting.size()))
                    .toList();
            couriers.execute(() -> carry(batch));
        }
    }

    private void carry(List<Order> batch) {
        try {
            Map<String, Supplier<byte[]>> needed = new HashMap<>();
            batch.forEach(order -> needed.putAll(order.artifacts));
            BatchReply reply = MessageCodec.read(
                    cluster.exchange(
                            MessageCodec.write(new TaskBatch(
                                    batch.stream().map(Order::remoteTask).toList(), PATIENCE * cluster.batchSeconds())),
                            needed),
                    BatchReply.class);
            arrived(
                    reply.seconds(),
                    reply.trouble().isEmpty() ? batch.subList(reply.outcomes().size(), batch.size()) : List.of());
            for (int i = 0; i < reply.outcomes().size(); i++) {
                batch.get(i).outcome.complete(reply.outcomes().get(i));
            }
            if (!reply.trouble().isEmpty()) {
                throw new Failure(reply.trouble()
                        + "\nThe finished runs are stored. Once that is mended, the same command resumes.");
            }
        } catch (InterruptedException e) {
            batch.forEach(order -> order.outcome.cancel(false));
        } catch (RuntimeException | Error e) {
            batch.forEach(order -> order.outcome.completeExceptionally(e));
        }
    }

    private synchronized void arrived(double seconds, List<Order> notMade) {
        for (int i = notMade.size() - 1; i >= 0; i--) {
            waiting.addFirst(notMade.get(i));
        }
        underWay--;
        runSeconds = Math.max(seconds, FADING * runSeconds + (1 - FADING) * seconds);
        dispatch();
    }
}
