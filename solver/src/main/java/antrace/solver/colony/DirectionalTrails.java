package antrace.solver.colony;

import antrace.solver.problem.placement.PlacementInstance;
import antrace.solver.problem.placement.Torus;
import antrace.solver.problem.placement.TrafficLinks;
import java.util.Arrays;

/**
 * The trails of a placement problem: how good it is to put one node north, east, south or west of another. Only pairs
 * of nodes with traffic between them have trails.
 */
public final class DirectionalTrails implements Pheromone {
    private final PlacementInstance instance;
    private final TrafficLinks links;
    private final int[] neighbours;
    private final double[] levels;

    public DirectionalTrails(PlacementInstance instance) {
        this.instance = instance;
        this.links = instance.links();
        this.neighbours = instance.torus().neighbours();
        this.levels = new double[Torus.DIRECTIONS * links.count()];
    }

    /** The trail level for putting the link's target in this direction from its source. */
    public double level(int link, int direction) {
        return levels[Torus.DIRECTIONS * link + direction];
    }

    @Override
    public void reset(double level) {
        Arrays.fill(levels, level);
    }

    /** Each pair of neighbours is updated from both sides, so "j north of i" stays equal to "i south of j". */
    @Override
    public void changeTour(int[] nodeAt, double keep, double add) {
        for (int at = 0; at < neighbours.length; at++) {
            int link = links.find(nodeAt[at / Torus.DIRECTIONS], nodeAt[neighbours[at]]);
            if (link >= 0) {
                int index = Torus.DIRECTIONS * link + at % Torus.DIRECTIONS;
                levels[index] = keep * levels[index] + add;
            }
        }
    }

    @Override
    public long unit() {
        return instance.lowerBound();
    }

    @Override
    public double difference(Pheromone other) {
        return Pheromone.difference(levels, ((DirectionalTrails) other).levels);
    }
}
