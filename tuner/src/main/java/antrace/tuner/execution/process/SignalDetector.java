package antrace.tuner.execution.process;

import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * An idle child of the tuner that dies of any signal sent to all the tuner's processes, as by Ctrl-C or a scheduler. A
 * solver may trap that signal, print its best so far and exit 0 before Java has noticed anything. The idle child's
 * death reveals the signal at once.
 */
final class SignalDetector {
    // cat exits with the tuner, which holds its standard input open. GNU's env resets the signal handling, so that cat
    // dies even of a signal that the tuner ignores.
    private static final String SCRIPT = "env --default-signal true && exec env --default-signal cat; exec cat";
    private static final String SHELL = "/bin/sh";
    // SIGHUP, SIGINT, SIGQUIT, SIGKILL, SIGUSR1, SIGUSR2, SIGTERM and SIGXCPU, as a bit mask in the format of /proc.
    private static final long FATAL_SIGNALS = 0x804b07;

    private static @Nullable SignalDetector current;

    private final Optional<Process> process;

    private SignalDetector(Optional<Process> process) {
        this.process = process;
    }

    /** The shared detector. A new one is started if the previous one has died. */
    static synchronized SignalDetector get() throws IOException {
        if (current == null || current.process.filter(old -> !old.isAlive()).isPresent()) {
            ProcessBuilder builder = new ProcessBuilder(SHELL, "-c", SCRIPT)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            builder.environment().put("PATH", "/usr/bin:/bin:" + System.getenv().getOrDefault("PATH", ""));
            current =
                    new SignalDetector(new File(SHELL).canExecute() ? Optional.of(builder.start()) : Optional.empty());
        }
        return current;
    }

    boolean wasSignalled() {
        return process.filter(
                        child -> hasSignalPending(child) || (!child.isAlive() && child.exitValue() > Exit.SIGNALS_FROM))
                .isPresent();
    }

    private static boolean hasSignalPending(Process child) {
        String status = ProcFiles.text(child.pid(), "status");
        if (status.isEmpty() && NativeSupport.unavailableReason().isEmpty()) {
            // The idle child is gone from /proc, so Java is about to report how it ended.
            child.onExit().completeOnTimeout(child, 1, TimeUnit.SECONDS).join();
        }
        return ProcFiles.field(status, "ShdPnd")
                .filter(pending -> (Long.parseUnsignedLong(pending, 16) & FATAL_SIGNALS) != 0)
                .isPresent();
    }
}
