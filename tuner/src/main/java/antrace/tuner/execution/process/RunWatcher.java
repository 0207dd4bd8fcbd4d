package antrace.tuner.execution.process;

import antrace.core.thread.Threads;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Follows one started program until it has exited and its output has ended, and stops it at its limits. */
final class RunWatcher {
    private static final double SAMPLE_SECONDS = 0.02;

    private final ChildProcess child;
    private final ProcessTree tree;
    private final Limits limits;
    private final RunTimer timer;
    private final UsageMeter meter;
    private final OutputReader out;
    private final OutputReader err;
    private final List<Future<?>> readers;
    private final CompletableFuture<?> stopRequest;
    private final Set<Exit.Note> notes = EnumSet.noneOf(Exit.Note.class);
    private double wallSeconds;

    /** {@code start} is the {@link System#nanoTime} at which the program was started. */
    RunWatcher(ChildProcess child, String mark, Limits limits, long start, OutputListener listener) {
        this.child = child;
        this.tree = new ProcessTree(child, mark);
        this.limits = limits;
        this.timer = new RunTimer(start);
        this.meter = new UsageMeter(child.pid());
        this.out = new OutputReader(child.stdout(), listener::stdout);
        this.err = new OutputReader(child.stderr(), listener::stderr);
        this.stopRequest = listener.stopRequest();
        this.readers = List.of(ProcessLauncher.HELPERS.submit(out), ProcessLauncher.HELPERS.submit(err));
    }

    /**
     * Waits for the run to end.
     *
     * @param firstLook the seconds after which the run's processes are first listed. The intervals then grow
     * @param onLook receives each list of the run's processes
     * @throws CancellationException if the thread is interrupted, after stopping the run
     */
    Exit watch(double firstLook, Consumer<List<ProcFiles.Stat>> onLook) {
        try {
            Optional<Exit.Stop> stop = awaitExit(firstLook, onLook);
            if (stop.isEmpty()) {
                stop = awaitEndOfOutput();
            }
            if (stop.isPresent()) {
                tree.stop();
                hasOutputEnded(RunTimer.LONGEST_WAIT_SECONDS);
            }
            return exit(stop);
        } catch (InterruptedException e) {
            tree.stop();
            throw new CancellationException();
        }
    }

    private Optional<Exit.Stop> awaitExit(double firstLook, Consumer<List<ProcFiles.Stat>> onLook)
            throws InterruptedException {
        double nextLook = firstLook;
        double nextSample = limits.isSampled() ? SAMPLE_SECONDS / 8 : Double.POSITIVE_INFINITY;
        Future<?> ending = CompletableFuture.anyOf(child.ending(), stopRequest);
        while (!hasEnded(ending, Math.min(Math.min(nextLook, nextSample), limits.wallSeconds()) - timer.elapsed())) {
            wallSeconds = timer.elapsed();
            if (wallSeconds >= nextLook) {
                onLook.accept(tree.list());
                nextLook = 1.5 * timer.elapsed();
            }
            if (wallSeconds >= nextSample) {
                meter.sample(tree.listRecent());
                // Sampling takes at most a tenth of a core, however many processes there are.
                nextSample = timer.elapsed()
                        + Math.max(
                                Math.min(SAMPLE_SECONDS, wallSeconds),
                                Math.min(RunTimer.LONGEST_WAIT_SECONDS, 10 * (timer.elapsed() - wallSeconds)));
            }
            Optional<Exit.Stop> stop = exceededLimit();
            if (stop.isPresent()) {
                return stop;
            }
        }
        if (!child.ending().isDone()) {
            wallSeconds = timer.elapsed();
            return Optional.of(Exit.Stop.REQUESTED);
        }
        wallSeconds = timer.secondsAt(Threads.await(child.ending()).nanoTime());
        return Optional.empty();
    }

