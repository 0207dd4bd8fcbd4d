package antrace.tuner.search;

import java.util.Optional;

/**
 * Spends a budget on finding a good configuration. The session asks the search for a batch of trials, runs them, and
 * tells the search the results, until the search has nothing more to ask:
 *
 * <pre>{@code
 * for (Optional<Batch> batch = search.ask(); batch.isPresent(); batch = search.ask()) {
 *     search.tell(run(batch.get()));
 * }
 * }</pre>
 *
 * <p>The winner is the last incumbent that the search reports to its {@link SearchListener}. What a search asks and
 * reports must depend on its {@link SearchContext} and the results alone, because a resume repeats it from the stored
 * results.
 */
public interface Search {
    /** The next trials, or empty if the search has ended. Each batch is answered by one call of {@link #tell}. */
    Optional<Batch> ask();

    /** Takes the results of the last batch. The run history and the budget already include them. */
    void tell(BatchResult result);
}
