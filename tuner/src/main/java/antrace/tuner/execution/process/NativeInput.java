package antrace.tuner.execution.process;

import com.sun.jna.Native;
import java.io.IOException;
import java.util.Arrays;

/** A pipe of the C library that is a program's standard input. */
final class NativeInput implements ProgramInput {
    private final int[] ends = new int[2];
    private boolean closed;

    NativeInput() throws IOException {
        if (Libc.pipe2(ends, Libc.O_CLOEXEC) != 0) {
            throw new IOException(Libc.strerror(Native.getLastError()));
        }
    }

    int readingEnd() {
        return ends[0];
    }

    @Override
    public void write(byte[] bytes) {
        byte[] rest = bytes;
        while (rest.length > 0 && !isClosed()) {
            long count = Libc.write(ends[1], rest, rest.length);
            if (count < 0 && Native.getLastError() != Libc.EINTR) {
                return;
            }
            rest = Arrays.copyOfRange(rest, (int) Math.max(0, count), rest.length);
        }
    }

    @Override
    public synchronized int unreadBytes() {
        int[] count = new int[1];
        return (closed || Libc.ioctl(ends[1], Libc.FIONREAD, count) != 0) ? 0 : count[0];
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Libc.close(ends[1]);
        }
    }

    private synchronized boolean isClosed() {
        return closed;
    }
}
