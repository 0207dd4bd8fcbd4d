package antrace.tuner.execution.process;

import antrace.core.collect.Lists;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.regex.Pattern;

/** A started program that makes one run after the other, each for a {@link Request}. One worker uses it at a time. */
final class LongLivedProcess {
    // A pipe holds at least this much, so a shorter request never blocks its writer.
    private static final int PIPE_BYTES = 4096;

    private static final Pattern READING = Pattern.compile("(?:\\w+_)?pipe_(?:read|wait)\\S*");
    private static final Pattern WAITING_FOR_OTHERS = Pattern.compile("\\w*futex\\S*|do_wait\\S*");
    private static final long FIRST_AUDIT = 4;
    private static final long REQUESTS_BETWEEN_AUDITS = 100;
    private static final double SHORTEST_AUDIT_SECONDS = 0.002;
    private static final double LONGEST_AUDIT_SECONDS = 2;

    final ChildProcess child;
    final ProcessTree tree;
    final Replies replies;
    final OutputReader out;
    final OutputReader err;

    /** Completes when both of the program's outputs have ended. */
    final CompletableFuture<Void> outputEnd;

    private CompletableFuture<Void> written = CompletableFuture.completedFuture(null);
    private long requests;
    private boolean stopped;
    private boolean isInputEnded;
    private double busySeconds;
    private long nextAudit = FIRST_AUDIT;

    LongLivedProcess(ChildProcess child, String mark, Replies replies) {
        this.child = child;
        this.tree = new ProcessTree(child, mark);
        this.replies = replies;
        this.out = new OutputReader(child.stdout(), replies::accept);
        // The order of lines on two streams is unknown, so no line of standard error can be assigned to a run.
        this.err = new OutputReader(child.stderr(), line -> {});
        this.outputEnd = CompletableFuture.allOf(
                CompletableFuture.runAsync(out, ProcessLauncher.HELPERS),
                CompletableFuture.runAsync(err, ProcessLauncher.HELPERS));
    }

    /** Sends a request. The result completes with the {@link System#nanoTime} of its reply. */
    CompletableFuture<Long> send(Request request, OutputListener listener) {
        requests++;
        out.clearEnd();
        err.clearEnd();
        CompletableFuture<Long> reply = replies.expect(listener);
        byte[] bytes = (request.line() + "\n").getBytes(StandardCharsets.UTF_8);
        if (bytes.length <= PIPE_BYTES) {
            child.stdin().write(bytes);
        } else {
            written = CompletableFuture.runAsync(() -> child.stdin().write(bytes), ProcessLauncher.HELPERS);
        }
        return reply;
    }

    /** Whether the process has had an earlier request than the current one. */
    boolean isReused() {
        return requests > 1;
    }

    /** Whether the program has yet to read the last request. One unread byte does not count, since a JSON parser may stop before the line end. */
    boolean hasUnreadRequest() {
        return child.stdin().unreadBytes() > 1;
    }

    /**
     * Notes a run's time, and returns how long to listen for a surplus reply before the next request. That is 0 after
     * most runs, and now and then twice the time of a usual run.
     */
    double auditSeconds(double runSeconds) {
        busySeconds += runSeconds;
        if (requests < nextAudit) {
            return 0;
        }
        nextAudit = requests + Math.min(3 * requests, REQUESTS_BETWEEN_AUDITS);
        return Math.max(SHORTEST_AUDIT_SECONDS, Math.min(LONGEST_AUDIT_SECONDS, 2 * busySeconds / (double) requests));
    }

    /** Whether the process can take another request. Throws if its last run has turned out to have had two different replies. */
    boolean isUsable() {
        if (replies.hasConflict()) {
            stop();
            throw replies.outOfStep();
        }
        return !isInputEnded && !replies.surplus().isDone() && !child.ending().isDone();
    }

    /** The CPU time that the program's processes have used so far. Only Linux shows it. */
    double cpuSeconds() {
        return Lists.sum(tree.listRecent(), process -> exactOwnSeconds(process) + process.childSeconds());
    }

    /**
     * Whether the program can only be waiting for a request: a thread reads an empty pipe, and all others wait for each
     * other. False if that cannot be seen, as with an event loop or outside Linux.
     */
    boolean awaitsInput() {
        List<String> waits = waits();
        return waits.stream().anyMatch(READING.asMatchPredicate())
                && waits.stream().allMatch(READING.asMatchPredicate().or(WAITING_FOR_OTHERS.asMatchPredicate()))
                && !hasUnreadRequest();
    }

    /** Whether any of the program's threads is reading an empty pipe. */
    boolean isReading() {
        return waits().stream().anyMatch(READING.asMatchPredicate());
    }

    private List<String> waits() {
        return tree.listRecent().stream()
                .flatMap(process -> ProcFiles.waits(process.pid()))
                .toList();
    }

    boolean isInputEnded() {
        return isInputEnded;
    }

    /** Ends the program's input, which tells it to exit. */
    void endInput() {
        isInputEnded = true;
        // A descriptor must not be closed while a thread writes to it.
        Future<?> unused = written.whenComplete((done, thrown) -> child.stdin().close());
    }

    boolean isStopped() {
        return stopped;
    }

    void stop() {
        stopped = true;
        endInput();
        tree.stop();
    }

    /** /proc counts in hundredths of a second, which is too coarse for short runs. */
    private static double exactOwnSeconds(ProcFiles.Stat process) {
        int[] clock = new int[1];
        long[] time = new long[2];
        boolean isRead = NativeSupport.unavailableReason().isEmpty()
                && Libc.clock_getcpuclockid((int) process.pid(), clock) == 0
                && Libc.clock_gettime(clock[0], time) == 0;
        return isRead ? (double) time[0] + (double) time[1] / 1e9 : process.ownSeconds();
    }
}
