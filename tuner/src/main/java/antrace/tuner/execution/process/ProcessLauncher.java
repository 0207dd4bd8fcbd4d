package antrace.tuner.execution.process;

import antrace.core.thread.Threads;
import antrace.tuner.output.Failure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Runs the processes of one tuning, from any number of threads. */
public final class ProcessLauncher {
    /** Threads that read output and wait for exits. */
    static final ExecutorService HELPERS = Executors.newCachedThreadPool(Threads.daemons("antrace-process"));

    // How long a signal that has reached a run may take to stop the tuner too.
    private static final int SIGNAL_MILLISECONDS = 500;
    private static final int MOST_SIGNALS = 5;
    // The first runs' processes are inspected early, to see which programs even a short run starts. Later runs are
    // inspected late, so that they are not slowed.
    private static final int CLOSELY_WATCHED_RUNS = 32;
    private static final double EARLY_LOOK_SECONDS = 0.0005;
    private static final double LATE_LOOK_SECONDS = 0.2;
    private static final int VFORK_DEPRECATED = 25;
    // bin/tuner sets LC_ALL for Java's sake, and passes the user's own value in this system property.
    private static final String USERS_LOCALE = "antrace.locale";

    private final String markPrefix;
    private final AtomicLong launches = new AtomicLong();
    private final StartedPrograms programs = new StartedPrograms();
    private final IdleProcesses idle = new IdleProcesses();
    private final Map<Invocation, Set<Request.LineKind.Reply>> replyForms = new ConcurrentHashMap<>();
    private volatile boolean mergesErrors;
    private volatile boolean stopped;

    /**
     * Kills every process that still carries this tuning's mark. The caller holds the folder's lock, so such a process
     * was left by an earlier tuner that was killed.
     */
    public ProcessLauncher(Path folder) {
        byte[] path = realPath(folder).toString().getBytes(StandardCharsets.UTF_8);
        markPrefix = UUID.nameUUIDFromBytes(path) + "/";
        killOrphans();
    }

    /**
     * Has the JDK start processes with vfork. Call this before the first process starts. By default the JDK starts a
     * helper before each process, which doubles the overhead of a short run.
     */
    public static void preferVfork() {
        if (System.getProperty("os.name").equals("Linux") && Runtime.version().feature() < VFORK_DEPRECATED) {
            System.getProperties().putIfAbsent("jdk.lang.Process.launchMechanism", "VFORK");
        }
    }

    /** The option that passes the user's own locale to another JVM. */
    static Optional<String> localeOption() {
        return Optional.ofNullable(System.getProperty(USERS_LOCALE)).map(locale -> "-D" + USERS_LOCALE + "=" + locale);
    }

    /** Ends all runs, after a moment in which they can clean up. */
    public void stopAll() {
        stopped = true;
        ProcessTree.stopMarked(markPrefix);
    }

    /** Ends the long-lived processes, and kills the processes that runs left behind in the background. */
    public void killOrphans() {
        try {
            idle.endAll();
        } finally {
            ProcessTree.killMarked(markPrefix);
        }
    }

    /** The files of the programs that runs were seen to start. Only Linux shows them. */
    public Set<Path> startedPrograms() {
        return programs.files();
    }

    /** Sends the standard error of all later runs to their standard output, which keeps the order of the two. */
    public void mergeErrors() {
        mergesErrors = true;
    }

    /**
     * Makes a run, and reads its output to the end. If a signal reached all the tuner's processes during the run, as
     * from Ctrl-C or a scheduler, the run is never returned. It is made again if the tuner survives that signal.
     *
     * @param listeners gives a new listener for each attempt
     * @throws IOException if the program cannot be started
     * @throws CancellationException if the thread is interrupted, after stopping the run
     */
    public <L extends OutputListener> Finished<L> run(Invocation invocation, Limits limits, Supplier<L> listeners)
            throws IOException {
        return unlessSignalled(() -> {
            L listener = listeners.get();
            return new Finished<>(attempt(invocation, limits, listener), listener);
        });
    }

