package antrace.tuner.cli.serve;

import antrace.core.thread.Threads;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/** The lines of a stream, read by a thread of their own, since a signal cannot interrupt a read. */
final class InputLines {
    private final BlockingQueue<Optional<String>> lines = new ArrayBlockingQueue<>(1024);

    InputLines(InputStream in) {
        Thread reader = Threads.daemons("antrace-input").newThread(() -> read(in));
        reader.start();
    }

    /** Empty at the end of the input, or after a signal. */
    Optional<String> next() {
        try {
            return lines.take();
        } catch (InterruptedException e) {
            return Optional.empty();
        }
    }

    private void read(InputStream in) {
        try {
            try (BufferedReader reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
                for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                    lines.put(Optional.of(line));
                }
            } catch (IOException ignored) {
                // A broken pipe ends the input too.
            }
            lines.put(Optional.empty());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
