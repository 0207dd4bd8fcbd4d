package antrace.tuner.execution.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** A started program. Its streams end only when every process that inherited them has closed them. */
sealed interface ChildProcess permits NativeChild, PortableChild {
    /**
     * How the program ended. The CPU time and the memory include the children that it waited for, and are 0 if unknown.
     *
     * @param status its exit code, or 128 plus the signal that ended it
     * @param nanoTime when it ended, by {@link System#nanoTime}
     * @param peakBytes the most resident memory that any one of those processes had
     */
    record Ending(int status, long nanoTime, double cpuSeconds, long peakBytes) {}

    /** How a program's standard streams are connected. */
    enum Streams {
        /** It has no input, and two outputs. */
        SEPARATE,
        /** It has no input, and its standard error goes to its standard output. */
        MERGED,
        /** It has an input that the tuner writes, and two outputs. */
        WITH_INPUT
    }

    /**
     * Starts a program through the C library if this system allows that, and otherwise through {@link ProcessBuilder}.
     *
     * @param variables changes to the tuner's environment; an empty value removes the variable
     */
    static ChildProcess start(Invocation invocation, Map<String, Optional<String>> variables, Streams streams)
            throws IOException {
        return NativeSupport.unavailableReason().isEmpty()
                ? NativeChild.start(invocation, variables, streams)
                : PortableChild.start(invocation, variables, streams);
    }

    long pid();

    ProgramInput stdin();

    InputStream stdout();

    InputStream stderr();

    CompletableFuture<Ending> ending();

    /** The names under which /proc shows the program's output pipes. Closed pipes and unknown names are left out. */
    Set<String> pipes();
}
