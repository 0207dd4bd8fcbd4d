package antrace.tuner.execution.process;

import antrace.tuner.output.Failure;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program that Linux's posix_spawn has started. Waiting for it with wait4 gives its CPU time and its peak memory. */
final class NativeChild implements ChildProcess {
    // More than any C library needs for posix_spawn_file_actions_t or posix_spawnattr_t.
    private static final int STRUCT_BYTES = 1024;
    private static final int RUSAGE_LONGS = 18;
    private static final String SHELL = "/bin/sh";
    private static final long TUNER_PID = ProcessHandle.current().pid();
    private static final Pointer ATTRIBUTES = unblockingSignals();

    /** The tuner's environment, kept as bytes so that a variable in another encoding reaches the program unchanged. */
    private static final Map<String, byte[]> INHERITED = ProcFiles.environment(TUNER_PID);

    private final int pid;
    private final ProgramInput stdin;
    private final NativePipe stdout;
    private final NativePipe stderr;
    private final CompletableFuture<Ending> ending;

    private NativeChild(int pid, ProgramInput stdin, NativePipe stdout, NativePipe stderr) {
        this.pid = pid;
        this.stdin = stdin;
        this.stdout = stdout;
        this.stderr = stderr;
        this.ending = CompletableFuture.supplyAsync(this::await, ProcessLauncher.HELPERS);
    }

    static ChildProcess start(Invocation invocation, Map<String, Optional<String>> variables, Streams streams)
            throws IOException {
        List<NativePipe> pipes = new ArrayList<>();
        Optional<NativeInput> input = streams == Streams.WITH_INPUT ? Optional.of(new NativeInput()) : Optional.empty();
        try (CStrings environment = environment(variables)) {
            pipes.add(new NativePipe());
            pipes.add(new NativePipe());
            int pid = spawn(invocation, environment, input, pipes.get(0), pipes.get(streams == Streams.MERGED ? 0 : 1));
            return new NativeChild(
                    pid, input.isPresent() ? input.get() : ProgramInput.NONE, pipes.get(0), pipes.get(1));
        } catch (IOException e) {
            pipes.forEach(NativePipe::close);
            input.ifPresent(NativeInput::close);
            throw e;
        } finally {
            pipes.forEach(pipe -> Libc.close(pipe.writingEnd()));
            input.ifPresent(pipe -> Libc.close(pipe.readingEnd()));
        }
    }

    @Override
    public long pid() {
        return pid;
    }

    @Override
    public ProgramInput stdin() {
        return stdin;
    }

    @Override
    public InputStream stdout() {
        return stdout;
    }

    @Override
    public InputStream stderr() {
        return stderr;
    }

    @Override
    public CompletableFuture<Ending> ending() {
        return ending;
    }

    @Override
    public Set<String> pipes() {
        return Stream.of(stdout, stderr).flatMap(pipe -> pipe.name().stream()).collect(Collectors.toSet());
    }

    private static int spawn(
            Invocation invocation, CStrings environment, Optional<NativeInput> in, NativePipe out, NativePipe err)
            throws IOException {
        String directory = invocation.directory().toAbsolutePath().toString();
        try (Memory actions = new Memory(STRUCT_BYTES);
                CStrings paths = CStrings.of(List.of("/dev/null", directory))) {
            Libc.posix_spawn_file_actions_init(actions);
            try {
                in.ifPresentOrElse(
                        pipe -> Libc.posix_spawn_file_actions_adddup2(actions, pipe.readingEnd(), 0),
                        () -> Libc.posix_spawn_file_actions_addopen(actions, 0, paths.text(0), 0, 0));
                Libc.posix_spawn_file_actions_adddup2(actions, out.writingEnd(), 1);
                Libc.posix_spawn_file_actions_adddup2(actions, err.writingEnd(), 2);
                closeOtherFiles(actions);
                Libc.ADD_CHDIR.ifPresent(chdir -> chdir.invokeInt(new Object[] {actions, paths.text(1)}));
                List<String> prefix = Libc.ADD_CHDIR.isPresent()
                        ? List.of()
                        : List.of(SHELL, "-c", "cd \"$0\" && exec \"$@\"", directory);
                int[] pid = new int[1];
                int error = spawn(pid, prefix, invocation.words(), actions, environment);
                if (error == Libc.ENOEXEC) {
                    // As a shell would, run a file without a #! line as a shell script.
                    error = spawn(pid, List.of(SHELL), invocation.words(), actions, environment);
                }
                if (error != 0) {
                    throw new IOException(Libc.strerror(error));
                }
                return pid[0];
            } finally {
                Libc.posix_spawn_file_actions_destroy(actions);
            }
        }
    }

    /** Returns the error number, or 0 on success. */
    private static int spawn(int[] pid, List<String> prefix, List<String> words, Pointer actions, CStrings environment)
            throws IOException {
        List<String> all = new ArrayList<>(prefix);
        all.addAll(words);
        try (CStrings arguments = CStrings.of(all)) {
            return Libc.posix_spawn(
                    pid, arguments.text(0), actions, ATTRIBUTES, arguments.array(), environment.array());
        }
    }

    private static void closeOtherFiles(Pointer actions) {
        Libc.ADD_CLOSEFROM.ifPresentOrElse(
                closeFrom -> closeFrom.invokeInt(new Object[] {actions, 3}),
                () -> ProcFiles.numbersIn("self/fd")
                        .filter(descriptor -> descriptor > 2)
                        .forEach(descriptor -> Libc.posix_spawn_file_actions_addclose(actions, (int) descriptor)));
    }

    private static CStrings environment(Map<String, Optional<String>> variables) {
        Map<String, byte[]> all = new LinkedHashMap<>(INHERITED);
        variables.forEach((name, value) -> all.compute(
                name, (key, old) -> value.isPresent() ? (name + "=" + value.get()).getBytes(CStrings.ENCODING) : null));
        return new CStrings(List.copyOf(all.values()));
    }

    /** The JVM's threads block some signals, and a program must not inherit that. */
    private static Pointer unblockingSignals() {
        Memory attributes = new Memory(STRUCT_BYTES);
        Libc.posix_spawnattr_init(attributes);
        Libc.posix_spawnattr_setflags(attributes, Libc.POSIX_SPAWN_SETSIGMASK);
        return attributes;
    }

    private Ending await() {
        int[] status = new int[1];
        // A struct rusage starts with the user and the system time, each in seconds and microseconds, and the peak
        // resident memory in KB.
        long[] usage = new long[RUSAGE_LONGS];
        while (Libc.wait4(pid, status, 0, usage) < 0) {
            if (Native.getLastError() != Libc.EINTR) {
                throw new Failure("cannot learn how a run ended: " + Libc.strerror(Native.getLastError())
                        + ". Start the tuner from a program that does not ignore SIGCHLD.");
            }
        }
        int signal = status[0] & 0x7f;
        return new Ending(
                signal == 0 ? (status[0] >> 8) & 0xff : Exit.SIGNALS_FROM + signal,
                System.nanoTime(),
                (double) ((usage[0] + usage[2]) * 1_000_000 + usage[1] + usage[3]) / 1e6,
                usage[4] * 1024);
    }
}
