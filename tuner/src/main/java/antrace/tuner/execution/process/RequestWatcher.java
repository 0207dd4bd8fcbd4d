package antrace.tuner.execution.process;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.core.thread.Threads;
import java.net.ProtocolException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Follows a long-lived process from a request to its reply, and stops the process at the run's limits. The run's time
 * counts from when the program reads the request, so that it leaves out the program's start.
 */
final class RequestWatcher {
    private static final double READ_POLL_SECONDS = 0.001;
    private static final double SAMPLE_SECONDS = 0.02;
    private static final double LEAST_SECONDS_TO_READ = 60;

    // Each sample reads several files. This keeps all workers' samples together at a small share of a core.
    private static final double SECONDS_PER_SAMPLER = 0.001;
    private static final AtomicInteger SAMPLERS = new AtomicInteger();

    // How long a second reply is awaited, where there is reason to expect one.
    private static final double LEAST_CHECK_SECONDS = 0.02;
    private static final double LAST_CHECK_SECONDS = 2;

    private final LongLivedProcess process;
    private final Request request;
    private final Limits limits;
    private final UsageMeter memory;
    private final EndOfRun end;
    private RunTimer timer = new RunTimer(System.nanoTime());

    /** The last time at which the request was seen unread, by the timer. */
    private double unreadAt;

    private double cpuBefore;
    private double cpuSeconds;

    RequestWatcher(LongLivedProcess process, Request request, Limits limits) {
        this.process = process;
        this.request = request;
        this.limits = limits;
        this.end = new EndOfRun(process);
        this.memory = new UsageMeter(process.child.pid());
    }

    /**
     * Makes the run. The process is stopped unless it has replied and may take another request.
     *
     * @return an exit with the status 0 if the program has replied
     * @throws ProtocolException if the program has broken the protocol in this run
     * @throws CancellationException if the thread is interrupted
     */
    Exit watch(OutputListener listener) throws ProtocolException {
        boolean staysUp = false;
        SAMPLERS.incrementAndGet();
        try {
            if (limits.isSampled()) {
                process.tree.listRecent().forEach(member -> ProcFiles.resetPeakMemory(member.pid()));
                cpuBefore = process.cpuSeconds();
            }
            // The run begins here, however long those readings have taken.
            timer = new RunTimer(System.nanoTime());
            CompletableFuture<Long> reply = process.send(request, listener);
            CompletableFuture<?> event = CompletableFuture.anyOf(reply, process.child.ending(), listener.stopRequest());
            boolean wasSeenRead = awaitReading(CompletableFuture.anyOf(event, process.replies.firstCandidate()));
            Optional<Exit.Stop> stop =
                    (wasSeenRead || process.replies.firstCandidate().isDone()) ? awaitReply(event) : Optional.empty();
            if (!reply.isDone()) {
                if (process.child.ending().isDone()) {
                    // The program may have replied just before it exited.
                    boolean unused = timer.hasEnded(process.outputEnd, RunTimer.LONGEST_WAIT_SECONDS);
                }
                end.settle(
                        timer.elapsed() - unreadAt,
                        stop.isPresent() || listener.stopRequest().isDone());
                stop = reply.isDone() ? exceededLimit(timer.secondsAt(reply.join())) : stop;
            }
            Exit exit = exit(reply, listener.stopRequest().isDone() ? Optional.of(Exit.Stop.REQUESTED) : stop);
            if (reply.isDone() && exit.stop().isEmpty()) {
                refuseSecondReply(
                        !wasSeenRead && unreadAt > 0,
                        process.auditSeconds(exit.usage().wallSeconds()));
                staysUp = !request.isLast();
            }
            return exit;
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw Threads.causeOf(e);
        } finally {
            SAMPLERS.decrementAndGet();
            if (!staysUp) {
                process.stop();
            }
        }
    }

    /** Waits until the program has read the request. Returns false if the event comes first. */
    private boolean awaitReading(Future<?> event) throws InterruptedException, ExecutionException, ProtocolException {
        double longest = Math.max(LEAST_SECONDS_TO_READ, limits.wallSeconds());
        double nextSample = 0;
        while (!timer.hasEnded(event, READ_POLL_SECONDS)) {
            double now = timer.elapsed();
            if (!process.hasUnreadRequest()) {
                return true;
            }
            unreadAt = now;
            if (limits.isSampled() && now >= nextSample) {
                double cpu = process.cpuSeconds();
                cpuBefore = process.hasUnreadRequest() ? cpu : cpuBefore;
                memory.sample(process.tree.listRecent());
                nextSample = now + SECONDS_PER_SAMPLER * (SAMPLERS.get() - 1);
            }
            if ((double) memory.peakBytes() > limits.bytes()) {
                return false;
            }
            if (unreadAt > longest && !timer.wasSuspended()) {
                throw new ProtocolException(
                        "it did not read its request from standard input within " + Numbers.format(longest) + " s.");
            }
        }
        return false;
    }

