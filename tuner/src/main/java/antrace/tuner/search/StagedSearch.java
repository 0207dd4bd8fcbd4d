package antrace.tuner.search;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A search that consists of stages, such as races, each of which is itself a {@link Search}. A subclass is a state
 * machine whose states are its methods. Each such method either calls {@code await} once, naming the method that
 * follows, or returns without calling it, which ends the search.
 *
 * <pre>{@code
 * private void nextRace() {
 *     if (budget.remainingRuns() > 0) {
 *         await(new Race(...), this::nextRace);
 *     }
 * }
 * }</pre>
 */
public abstract class StagedSearch implements Search {
    private static final class SingleBatch implements Search {
        private final Batch batch;
        private @Nullable BatchResult result;

        SingleBatch(Batch batch) {
            this.batch = batch;
        }

        @Override
        public Optional<Batch> ask() {
            return result == null ? Optional.of(batch) : Optional.empty();
        }

        @Override
        public void tell(BatchResult told) {
            result = told;
        }
    }

    private @Nullable Search stage;
    private @Nullable Runnable next = this::start;

    /** Called at the first {@link #ask}. */
    protected abstract void start();

    /**
     * Delegates {@link #ask} and {@link #tell} to {@code nextStage} until that stage has ended, and then calls
     * {@code then}.
     */
    protected final void await(Search nextStage, Runnable then) {
        if (next != null) {
            throw new IllegalStateException("A search can await only one stage at a time.");
        }
        stage = nextStage;
        next = then;
    }

    /** Asks for this batch, and then hands its result to {@code then}. */
    protected final void await(Batch batch, Consumer<BatchResult> then) {
        SingleBatch single = new SingleBatch(batch);
        await(single, () -> then.accept(requireNonNull(single.result)));
    }

    @Override
    public final Optional<Batch> ask() {
        while (true) {
            Optional<Batch> batch = stage == null ? Optional.empty() : stage.ask();
            if (batch.isPresent() || next == null) {
                return batch;
            }
            Runnable state = next;
            stage = null;
            next = null;
            state.run();
        }
    }

    @Override
    public final void tell(BatchResult result) {
        requireNonNull(stage, "No batch was asked for.").tell(result);
    }
}
