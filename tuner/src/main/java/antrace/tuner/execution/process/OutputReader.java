package antrace.tuner.execution.process;

import antrace.core.text.Words;
import antrace.tuner.output.Failure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Reads one stream of a process to its end, in constant memory. It passes each line to a consumer, and keeps the
 * stream's last bytes.
 */
final class OutputReader implements Runnable {
    /** A longer line is shortened to this many bytes from its start, followed by its last {@link #KEPT} bytes. */
    static final int LONGEST_LINE = 1 << 16;

    private static final int KEPT = 4096;

    private final InputStream stream;
    private final Consumer<String> lines;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private byte[] lineEnd = new byte[0];
    private byte[] end = new byte[0];
    private long bytesRead;
    private volatile boolean busy = true;

    OutputReader(InputStream stream, Consumer<String> lines) {
        this.stream = stream;
        this.lines = lines;
    }

    @Override
    public void run() {
        byte[] buffer = new byte[2 * KEPT];
        try (stream) {
            for (int count = read(buffer); count >= 0; count = read(buffer)) {
                keep(buffer, count);
                split(buffer, count);
            }
        } catch (IOException e) {
            throw new Failure("cannot read a run's output: " + Words.reason(e) + ".", e);
        }
        endLine();
    }

    /** False while the reader waits for more output. On a busy machine, output may lie in the pipe long before the reader wakes. */
    boolean isBusy() {
        return (stream instanceof NativePipe pipe && pipe.hasUnreadBytes()) || busy;
    }

    synchronized long bytesRead() {
        return bytesRead;
    }

    synchronized String end() {
        return new String(end, StandardCharsets.UTF_8).replace("\0", "");
    }

    /** Makes {@link #end} start here, for the next run of a long-lived process. */
    synchronized void clearEnd() {
        end = new byte[0];
    }

    private int read(byte[] buffer) throws IOException {
        busy = false;
        if (stream instanceof NativePipe pipe) {
            // Bytes leave the pipe only while the reader counts as busy, so none is ever out of sight.
            pipe.awaitBytes();
            busy = true;
        }
        int count = stream.read(buffer);
        busy = true;
        return count;
    }

    private synchronized void keep(byte[] buffer, int count) {
        bytesRead += count;
        end = lastBytes(end, buffer, 0, count);
    }

    /** A carriage return ends a line too: progress bars use it. */
    private void split(byte[] buffer, int count) {
        int start = 0;
        for (int at = 0; at <= count; at++) {
            if (at == count || buffer[at] == '\n' || buffer[at] == '\r') {
                int fitting = Math.min(at - start, LONGEST_LINE - line.size());
                line.write(buffer, start, fitting);
                if (start + fitting < at) {
                    lineEnd = lastBytes(lineEnd, buffer, start + fitting, at);
                }
                start = at + 1;
                if (at < count) {
                    endLine();
                }
            }
        }
    }

    private void endLine() {
        if (line.size() == 0) {
            return;
        }
        String start = line.toString(StandardCharsets.UTF_8);
        String rest = new String(lineEnd, StandardCharsets.UTF_8);
        // If the middle of the line is dropped, the digits beside the gap are dropped too, since they may be only part
        // of a number.
        lines.accept(
                lineEnd.length < KEPT
                        ? start + rest
                        : start.replaceFirst("[\\d.eE+-]{0,40}$", "") + " ... "
                                + rest.replaceFirst("^[\\d.eE+-]{0,40}", ""));
        line.reset();
        lineEnd = new byte[0];
    }

    /** Appends the buffer's range to {@code earlier}, and returns the last {@link #KEPT} bytes of the result. */
    private static byte[] lastBytes(byte[] earlier, byte[] buffer, int from, int to) {
        int fresh = Math.min(to - from, KEPT);
        int old = Math.min(earlier.length, KEPT - fresh);
        byte[] last = Arrays.copyOfRange(earlier, earlier.length - old, earlier.length + fresh);
        System.arraycopy(buffer, to - fresh, last, old, fresh);
        return last;
    }
}
