package antrace.tuner.search;

/** One revision of a strategy. */
public interface SearchFactory {
    /**
     * Counts from 1. It must be raised with any change in what the search asks or decides, so that a stored tuning is not
     * replayed by a search that would depart from its log.
     */
    int revision();

    Search create(SearchContext context);
}
