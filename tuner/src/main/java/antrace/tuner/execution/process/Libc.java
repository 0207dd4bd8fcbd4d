package antrace.tuner.execution.process;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Optional;

/**
 * The functions of Linux's C library that starting and following a program needs. Use them only if {@link NativeSupport} allows it.
 */
final class Libc {
    // These numbers are the same on all processors that NativeSupport allows.
    static final int O_CLOEXEC = 0x80000;
    static final int EINTR = 4;
    static final int ENOEXEC = 8;
    static final short POSIX_SPAWN_SETSIGMASK = 8;

    static final long FIONREAD = Platform.isPPC() ? 0x4004667f : 0x541b;

    /** Available since glibc 2.29. */
    static final Optional<com.sun.jna.Function> ADD_CHDIR = optional("posix_spawn_file_actions_addchdir_np");

    /** Available since glibc 2.34. */
    static final Optional<com.sun.jna.Function> ADD_CLOSEFROM = optional("posix_spawn_file_actions_addclosefrom_np");

    static {
        Native.register(Libc.class, NativeLibrary.getProcess());
    }

    private Libc() {}

    /** Does nothing but load this class, which throws a {@link LinkageError} if a function is missing. */
    static void load() {}

    static native int pipe2(int[] ends, int flags);

    static native long read(int descriptor, byte[] buffer, long count);

    static native long write(int descriptor, byte[] buffer, long count);

    static native int poll(int[] descriptorAndEvents, long count, int milliseconds);

    static native int ioctl(int descriptor, long request, int[] result);

    static native int clock_getcpuclockid(int pid, int[] clock);

    static native int clock_gettime(int clock, long[] time);

    static native int close(int descriptor);

    static native int wait4(int pid, int[] status, int options, long[] usage);

    static native String strerror(int error);

    static native int posix_spawn(
            int[] pid, Pointer path, Pointer actions, Pointer attributes, Pointer arguments, Pointer environment);

    static native int posix_spawn_file_actions_init(Pointer actions);

    static native int posix_spawn_file_actions_destroy(Pointer actions);

    static native int posix_spawn_file_actions_addopen(
            Pointer actions, int descriptor, Pointer path, int flags, int mode);

    static native int posix_spawn_file_actions_adddup2(Pointer actions, int from, int to);

    static native int posix_spawn_file_actions_addclose(Pointer actions, int descriptor);

    static native int posix_spawnattr_init(Pointer attributes);

    static native int posix_spawnattr_setflags(Pointer attributes, short flags);

    private static Optional<com.sun.jna.Function> optional(String name) {
        try {
            return Boolean.getBoolean("antrace.old-libc")
                    ? Optional.empty()
                    : Optional.of(NativeLibrary.getProcess().getFunction(name));
        } catch (UnsatisfiedLinkError e) {
            return Optional.empty();
        }
    }
}
