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
            Allocation.GPU_VARIABLES.forEach(builder.environment()::remove);
            process = builder.start();
        } catch (IOException e) {
            throw new Failure("cannot start srun. Put Slurm's commands on the PATH.", e);
        }
        to = new PrintWriter(process.outputWriter(StandardCharsets.US_ASCII), true);
        Threads.start("antrace-step", this::listen);
    }

    /** Waits until that is known. One that takes too long is ended. */
    boolean hasStarted() throws InterruptedException {
        boolean started = await(ready.completeOnTimeout(false, MINUTES_TO_START, TimeUnit.MINUTES));
        if (!started) {
            process.destroy();
        }
        return started;
    }

    /** The name of the node on which the agent has started, if Slurm has told it. */
    Optional<String> node() {
        return Optional.of(node).filter(name -> !name.isEmpty());
    }

    boolean hasEnded() {
        return ended;
    }

    /** Empty if the step ends first. */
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

    /** The agent then ends its runs and itself. */
    void dismiss() {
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
                Message.parse(line).ifPresent(this::hear);
            }
        } catch (IOException | IllegalArgumentException e) {
            // A reply may be lost with a broken line, so the step is given up, and its batches are sent again.
            dismiss();
        } finally {
            ended = true;
            ready.complete(false);
            replies.values().forEach(reply -> reply.complete(Optional.empty()));
        }
    }

    private void hear(Message message) {
        switch (message.kind) {
            case REPLY -> requireNonNull(replies.remove(message.id)).complete(Optional.of(message.content));
            // On a thread of its own, since a full pipe must not keep this one from reading.
            case NEED -> Threads.start("antrace-parcel", () -> send(message.id));
            default -> {
                node = new String(message.content, StandardCharsets.UTF_8);
                ready.complete(true);
            }
        }
    }

    private void send(String key) {
        try {
            Supplier<byte[]> packer = artifacts.get(key);
            (packer == null
                            ? new Message(Message.Kind.ABSENT, key)
                            : new Message(Message.Kind.PARCEL, key, packer.get()))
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
