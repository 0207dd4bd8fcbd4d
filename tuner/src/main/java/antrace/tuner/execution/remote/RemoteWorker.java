package antrace.tuner.execution.remote;

import static java.util.Objects.requireNonNull;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.core.thread.Threads;
import antrace.tuner.execution.process.ProcessLauncher;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Failure;
import antrace.tuner.output.SpoiltRuns;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.run.Outcome;
import antrace.tuner.targets.Artifacts;
import antrace.tuner.targets.WorkerContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The worker's side of a cluster. It runs each batch that reaches this JVM on the calling thread, and caches the
 * batches' artifacts.
 */
public final class RemoteWorker implements AutoCloseable {
    private final TemporaryFolder scratch = TemporaryFolder.create();
    private final ProcessLauncher launcher = new ProcessLauncher(scratch.path());
    private final Map<Object, FutureTask<?>> cache = new ConcurrentHashMap<>();
    private volatile boolean closed;

    /** Creates a worker that is closed when the JVM exits. */
    public static RemoteWorker forThisProcess() {
        RemoteWorker remoteWorker = new RemoteWorker();
        Runtime.getRuntime().addShutdownHook(new Thread(remoteWorker::close));
        return remoteWorker;
    }

    /**
     * Runs an encoded batch, and returns the encoded reply.
     *
     * @param artifacts fetches an artifact by its key; empty if the tuner did not offer it
     * @throws CancellationException if the worker is stopped meanwhile, since that may be what ended the runs
     */
    public byte[] serve(byte[] batch, Function<String, Optional<byte[]>> artifacts) {
        WorkerContext worker = new BatchContext(artifacts);
        List<Outcome> outcomes = new ArrayList<>();
        double seconds = 0;
        String error = "";
        boolean spoilsRuns = false;
        try {
            TaskBatch runs = MessageCodec.read(batch, TaskBatch.class);
            for (double spent = 0;
                    spent <= runs.seconds() && outcomes.size() < runs.tasks().size() && !closed; ) {
                long start = System.nanoTime();
                outcomes.add(runs.tasks().get(outcomes.size()).run(worker));
                double took = (double) (System.nanoTime() - start) / 1e9;
                seconds = Math.max(seconds, took);
                spent += took;
            }
        } catch (InputException | Failure e) {
            error = "on a worker, " + e.getMessage();
            spoilsRuns = e instanceof SpoiltRuns;
        }
        if (closed) {
            throw new CancellationException();
        }
        return MessageCodec.write(new BatchReply(outcomes, seconds, error, spoilsRuns));
    }

    public boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        closed = true;
        launcher.stopAll();
        scratch.close();
    }

    private final class BatchContext implements WorkerContext {
        private final Function<String, Optional<byte[]>> artifacts;

        BatchContext(Function<String, Optional<byte[]>> artifacts) {
            this.artifacts = artifacts;
        }

        @Override
        public <T> T object(String key, Class<T> type) {
            return once(key, type, () -> MessageCodec.read(artifacts.apply(key).orElseThrow(), type));
        }

        @Override
        public Path locate(Artifacts.File file) {
            return once(file, Path.class, () -> {
                Path path = file.path();
                boolean isHere = Files.isRegularFile(path) && Files.isReadable(path);
                return (isHere
                                && ArtifactRegistry.digest(path, file.executable())
                                        .equals(file.key()))
                        ? path
                        : copy(file);
            });
        }

        @Override
        public Path directory(Path folder) {
            return once(folder, Path.class, () -> {
                Path own = Files.isDirectory(folder) ? folder : mirrored(folder);
                AtomicFiles.createFolder(own);
                return own;
            });
        }

        @Override
        public ProcessLauncher launcher() {
            return launcher;
        }

        @Override
        public <T> T once(Object key, Class<T> type, Supplier<T> maker) {
            FutureTask<?> task = cache.computeIfAbsent(key, unused -> new FutureTask<>(maker::get));
            task.run();
            try {
                return type.cast(task.get());
            } catch (InterruptedException e) {
                throw new CancellationException();
            } catch (ExecutionException e) {
                // The engine may try the batch again.
                cache.remove(key, task);
                throw Threads.causeOf(e);
            }
        }

        /** Writes a local copy of the file. Copies keep their names and their paths relative to each other. */
        private Path copy(Artifacts.File file) {
            byte[] content = artifacts
                    .apply(file.key())
                    .orElseThrow(() -> new Failure(
                            file.path() + " is missing, and too large to send. Put it at that path on each machine."));
            Path copy = mirrored(file.path());
            try {
                Files.createDirectories(requireNonNull(copy.getParent()));
                boolean unused = Files.write(copy, content).toFile().setExecutable(file.executable());
                return copy;
            } catch (IOException e) {
                throw new Failure("cannot write " + copy + ": " + Words.reason(e) + ".", e);
            }
        }

        private Path mirrored(Path path) {
            return scratch.path().resolve(requireNonNull(path.getRoot()).relativize(path));
        }
    }
}
