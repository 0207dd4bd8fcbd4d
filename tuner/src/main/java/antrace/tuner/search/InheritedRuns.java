package antrace.tuner.search;

import antrace.core.space.Configuration;
import java.util.List;
import java.util.Optional;

/**
 * The runs that an earlier search made, such as one of another revision, and from which a new search continues. They are already in the
 * new search's run history, and charged to its budget.
 *
 * @param trials in the order in which they were asked for
 * @param elites the earlier search's best configurations, its incumbent first. Empty only if there are no trials
 * @param hadEnded whether the earlier search had come to its end, with a final race
 */
public record InheritedRuns(List<Trial> trials, List<Configuration> elites, boolean hadEnded) {
    public static final InheritedRuns NONE = new InheritedRuns(List.of(), List.of(), false);

    public boolean isEmpty() {
        return trials.isEmpty();
    }

    public Optional<Configuration> incumbent() {
        return elites.stream().findFirst();
    }
}
