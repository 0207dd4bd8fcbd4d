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

    /** A focused ant follows its source tour without a draw for each step, and its 2-opt makes a city's best move. */
    private static final int FOCUSED_WITHOUT_DRAWS = 3;

    private SolverRevision() {}

    /** The last revision that may have changed the results of a configuration in this space. */
    public static int of(ParameterSpace space) {
        if (named(space, "new_edges").isPresent() && !isFixedAt(space, "focused", false)) {
            return FOCUSED_WITHOUT_DRAWS;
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
