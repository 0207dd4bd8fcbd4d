package antrace.tuner.execution.process;

import antrace.core.text.Words;
import antrace.tuner.output.Failure;
import antrace.tuner.output.SpoiltRuns;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Follows the standard output of a long-lived process. It passes each line to the current run, except those that look
 * like replies, of which it picks the true one. A line counts as the reply at once only if the program is known to
 * reply with its set of fields. Otherwise it may be a log, and is a <i>candidate</i> until the program has ended the run.
 */
final class Replies {
    /** A line that looks like a reply, and the {@link System#nanoTime} at which it came. */
    record Candidate(String line, Request.LineKind.Reply form, long nanoTime) {}

    private static final int MOST_CANDIDATES = 2;

    private final Function<String, Request.LineKind> classifier;
    private final Set<Request.LineKind.Reply> confirmed;
    private final Deque<Candidate> candidates = new ArrayDeque<>();
    private final CompletableFuture<String> surplus = new CompletableFuture<>();
    private Optional<OutputListener> run = Optional.empty();
    private CompletableFuture<Long> awaited = CompletableFuture.completedFuture(0L);
    private CompletableFuture<Void> firstCandidate = new CompletableFuture<>();
    private String lastReply = "";
    private boolean endsMalformed;

    /** {@code confirmed} has the forms that have been the program's only reply to a request. All its processes share that set. */
    Replies(Function<String, Request.LineKind> classifier, Set<Request.LineKind.Reply> confirmed) {
        this.classifier = classifier;
        this.confirmed = confirmed;
    }

    /** Begins a run. The result completes with the {@link System#nanoTime} of its reply. */
    synchronized CompletableFuture<Long> expect(OutputListener listener) {
        run = Optional.of(listener);
        endsMalformed = false;
        candidates.clear();
        firstCandidate = new CompletableFuture<>();
        awaited = new CompletableFuture<>();
        return awaited;
    }

    synchronized void accept(String line) {
        long now = System.nanoTime();
        Request.LineKind kind = classifier.apply(line);
        if (!(kind instanceof Request.LineKind.Reply form)) {
            if (!awaited.isDone()) {
                log(line);
                endsMalformed = kind == Request.LineKind.Other.MALFORMED_REPLY;
            }
        } else if (awaited.isDone()) {
            if (!form.hasOtherFields() || confirmed.contains(form)) {
                surplus.complete(line);
            }
        } else if (confirmed.contains(form) && candidates.isEmpty()) {
            take(new Candidate(line, form, now));
        } else {
            add(new Candidate(line, form, now));
            if (confirmed.contains(form) && candidates.size() == 1 && !form.hasOtherFields()) {
                take(candidates.element());
            }
        }
    }

    /** Completes when the run has a candidate. */
    synchronized CompletableFuture<Void> firstCandidate() {
        return firstCandidate;
    }

    /** The lines that may be the reply. One with nothing but the protocol's fields makes logs of those with others. */
    synchronized List<Candidate> candidates() {
        return awaited.isDone() ? List.of() : List.copyOf(candidates);
    }

    /** Makes a candidate the reply. If {@code hasEndedRun}, the program was seen to print nothing after it. */
    synchronized void choose(Candidate reply, boolean hasEndedRun) {
        if (hasEndedRun) {
            confirmed.add(reply.form);
        }
        take(reply);
    }

    private void add(Candidate candidate) {
        boolean hasPlain = candidates.stream().anyMatch(earlier -> !earlier.form.hasOtherFields());
        if (candidate.form.hasOtherFields() && hasPlain) {
            return;
        }
        if (!candidate.form.hasOtherFields() && !hasPlain) {
            candidates.forEach(earlier -> log(earlier.line));
            candidates.clear();
        }
        candidates.add(candidate);
        if (candidates.size() > MOST_CANDIDATES) {
            log(candidates.remove().line);
        }
        endsMalformed = false;
        firstCandidate.complete(null);
    }

    private void take(Candidate reply) {
        run.ifPresent(listener -> listener.reply(reply.line));
        lastReply = reply.line;
        awaited.complete(reply.nanoTime);
    }

    private void log(String line) {
        run.ifPresent(listener -> listener.stdout(line));
    }

    /** Whether the reply to the last request has come. */
    synchronized boolean hasCome() {
        return awaited.isDone();
    }

    /** Whether a surplus reply has come that differs from the last run's, so that either may be the true one. */
    synchronized boolean hasConflict() {
        return surplus.isDone() && !surplus.join().equals(lastReply);
    }

    /** Completes with the first reply that no request was waiting for. */
    CompletableFuture<String> surplus() {
        return surplus;
    }

    /** Whether the run's last line so far looks like a reply that is written wrongly. */
    synchronized boolean endsMalformed() {
        return endsMalformed;
    }

    synchronized String lastReply() {
        return lastReply;
    }

    /** The error that ends a tuning once a reply may have been taken for that of another request. */
    Failure outOfStep() {
        return new SpoiltRuns(
                "the program has given more replies than it got requests, so stored costs may belong to other runs. The last two were "
                        + Words.quote(lastReply()) + " and " + Words.quote(surplus.getNow(""))
                        + ". Have it print one reply for each request, and its logs on standard error. Then pass --restart.");
    }
}
