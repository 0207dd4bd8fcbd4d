package antrace.solver.colony;

import java.util.List;
import java.util.Optional;

/** The components of one run: its colonies and, optionally, an opening phase that runs before them. */
public record RunPlan(List<ColonyParts> colonies, ColonyExchange exchange, Optional<Opening> opening) {
    /**
     * A search that runs before the colonies. The colonies inherit its best tour, and also its trails if they use the
     * same {@link Trails} object.
     *
     * @param counted whether its tours, iterations and time count against the limit
     */
    public record Opening(ColonyParts parts, int iterations, boolean counted) {}

    public static RunPlan of(ColonyParts colony) {
        return new RunPlan(List.of(colony), ColonyExchange.NONE, Optional.empty());
    }
}
