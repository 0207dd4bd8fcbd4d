package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Construction;
import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.Unvisited;
import org.jspecify.annotations.Nullable;

/** Builds the nearest-neighbour tour from a random city, ignoring the trails. */
public final class NearestNeighbourConstruction implements Construction {
    private final Rng rng;
    private @Nullable Graph graph;
    private @Nullable Unvisited unvisited;

    public NearestNeighbourConstruction(Rng rng) {
        this.rng = rng;
    }

    @Override
    public long build(Colony colony, int ant) {
        Graph current = colony.trails().graph;
        if (unvisited == null || current != graph) {
            graph = current;
            unvisited = new Unvisited(current);
        }
        int[] tour = colony.ants()[ant].tour;
        current.greedyTour(rng.nextInt(tour.length), tour, unvisited);
        return current.length(tour);
    }
}
