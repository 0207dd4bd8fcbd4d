package antrace.solver.colony;

import java.util.List;
import java.util.Optional;

/** What one run is composed of: its colonies, and perhaps another search that goes before them. */
public record RunPlan(List<ColonyParts> colonies, ColonyExchange exchange, Optional<Opening> opening) {
    /**
     * A search whose best tour the colonies inherit, as they do its trails if they share them.
     *
     * @param counted whether its tours, iterations and time count against the limit
     */
    public record Opening(ColonyParts parts, int iterations, boolean counted) {}

    public static RunPlan of(ColonyParts colony) {
        return new RunPlan(List.of(colony), ColonyExchange.NONE, Optional.empty());
    }
}
