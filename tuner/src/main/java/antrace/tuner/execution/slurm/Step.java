package antrace.tuner.execution.slurm;

import static java.util.Objects.requireNonNull;

import antrace.core.thread.Threads;
import antrace.tuner.output.Failure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** A job step that runs an {@link Agent}, as the tuner sees it. */
final class Step {
    private static final int MINUTES_TO_START = 5;

    private final Process process;
    private final PrintWriter to;
    private final AtomicLong batches = new AtomicLong();
    private final Map<String, Supplier<byte[]>> artifacts = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<Optional<byte[]>>> replies = new ConcurrentHashMap<>();
    private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private volatile boolean ended;
    private volatile String node = "";

    Step(List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().keySet().removeIf(Allocation.PER_TASK_VARIABLES.asMatchPredicate());
            process = builder.start();
        } catch (IOException e) {
            throw new Failure("cannot start srun. Put Slurm's commands on the PATH.", e);
        }
        to = new PrintWriter(process.outputWriter(StandardCharsets.US_ASCII), true);
        Threads.start("antrace-step", this::listen);
    }

    /** Waits until the agent has started or failed to start. A step that takes too long to start is ended. */
    boolean hasStarted() throws InterruptedException {
        boolean started = await(ready.completeOnTimeout(false, MINUTES_TO_START, TimeUnit.MINUTES));
        if (!started) {
            process.destroy();
        }
        return started;
    }

    /** The name of the node on which the agent has started, if Slurm has reported it. */
    Optional<String> node() {
        return Optional.of(node).filter(name -> !name.isEmpty());
    }

    boolean hasEnded() {
        return ended;
    }

    /** Sends a batch to the agent and waits for the reply. Empty if the step ends first. */
    Optional<byte[]> exchange(byte[] batch, Map<String, Supplier<byte[]>> offered) throws InterruptedException {
        String id = String.valueOf(batches.incrementAndGet());
        CompletableFuture<Optional<byte[]>> reply = new CompletableFuture<>();
        artifacts.putAll(offered);
        replies.put(id, reply);
        if (ended) {
            return Optional.empty();
        }
        new Message(Message.Kind.BATCH, id, batch).send(to);
        return await(reply);
    }

    /** Closes the agent's standard input, upon which the agent stops its runs and exits. */
    void shutDown() {
        Threads.start("antrace-step", to::close);
    }

    void awaitEnd(long deadlineNanos) throws InterruptedException {
        if (!process.waitFor(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            process.destroy();
        }
    }

    private void listen() {
        try (BufferedReader from = process.inputReader(StandardCharsets.ISO_8859_1)) {
            for (String line = from.readLine(); line != null; line = from.readLine()) {
                Message.parse(line).ifPresent(this::handle);
            }
        } catch (IOException | IllegalArgumentException e) {
            // A corrupt line may have been a reply, so the step is shut down, and its batches are sent again.
            shutDown();
        } finally {
            ended = true;
            ready.complete(false);
            replies.values().forEach(reply -> reply.complete(Optional.empty()));
        }
    }

    private void handle(Message message) {
        switch (message.kind) {
            case REPLY -> requireNonNull(replies.remove(message.id)).complete(Optional.of(message.content));
            // The artifact is sent on a thread of its own, since a full pipe must not keep this thread from reading.
            case NEED -> Threads.start("antrace-artifact", () -> send(message.id));
            default -> {
                node = new String(message.content, StandardCharsets.UTF_8);
                ready.complete(true);
            }
        }
    }

    private void send(String key) {
        try {
            Supplier<byte[]> serializer = artifacts.get(key);
            (serializer == null
                            ? new Message(Message.Kind.ABSENT, key)
                            : new Message(Message.Kind.ARTIFACT, key, serializer.get()))
                    .send(to);
        } catch (RuntimeException | Error e) {
            replies.values().forEach(reply -> reply.completeExceptionally(e));
        }
    }

    private static <T> T await(CompletableFuture<T> future) throws InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw Threads.causeOf(e);
        }
    }
}
