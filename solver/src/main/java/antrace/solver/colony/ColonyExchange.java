package antrace.solver.colony;

import java.util.List;
import java.util.Map;

/**
 * The component by which colonies influence each other. It runs after the ants have built their solutions and before
 * the trail update.
 */
@FunctionalInterface
public interface ColonyExchange {
    ColonyExchange NONE = colonies -> {};

    void apply(List<Colony> colonies);

    /** Adds this component's state to a row of the trace. */
    default void describe(List<Colony> colonies, Map<String, Number> row) {}

    /** Adds this component's figures to the {@linkplain Solution#measures measures} of a run that has ended. */
    default void measure(Map<String, Double> measures) {}
}
