package antrace.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Another tuner in a process of its own. Its messages to the benchmark are the lines that hold an @ and a tab. */
final class PeerProcess implements AutoCloseable {
    private final Process process;
    private final BufferedReader from;
    private final PrintWriter to;
    private final StringBuilder log = new StringBuilder();

    PeerProcess(Path folder, Object... command) throws IOException {
        this.process = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        this.from = process.inputReader(StandardCharsets.UTF_8);
        this.to = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
    }

    void send(Stream<?> words) {
        to.println(words.map(Object::toString).collect(joining("\t")));
    }

    List<String> receive() {
        try {
            for (String line = from.readLine(); line != null; line = from.readLine()) {
                if (line.contains("@\t")) {
                    return List.of(line.substring(line.indexOf("@\t") + 2).split("\t", -1));
                }
                log.append(line).append('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new IllegalStateException("The peer ended: " + log.substring(Math.max(0, log.length() - 800)));
    }

    @Override
    public void close() {
        process.destroy();
    }
}
