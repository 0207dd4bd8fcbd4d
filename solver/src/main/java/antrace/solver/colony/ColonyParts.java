package antrace.solver.colony;

import antrace.solver.localsearch.LocalSearch;
import java.util.List;
import java.util.function.Supplier;

/**
 * What one colony is composed of. Parts may keep state, so each run gets new ones.
 *
 * @param localSearch asked again whenever the distances change
 * @param improved how many of an iteration's best ants get local search, or 0 for all
 * @param startsFromGreedyTour whether the nearest-neighbour tour is the first best tour so far
 * @param restartsOnChange whether a dynamic problem's change wipes the trails and the best tour
 */
public record ColonyParts(
        int ants,
        ColonyParameters parameters,
        Pheromone trails,
        Construction construction,
        Supplier<LocalSearch> localSearch,
        int improved,
        TrailUpdate update,
        List<Control> controls,
        boolean startsFromGreedyTour,
        boolean restartsOnChange) {}
