package antrace.tuner.execution.process;

import antrace.core.text.Words;
import antrace.tuner.output.Failure;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/** Follows the standard output of a long-lived process. It passes the lines up to each reply to the current run, and notices surplus replies. */
final class Replies {
    private final Function<String, Request.LineKind> classifier;
    private Consumer<String> run = line -> {};
    private CompletableFuture<Long> awaited = CompletableFuture.completedFuture(0L);
    private final CompletableFuture<String> surplus = new CompletableFuture<>();
    private String lastReply = "";
    private boolean endsMalformed;

    Replies(Function<String, Request.LineKind> classifier) {
        this.classifier = classifier;
    }

    /** Begins a run. The result completes with the {@link System#nanoTime} of its reply. */
    synchronized CompletableFuture<Long> expect(Consumer<String> listener) {
        run = listener;
        endsMalformed = false;
        awaited = new CompletableFuture<>();
        return awaited;
    }

    synchronized void accept(String line) {
        long now = System.nanoTime();
        Request.LineKind kind = classifier.apply(line);
        if (awaited.isDone()) {
            if (kind == Request.LineKind.REPLY) {
                surplus.complete(line);
            }
            return;
        }
        run.accept(line);
        endsMalformed = kind == Request.LineKind.MALFORMED_REPLY;
        if (kind == Request.LineKind.REPLY) {
            lastReply = line;
            awaited.complete(now);
        }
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
        return new Failure(
                "the program has given more replies than it got requests, so stored costs may belong to other runs. The last two were "
                        + Words.quote(lastReply()) + " and " + Words.quote(surplus.getNow(""))
                        + ". Have it print one reply for each request, and its logs on standard error. Then pass --restart.");
    }
}
