package antrace.tuner.execution.process;

import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The long-lived processes that wait for a request. A worker takes one for each run, so no more are started than run at once. */
final class IdleProcesses {
    private static final int EXIT_MILLISECONDS = 1000;

    private final Map<Invocation, Deque<LongLivedProcess>> waiting = new ConcurrentHashMap<>();

    /** A process of this program that can take a request. Empty if one must be started. */
    Optional<LongLivedProcess> take(Invocation invocation) {
        for (LongLivedProcess next = of(invocation).poll();
                next != null;
                next = of(invocation).poll()) {
            if (next.isUsable()) {
                return Optional.of(next);
            }
            next.stop();
        }
        return Optional.empty();
    }

    /** Keeps the process unless it has been stopped. The caller must not touch it again, since another worker may take it at once. */
    void add(Invocation invocation, LongLivedProcess process) {
        if (!process.isStopped()) {
            of(invocation).add(process);
        }
    }

    /** Ends the input of all the processes, gives them a moment to clean up and exit, and stops those that do not. Throws if one of them still had a reply to give. */
    void endAll() {
        List<LongLivedProcess> all = waiting.values().stream()
                .flatMap(own -> Stream.generate(own::poll).takeWhile(Objects::nonNull))
                .toList();
        all.forEach(LongLivedProcess::endInput);
        CompletableFuture.allOf(all.stream()
                        .map(process -> CompletableFuture.allOf(process.child.ending(), process.outputEnd))
                        .toArray(CompletableFuture<?>[]::new))
                .handle((done, thrown) -> true)
                .completeOnTimeout(false, EXIT_MILLISECONDS, TimeUnit.MILLISECONDS)
                .join();
        all.stream().filter(process -> !process.child.ending().isDone()).forEach(LongLivedProcess::stop);
        all.stream()
                .map(process -> process.replies)
                .filter(Replies::hasConflict)
                .findFirst()
                .ifPresent(replies -> {
                    throw replies.outOfStep();
                });
    }

    private Deque<LongLivedProcess> of(Invocation invocation) {
        return waiting.computeIfAbsent(invocation, unused -> new ConcurrentLinkedDeque<>());
    }
}
