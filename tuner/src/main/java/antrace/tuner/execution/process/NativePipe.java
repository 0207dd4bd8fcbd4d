package antrace.tuner.execution.process;

import com.sun.jna.Native;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** A pipe of the C library, read as a stream. */
final class NativePipe extends InputStream {
    // POLLIN in both halves of the word, so that the byte order does not matter. The kernel overwrites the other half.
    private static final int READABLE = 0x00010001;

    private final int[] ends = new int[2];
    private boolean closed;

    NativePipe() throws IOException {
        if (Libc.pipe2(ends, Libc.O_CLOEXEC) != 0) {
            throw new IOException(Libc.strerror(Native.getLastError()));
        }
    }

    int writingEnd() {
        return ends[1];
    }

    /** The pipe's name, as the links in /proc/PID/fd show it. Empty once the pipe is closed. */
    synchronized Optional<String> name() {
        return closed
                ? Optional.empty()
                : ProcFiles.link(ProcessHandle.current().pid(), "fd/" + ends[0]);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        byte[] target = offset == 0 ? buffer : new byte[length];
        long count;
        do {
            count = Libc.read(ends[0], target, length);
        } while (count < 0 && Native.getLastError() == Libc.EINTR);
        if (count < 0) {
            throw new IOException(Libc.strerror(Native.getLastError()));
        }
        System.arraycopy(target, 0, buffer, offset, (int) count);
        return (count == 0 && length > 0) ? -1 : (int) count;
    }

    /** Blocks until a read would not, and takes nothing from the pipe. */
    void awaitBytes() {
        int[] request = {ends[0], READABLE};
        int ready;
        do {
            ready = Libc.poll(request, 1, -1);
        } while (ready < 0 && Native.getLastError() == Libc.EINTR);
    }

    /** Whether bytes wait to be read. This never blocks. */
    synchronized boolean hasUnreadBytes() {
        int[] count = new int[1];
        return !closed && Libc.ioctl(ends[0], Libc.FIONREAD, count) == 0 && count[0] > 0;
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Libc.close(ends[0]);
        }
    }
}