    /**
     * Like {@link #run}, for a program that stays up and makes a run for each request. If a process that has made
     * earlier runs exits or passes the memory limit, those runs may be to blame, so a fresh process gets the request again.
     *
     * @throws java.net.ProtocolException if the program does not keep to one reply for each request
     */
    public <L extends OutputListener> Finished<L> ask(
            Invocation invocation, Request request, Limits limits, Supplier<L> listeners) throws IOException {
        return unlessSignalled(() -> {
            Optional<LongLivedProcess> used = idle.take(invocation);
            if (used.isPresent()) {
                Finished<L> run = ask(used.get(), request, limits, listeners.get());
                boolean hasCrashed =
                        run.exit.stop().isEmpty() && !used.get().replies.hasCome();
                if (stopped || !(hasCrashed || run.exit.wasStoppedBy(Exit.Stop.MEMORY))) {
                    idle.add(invocation, used.get());
                    return run;
                }
            }
            String mark = markPrefix + launches.incrementAndGet() + "/";
            LongLivedProcess fresh = new LongLivedProcess(
                    ChildProcess.start(invocation, variables(invocation, mark), ChildProcess.Streams.WITH_INPUT),
                    mark,
                    new Replies(
                            request.classifier(),
                            replyForms.computeIfAbsent(invocation, unused -> ConcurrentHashMap.newKeySet())));
            Finished<L> run = ask(fresh, request, limits, listeners.get());
            programs.look(fresh.tree.list());
            idle.add(invocation, fresh);
            return run;
        });
    }

    private static <L extends OutputListener> Finished<L> ask(
            LongLivedProcess process, Request request, Limits limits, L listener) throws IOException {
        return new Finished<>(new RequestWatcher(process, request, limits).watch(listener), listener);
    }

    @FunctionalInterface
    private interface Attempt<L> {
        Finished<L> make() throws IOException;
    }

    private <L> Finished<L> unlessSignalled(Attempt<L> attempt) throws IOException {
        // Loading the library must not count as the first run's time.
        Optional<String> unused = NativeSupport.unavailableReason();
        for (int signals = 0; signals < MOST_SIGNALS; signals++) {
            if (stopped) {
                throw new CancellationException();
            }
            SignalDetector detector = SignalDetector.get();
            Finished<L> run = attempt.make();
            if (run.exit.isStoppedFromOutside() || detector.wasSignalled()) {
                awaitInterrupt();
                if (detector.wasSignalled()) {
                    continue;
                }
            }
            return run;
        }
        throw new Failure(
                "signals keep reaching the tuner's processes, and cut the runs short. If the target sends them, as"
                        + " killall or kill 0 does, have it signal only its own children. The finished runs are stored.");
    }

    /** A finished run, with the listener that received its output. */
    public record Finished<L>(Exit exit, L listener) {}

    private Exit attempt(Invocation invocation, Limits limits, OutputListener listener) throws IOException {
        long number = launches.incrementAndGet();
        String mark = markPrefix + number + "/";
        Map<String, Optional<String>> variables = variables(invocation, mark);

        long start = System.nanoTime();
        ChildProcess child = ChildProcess.start(
                invocation, variables, mergesErrors ? ChildProcess.Streams.MERGED : ChildProcess.Streams.SEPARATE);
        return new RunWatcher(child, mark, limits, start, listener)
                .watch(number <= CLOSELY_WATCHED_RUNS ? EARLY_LOOK_SECONDS : LATE_LOOK_SECONDS, programs::look);
    }

    private static Map<String, Optional<String>> variables(Invocation invocation, String mark) {
        Map<String, Optional<String>> variables = new HashMap<>();
        String locale = System.getProperty(USERS_LOCALE);
        if (locale != null) {
            variables.put("LC_ALL", Optional.of(locale).filter(name -> !name.isEmpty()));
        }
        variables.put("PWD", Optional.of(invocation.directory().toString()));
        invocation.environment().forEach((name, value) -> variables.put(name, Optional.of(value)));
        variables.put(ProcessTree.MARK, Optional.of(mark));
        return variables;
    }

    private static void awaitInterrupt() {
        try {
            Thread.sleep(SIGNAL_MILLISECONDS);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    /** A resume may reach the folder by another path. */
    private static Path realPath(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder.toAbsolutePath().normalize();
        }
    }
}
