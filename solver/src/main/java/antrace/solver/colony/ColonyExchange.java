package antrace.solver.colony;

import java.util.List;
import java.util.Map;

/** The part by which colonies influence each other, between building and the trail update. */
@FunctionalInterface
public interface ColonyExchange {
    ColonyExchange NONE = colonies -> {};

    void apply(List<Colony> colonies);

    /** Adds its state to a row of the trace. */
    default void describe(List<Colony> colonies, Map<String, Number> row) {}
}
