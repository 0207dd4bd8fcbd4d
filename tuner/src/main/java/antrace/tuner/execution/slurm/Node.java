package antrace.tuner.execution.slurm;

import antrace.core.thread.Threads;
import antrace.tuner.output.Failure;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** One node of the allocation, with its job step, which is started again when it ends. */
final class Node {
    // The pause before a restart. Slurm's time limit ends the steps and the tuner at about the same time, and the tuner
    // should not restart the steps in between.
    private static final int PAUSE_MILLISECONDS = 1000;
    private static final int MOST_FAILURES = 4;

    final String label;
    final int slots;
    final List<String> command;
    private final Collection<Node> free;
    private final Consumer<String> warn;
    private Step step;
    private boolean restarting;
    private boolean closed;
    private int withheldSlots;
    private int failures;

    /** Starts the node's job step. The node adds itself to {@code free} once for each slot that is released. */
    Node(String label, int slots, List<String> command, Collection<Node> free, Consumer<String> warn) {
        this.label = label;
        this.slots = slots;
        this.command = command;
        this.free = free;
        this.warn = warn;
        this.step = new Step(command);
    }

    synchronized Step step() {
        return step;
    }

    synchronized boolean isGone() {
        return failures >= MOST_FAILURES;
    }

    /** Frees a slot. While the step is down, the node's slots are withheld, so that batches go to other nodes. */
    synchronized void release(boolean answered) {
        failures = (answered && !restarting) ? 0 : failures;
        if (!step.hasEnded()) {
            free.add(this);
            return;
        }
        withheldSlots++;
        if (!restarting) {
            restarting = true;
            Threads.start("antrace-restart", this::restart);
        }
    }

    synchronized void shutDown() {
        closed = true;
        step.shutDown();
    }

    private void restart() {
        try {
            while (mayRetry()) {
                Step next = new Step(command);
                if (next.hasStarted()) {
                    if (!next.node().equals(step().node())) {
                        warn.accept("the worker of node " + label + " has started again on "
                                + next.node().orElse("another node") + ", whose runs may now slow each other down.");
                    }
                    adopt(next);
                    return;
                }
            }
        } catch (InterruptedException | Failure e) {
            synchronized (this) {
                failures = MOST_FAILURES;
            }
        }
    }

    private boolean mayRetry() throws InterruptedException {
        Thread.sleep(PAUSE_MILLISECONDS);
        synchronized (this) {
            if (!closed) {
                failures++;
                warn.accept("the worker on node " + label + " of the allocation was lost, and its runs are repeated. "
                        + (isGone() ? "It keeps failing, so the node is left out." : "It is started again."));
            }
            return !closed && !isGone();
        }
    }

    private synchronized void adopt(Step next) {
        step = next;
        restarting = false;
        free.addAll(Collections.nCopies(withheldSlots, this));
        withheldSlots = 0;
        if (closed) {
            next.shutDown();
        }
    }
}
