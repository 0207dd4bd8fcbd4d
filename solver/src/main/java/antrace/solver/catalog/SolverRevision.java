package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import java.util.Optional;

/** Knows which algorithms the solver's revisions have changed, so that a resumed tuning can tell whether its stored runs and its new runs are alike. */
public final class SolverRevision {
    private static final int FIRST = 1;

    /** Changed the local searches and Focused ACO. */
    private static final int SECOND_RELEASE = 4;

    private SolverRevision() {}

    /** The last revision that may have changed the results of a configuration in this space. */
    public static int of(ParameterSpace space) {
        String localSearch = CommonParameters.LOCAL_SEARCH.name();
        boolean isFocused = named(space, FocusedColony.NEW_EDGES.name()).isPresent()
                && !isFixedAt(space, ComposableAlgorithm.FOCUSED.name(), false);
        boolean searches = named(space, localSearch).isPresent() && !isFixedAt(space, localSearch, "none");
        return (isFocused || searches) ? SECOND_RELEASE : FIRST;
    }

    private static boolean isFixedAt(ParameterSpace space, String name, Object value) {
        return named(space, name)
                .filter(parameter -> !space.tunable().contains(parameter)
                        && parameter.defaultValue().equals(value))
                .isPresent();
    }

    private static Optional<Parameter<?>> named(ParameterSpace space, String name) {
        return space.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst();
    }
}
