package antrace.tuner.search;

/** Creates the searches of one revision of a strategy. */
public interface SearchFactory {
    /**
     * The strategy's revision, counted from 1. It must be raised with any change in what the search asks or decides, so
     * that a stored tuning is not replayed by a search that would depart from the stored log.
     */
    int revision();

    Search create(SearchContext context);

    /** Whether the search caps good configurations too, so that a capped run rules out no elite that it inherits. */
    default boolean capsGoodConfigurations(SearchProblem problem) {
        return false;
    }

    /** Whether a search that has ended should go on from its stored runs, since repeating its decisions would take long. */
    default boolean isSlowToReplay(SearchProblem problem) {
        return false;
    }
}
