package antrace.tuner.cli.solve;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.output.AtomicFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Writes the CSV rows of {@code solve --trace} as they come. Values are numbers and column names are plain words, so
 * nothing needs quoting.
 */
final class TraceFile implements AutoCloseable {
    private static final int DIGITS = 10;

    private final Path file;
    private final Writer out;
    private boolean headerWritten;

    TraceFile(Path file) {
        this.file = file;
        try {
            this.out = Files.newBufferedWriter(file);
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(file, e);
        }
    }

    void add(long seed, Map<String, Number> row) {
        try {
            if (!headerWritten) {
                out.write("seed," + String.join(",", row.keySet()) + "\n");
                headerWritten = true;
            }
            out.write(seed + ","
                    + Lists.join(",", row.values(), value -> Numbers.format(value.doubleValue(), DIGITS))
                    + "\n");
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(file, e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(file, e);
        }
    }
}