    /** Processes that the program has left behind may still print its cost, or may hold its output open for ever. */
    private Optional<Exit.Stop> awaitEndOfOutput() throws InterruptedException {
        if (hasOutputEnded(limits.isSampled() ? SAMPLE_SECONDS / 8 : SAMPLE_SECONDS)) {
            return Optional.empty();
        }
        tree.addWriters();
        LateOutput late = new LateOutput(out, err, limits.wallSeconds());
        do {
            List<ProcFiles.Stat> processes = tree.list();
            meter.sample(processes);
            OrphanedProcesses orphans = OrphanedProcesses.of(processes);
            // A background job that holds only standard error open, such as a monitor or a server, cannot change the
            // result on standard output.
            if (readers.get(0).isDone()
                    && out.bytesRead() > 0
                    && !orphans.jobs().isEmpty()) {
                return exceededLimit();
            }
            LateOutput.Decision decision = late.decide(orphans, timer.elapsed());
            // A background job that computes is the solver, so the run's time includes that job's work.
            wallSeconds = Math.max(wallSeconds, late.jobsWorkedAt());
            if (late.hasSilenceTimedOut()) {
                notes.add(Exit.Note.KILLED_SILENT_PROCESSES);
            }
            if (exceededLimit().isPresent() || decision == LateOutput.Decision.ACCEPT) {
                return exceededLimit();
            } else if (decision == LateOutput.Decision.REFUSE) {
                return Optional.of(Exit.Stop.ENDLESS_OUTPUT);
            } else if (decision == LateOutput.Decision.KILL_JOBS) {
                orphans.killJobs();
            }
        } while (!hasOutputEnded(SAMPLE_SECONDS));
        return Optional.empty();
    }

    private Optional<Exit.Stop> exceededLimit() {
        if (stopRequest.isDone()) {
            return Optional.of(Exit.Stop.REQUESTED);
        }
        if ((double) meter.peakBytes() > limits.bytes()) {
            return Optional.of(Exit.Stop.MEMORY);
        }
        if (meter.cpuSeconds() >= limits.cpuSeconds()) {
            return Optional.of(Exit.Stop.CPU_TIME);
        }
        return wallSeconds >= limits.wallSeconds() ? Optional.of(Exit.Stop.WALL_TIME) : Optional.empty();
    }

    private Exit exit(Optional<Exit.Stop> stop) {
        Optional<ChildProcess.Ending> ending =
                child.ending().isDone() ? Optional.of(Threads.await(child.ending())) : Optional.empty();
        if (limits.isSampled() && ending.isPresent()) {
            meter.sample(tree.list());
            meter.finish(ending.get());
        }
        if (timer.wasSuspended()) {
            notes.add(Exit.Note.SUSPENDED);
        }
        double cpuSeconds = Math.max(
                meter.cpuSeconds(), ending.map(ChildProcess.Ending::cpuSeconds).orElse(0.0));
        return new Exit(
                ending.map(ChildProcess.Ending::status).orElse(-1),
                // A peak between two samples counts too, so that the outcome does not depend on when they were taken.
                (double) meter.peakBytes() > limits.bytes() ? Optional.of(Exit.Stop.MEMORY) : stop,
                new Exit.Usage(
                        wallSeconds,
                        child instanceof NativeChild ? OptionalDouble.of(cpuSeconds) : OptionalDouble.empty(),
                        (limits.isSampled() && meter.peakBytes() > 0)
                                ? OptionalLong.of(meter.peakBytes())
                                : OptionalLong.empty()),
                Set.copyOf(notes),
                out.end(),
                err.end());
    }

    private boolean hasOutputEnded(double seconds) throws InterruptedException {
        return hasEnded(readers.get(0), seconds) && hasEnded(readers.get(1), seconds);
    }

    private boolean hasEnded(Future<?> task, double seconds) throws InterruptedException {
        try {
            return timer.hasEnded(task, seconds);
        } catch (ExecutionException e) {
            tree.stop();
            throw Threads.causeOf(e);
        }
    }
}
