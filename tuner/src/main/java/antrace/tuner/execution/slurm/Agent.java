package antrace.tuner.execution.slurm;

import antrace.core.thread.Threads;
import antrace.tuner.execution.process.ProcessLauncher;
import antrace.tuner.execution.remote.RemoteWorker;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The worker JVM, one on each node. It runs each batch that arrives on standard input, and exits when standard input
 * ends.
 */
public final class Agent {
    private final PrintWriter out =
            new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.US_ASCII);
    private final RemoteWorker remoteWorker = RemoteWorker.forThisProcess();
    private final Map<String, CompletableFuture<Optional<byte[]>>> wanted = new ConcurrentHashMap<>();

    private Agent() {}

    public static void main(String[] arguments) throws IOException {
        ProcessLauncher.preferVfork();
        // Standard input and output are reserved for messages, so a Java target must not be able to use them.
        InputStream in = System.in;
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        try {
            new Agent().listen(new BufferedReader(new InputStreamReader(in, StandardCharsets.US_ASCII)));
        } finally {
            System.exit(0);
        }
    }

    private void listen(BufferedReader in) throws IOException {
        ExecutorService threads = Executors.newCachedThreadPool(Threads.daemons("antrace-worker"));
        new Message(
                        Message.Kind.READY,
                        "-",
                        System.getenv().getOrDefault("SLURMD_NODENAME", "").getBytes(StandardCharsets.UTF_8))
                .send(out);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            Message.parse(line).ifPresent(message -> {
                if (message.kind == Message.Kind.BATCH) {
                    threads.execute(() -> serve(message));
                } else {
                    Optional.ofNullable(wanted.remove(message.id))
                            .ifPresent(artifact -> artifact.complete(Optional.of(message.content)
                                    .filter(unused -> message.kind == Message.Kind.ARTIFACT)));
                }
            });
        }
    }

    private void serve(Message batch) {
        try {
            new Message(Message.Kind.REPLY, batch.id, remoteWorker.serve(batch.content, this::fetch)).send(out);
        } catch (RuntimeException | Error e) {
            // The tuner learns of the error only through this JVM's exit, and then sends the batch elsewhere.
            if (!remoteWorker.isClosed()) {
                e.printStackTrace(System.err);
                System.exit(1);
            }
        }
    }

    private Optional<byte[]> fetch(String key) {
        CompletableFuture<Optional<byte[]>> artifact = wanted.computeIfAbsent(key, unused -> new CompletableFuture<>());
        new Message(Message.Kind.NEED, key).send(out);
        return artifact.join();
    }
}
