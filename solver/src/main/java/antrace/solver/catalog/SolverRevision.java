package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import java.util.Optional;

/**
 * Knows which algorithms each revision of the solver has changed, so that a resumed tuning can tell whether its stored
 * runs and its new runs are alike.
 */
public final class SolverRevision {
    private static final int FIRST = 1;

    /** 3-opt takes the first improving move. The algorithms that modify tours also seed any local search differently. */
    private static final int FIRST_IMPROVEMENT = 2;

    /** Focused ACO has its paper's trail limits. Revision 3 changed the same algorithms, and so needs no constant. */
    private static final int FOCUSED_TRAIL_LIMITS = 4;

    private SolverRevision() {}

    /** The last revision that may have changed the results of a configuration in this space. */
    public static int of(ParameterSpace space) {
        if (named(space, FocusedColony.NEW_EDGES.name()).isPresent()
                && !isFixedAt(space, ComposableAlgorithm.FOCUSED.name(), false)) {
            return FOCUSED_TRAIL_LIMITS;
        }
        String localSearch = CommonParameters.LOCAL_SEARCH.name();
        return named(space, localSearch).isPresent() && !isFixedAt(space, localSearch, "none")
                ? FIRST_IMPROVEMENT
                : FIRST;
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