    /** Waits for the event. Returns the limit at which the run must be stopped, if one is reached first. */
    private Optional<Exit.Stop> awaitReply(CompletableFuture<?> event) throws InterruptedException, ExecutionException {
        Future<?> eventOrCandidate = CompletableFuture.anyOf(event, process.replies.firstCandidate());
        while (!event.isDone()) {
            double pause = Math.max(SAMPLE_SECONDS, SECONDS_PER_SAMPLER * SAMPLERS.get());
            boolean hasCandidate = eventOrCandidate.isDone();
            double wait = hasCandidate
                    ? Math.max(READ_POLL_SECONDS, SECONDS_PER_SAMPLER * SAMPLERS.get())
                    : limits.isSampled() ? pause : RunTimer.LONGEST_WAIT_SECONDS;
            if (timer.hasEnded(
                    hasCandidate ? event : eventOrCandidate,
                    Math.min(wait, unreadAt + limits.wallSeconds() + end.grace() - timer.elapsed()))) {
                continue;
            }
            sample();
            Optional<Exit.Stop> stop = exceededLimit(timer.elapsed() - end.grace());
            if (stop.isPresent() || end.isReached(timer.elapsed() - unreadAt)) {
                return stop;
            }
        }
        return Optional.empty();
    }

    private Optional<Exit.Stop> exceededLimit(double now) {
        if ((double) memory.peakBytes() > limits.bytes()) {
            return Optional.of(Exit.Stop.MEMORY);
        } else if (cpuSeconds >= limits.cpuSeconds()) {
            return Optional.of(Exit.Stop.CPU_TIME);
        }
        return Optional.of(Exit.Stop.WALL_TIME).filter(stop -> now - unreadAt >= limits.wallSeconds());
    }

    private void sample() {
        if (limits.isSampled()) {
            memory.sample(process.tree.listRecent());
            cpuSeconds = Math.max(cpuSeconds, process.cpuSeconds() - cpuBefore);
        }
    }

    private Exit exit(CompletableFuture<Long> reply, Optional<Exit.Stop> stop) {
        double wallSeconds = Math.max(0, (reply.isDone() ? timer.secondsAt(reply.join()) : timer.elapsed()) - unreadAt);
        sample();
        Optional<ChildProcess.Ending> ending = Optional.of(process.child.ending())
                .filter(CompletableFuture::isDone)
                .map(Threads::await);
        ending.ifPresent(own -> cpuSeconds = Math.max(cpuSeconds, own.cpuSeconds() - cpuBefore));
        return new Exit(
                reply.isDone() ? 0 : ending.map(ChildProcess.Ending::status).orElse(0),
                (double) memory.peakBytes() > limits.bytes() ? Optional.of(Exit.Stop.MEMORY) : stop,
                new Exit.Usage(
                        wallSeconds,
                        limits.isSampled() ? OptionalDouble.of(cpuSeconds) : OptionalDouble.empty(),
                        memory.peakBytes() > 0 ? OptionalLong.of(memory.peakBytes()) : OptionalLong.empty()),
                timer.wasSuspended() ? Set.of(Exit.Note.SUSPENDED) : Set.of(),
                process.out.end(),
                process.err.end());
    }

    /**
     * Replies carry no number, so one reply too many would shift all later ones to the wrong runs. If the program has sent one, each later request stays unread until its supposed reply comes. A wrapper that reads ahead hides that, so there are regular audits too.
     *
     * @param cameWithReading whether the request was still unread when last seen before the reply
     */
    private void refuseSecondReply(boolean cameWithReading, double auditSeconds)
            throws InterruptedException, ExecutionException, ProtocolException {
        CompletableFuture<String> surplus = process.replies.surplus();
        if (!process.isReused() && process.hasUnreadRequest()) {
            throw new ProtocolException(
                    "it replied " + Words.quote(process.replies.lastReply()) + " before it had read a request.");
        }
        boolean mayBeAhead = cameWithReading && process.isReused();
        double until = timer.elapsed() + auditSeconds;
        if (request.isLast()) {
            process.endInput();
            until += LAST_CHECK_SECONDS;
        } else if (mayBeAhead || !process.isReused()) {
            until += Math.max(LEAST_CHECK_SECONDS, mayBeAhead ? 2 * unreadAt : 0);
        }
        while (timer.elapsed() < until && !surplus.isDone() && !process.outputEnd.isDone()) {
            boolean unused = timer.hasEnded(process.outputEnd, Math.min(LEAST_CHECK_SECONDS, until - timer.elapsed()));
        }
        if (surplus.isDone() && (mayBeAhead || auditSeconds > 0)) {
            throw process.replies.outOfStep();
        }
        if (surplus.isDone()) {
            throw new ProtocolException("it replied twice, " + Words.quote(process.replies.lastReply()) + " and "
                    + Words.quote(surplus.join()) + ". Have it print its logs on standard error.");
        }
    }
}
