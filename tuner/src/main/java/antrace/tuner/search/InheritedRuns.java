package antrace.tuner.search;

import antrace.core.space.Configuration;
import java.util.List;
import java.util.Optional;

/**
 * The runs that an earlier revision of a strategy made, and from which a new search continues. They are already in the
 * new search's run history, and charged to its budget.
 *
 * @param trials in the order in which they were asked for
 * @param elites the earlier revision's best configurations, its incumbent first. Empty only if there are no trials
 */
public record InheritedRuns(List<Trial> trials, List<Configuration> elites) {
    public static final InheritedRuns NONE = new InheritedRuns(List.of(), List.of());

    public boolean isEmpty() {
        return trials.isEmpty();
    }

    public Optional<Configuration> incumbent() {
        return elites.stream().findFirst();
    }
}
