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

/**
 * Follows a long-lived process from a request to its reply, and stops the process at the run's limits. The run's time
 * counts from when the program reads the request, so that it leaves out the program's start.
 */
final class RequestWatcher {
    private static final double READ_POLL_SECONDS = 0.001;
    private static final double SAMPLE_SECONDS = 0.02;
    private static final double LEAST_SECONDS_TO_READ = 60;

    // After a malformed reply, a program that neither prints nor computes for this long is waiting for a request.
    private static final double IDLE_SECONDS = 3;
    private static final double IDLE_CPU_SHARE = 0.02;

    // How long a second reply is awaited, where there is reason to expect one.
    private static final double LEAST_CHECK_SECONDS = 0.02;
    private static final double LAST_CHECK_SECONDS = 2;

    private final LongLivedProcess process;
    private final Request request;
    private final Limits limits;
    private final UsageMeter memory;
    private final RunTimer timer = new RunTimer(System.nanoTime());

    /** The last time at which the request was seen unread, by the timer. */
    private double unreadAt;

    private double cpuBefore;
    private double cpuSeconds;
    private double activeAt;
    private double cpuWhenActive;
    private long bytesWhenActive;

    RequestWatcher(LongLivedProcess process, Request request, Limits limits) {
        this.process = process;
        this.request = request;
        this.limits = limits;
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
        try {
            if (limits.isSampled()) {
                process.tree.list().forEach(member -> ProcFiles.resetPeakMemory(member.pid()));
                cpuBefore = process.cpuSeconds();
            }
            CompletableFuture<Long> reply = process.send(request, listener);
            Future<?> event = CompletableFuture.anyOf(reply, process.child.ending(), listener.stopRequest());
            boolean wasSeenRead = awaitReading(event);
            Optional<Exit.Stop> stop = wasSeenRead ? awaitReply(event) : Optional.empty();
            if (!reply.isDone() && process.child.ending().isDone()) {
                // The program may have replied just before it exited.
                boolean unused = timer.hasEnded(process.outputEnd, RunTimer.LONGEST_WAIT_SECONDS);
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
            if (!staysUp) {
                process.stop();
            }
        }
    }

    /** Waits until the program has read the request. Returns false if the event comes first. */
    private boolean awaitReading(Future<?> event) throws InterruptedException, ExecutionException, ProtocolException {
        double longest = Math.max(LEAST_SECONDS_TO_READ, limits.wallSeconds());
        while (!timer.hasEnded(event, READ_POLL_SECONDS)) {
            double cpu = (limits.isSampled() && process.hasUnreadRequest()) ? process.cpuSeconds() : cpuBefore;
            if (!process.hasUnreadRequest()) {
                return true;
            }
            cpuBefore = cpu;
            unreadAt = timer.elapsed();
            if (limits.isSampled()) {
                memory.sample(process.tree.list());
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
    private Optional<Exit.Stop> awaitReply(Future<?> event) throws InterruptedException, ExecutionException {
        double pause = limits.isSampled() ? SAMPLE_SECONDS : RunTimer.LONGEST_WAIT_SECONDS;
        while (!timer.hasEnded(event, Math.min(pause, unreadAt + limits.wallSeconds() - timer.elapsed()))) {
            sample();
            if ((double) memory.peakBytes() > limits.bytes()) {
                return Optional.of(Exit.Stop.MEMORY);
            } else if (cpuSeconds >= limits.cpuSeconds()) {
                return Optional.of(Exit.Stop.CPU_TIME);
            } else if (timer.elapsed() - unreadAt >= limits.wallSeconds()) {
                return Optional.of(Exit.Stop.WALL_TIME);
            } else if (isIdleAfterMalformedReply()) {
                break;
            }
        }
        return Optional.empty();
    }

    private void sample() {
        if (limits.isSampled()) {
            memory.sample(process.tree.list());
            cpuSeconds = Math.max(cpuSeconds, process.cpuSeconds() - cpuBefore);
        }
    }

    /** Without this check, a program whose reply is not JSON and the tuner would wait for each other for ever. */
    private boolean isIdleAfterMalformedReply() {
        boolean isMalformed = process.replies.endsMalformed();
        double cpu = isMalformed ? process.cpuSeconds() : 0;
        if (!isMalformed
                || process.out.bytesRead() > bytesWhenActive
                || cpu > cpuWhenActive + IDLE_CPU_SHARE * IDLE_SECONDS) {
            activeAt = timer.elapsed();
            cpuWhenActive = cpu;
            bytesWhenActive = process.out.bytesRead();
        }
        return timer.elapsed() - activeAt > IDLE_SECONDS;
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
