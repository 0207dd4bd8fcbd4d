package antrace.tuner.execution.process;

import antrace.core.text.Words;
import antrace.core.thread.Threads;
import java.net.ProtocolException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Decides when a long-lived program has ended its run, where no reply of a known form shows that: its last result may be
 * a log, or it may have printed none. The run has ended once the program waits for a request. Where that cannot be
 * seen, the program's input is closed, so that it exits when it is done.
 */
final class EndOfRun {
    private static final double SECONDS_TO_SEE_WAITING = 0.3;
    // Without a reply, a program that waits for a request, or is idle after a malformed reply, gets this long.
    private static final double STALLED_SECONDS = 3;
    // A program need not exit at the end of its input. It is done if it neither prints nor computes for this long.
    private static final double SILENT_SECONDS = 10;
    private static final double IDLE_CPU_SECONDS = 0.06;
    // A reply that comes this soon after the end of the input was flushed by the program's exit.
    private static final double FLUSH_SECONDS = 0.5;

    private final LongLivedProcess process;
    private final Replies replies;
    private double firstCandidateAt = Double.NaN;
    private double stalledAt = Double.POSITIVE_INFINITY;
    private double readCutOffAt = Double.POSITIVE_INFINITY;
    private double busyAt;
    private double activeAt;
    private double cpuWhenActive;
    private long bytesWhenActive;
    private boolean wasWaiting;
    private boolean isSeenWaiting;

    EndOfRun(LongLivedProcess process) {
        this.process = process;
        this.replies = process.replies;
    }

    /** Called again and again until the reply has come, with the seconds since the request. */
    boolean isReached(double now) {
        boolean hasCandidate = !replies.candidates().isEmpty();
        noteActivity(now, replies.endsMalformed() || process.isInputEnded());
        if (process.isInputEnded()) {
            return hasCandidate && now - activeAt > SILENT_SECONDS;
        }
        // The reader may still hold what the program has printed before it began to wait, so one look is not enough.
        boolean isWaiting = (hasCandidate || now >= RunTimer.LONGEST_WAIT_SECONDS)
                && process.awaitsInput()
                && !process.out.isBusy();
        isSeenWaiting = hasCandidate && isWaiting && wasWaiting;
        wasWaiting = isWaiting;
        busyAt = isWaiting ? busyAt : now;
        firstCandidateAt = (hasCandidate && Double.isNaN(firstCandidateAt)) ? now : firstCandidateAt;
        if (replies.endsMalformed() && !hasCandidate) {
            return now - activeAt > STALLED_SECONDS;
        }
        if (!hasCandidate && now - busyAt > STALLED_SECONDS) {
            stalledAt = now;
            process.endInput();
        } else if (!isWaiting && now - firstCandidateAt > SECONDS_TO_SEE_WAITING) {
            readCutOffAt = process.isReading() ? now : readCutOffAt;
            process.endInput();
        }
        return isSeenWaiting;
    }

    /** The seconds by which the run's limit is put off, so that a reply that has come in time is not lost to this check. */
    double grace() {
        return replies.candidates().isEmpty() ? 0 : 1 + SECONDS_TO_SEE_WAITING;
    }

    /**
     * Picks the reply among the candidates, once the run has ended or has reached a limit.
     *
     * @throws ProtocolException if the reply is unclear, or was not flushed
     */
    void settle(double now, boolean isStopped) throws ProtocolException {
        Optional<Integer> status = Optional.of(process.child.ending())
                .filter(CompletableFuture::isDone)
                .map(ending -> Threads.await(ending).status());
        if (status.isPresent() && now - stalledAt >= 0 && now - stalledAt < FLUSH_SECONDS) {
            throw new ProtocolException(
                    "it waited for the next request, but no reply had come. Print a reply to each request, and flush"
                            + " the output after it, as with fflush(stdout) in C.");
        }
        List<Replies.Candidate> candidates = replies.candidates();
        if (candidates.isEmpty()) {
            return;
        }
        Replies.Candidate last = candidates.get(candidates.size() - 1);
        // A program that does not expect the end of its input fails there, as Python's input() does.
        boolean hasEnded =
                !isStopped && (isSeenWaiting || status.orElse(0) == 0 || Math.abs(now - readCutOffAt) < FLUSH_SECONDS);
        // A line with other fields that is followed by a crash or a timeout was a log.
        if (!hasEnded && last.form().hasOtherFields()) {
            return;
        }
        if (candidates.size() > 1) {
            throw new ProtocolException(
                    "it replied twice, " + Words.quote(candidates.get(0).line()) + " and " + Words.quote(last.line())
                            + ". Have it print its logs on standard error.");
        }
        replies.choose(last, !isStopped);
    }

    private void noteActivity(double now, boolean matters) {
        double cpu = matters ? process.cpuSeconds() : 0;
        if (!matters || process.out.bytesRead() > bytesWhenActive || cpu > cpuWhenActive + IDLE_CPU_SECONDS) {
            activeAt = now;
            cpuWhenActive = cpu;
            bytesWhenActive = process.out.bytesRead();
        }
    }
}
