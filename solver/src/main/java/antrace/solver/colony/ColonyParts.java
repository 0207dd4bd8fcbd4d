package antrace.solver.colony;

import antrace.solver.localsearch.LocalSearch;
import java.util.List;
import java.util.function.Supplier;

/**
 * The components of one colony. Components may keep state, so each run gets new ones.
 *
 * @param localSearch creates a local search; called once for each thread, and again whenever the distances change
 * @param improved how many of an iteration's best ants get local search, or 0 for all
 * @param startsFromGreedyTour whether the nearest-neighbour tour is the first best tour so far
 * @param restartsOnChange whether each change of a dynamic problem resets the trails and the best tour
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
