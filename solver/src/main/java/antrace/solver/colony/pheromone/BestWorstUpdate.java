package antrace.solver.colony.pheromone;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.TourEdges;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;

/**
 * Best-Worst Ant System (Cordón, Fernández de Viana and Herrera). The best tour so far deposits, and the edges of the
 * iteration's worst tour that are not in the best tour evaporate twice. Trails mutate, more strongly as the run goes
 * on, and are reset when the best and worst tours hardly differ.
 */
public final class BestWorstUpdate implements TrailUpdate {

    private final double mutationRate;
    private final double mutationStrength;
    private final double restartDifference;
    private final Rng rng;
    private final TourEdges edges;
    private double progressAtRestart;

    public BestWorstUpdate(
            int cities, double mutationRate, double mutationStrength, double restartDifference, Rng rng) {
        this.edges = new TourEdges(cities);
        this.mutationRate = mutationRate;
        this.mutationStrength = mutationStrength;
        this.restartDifference = restartDifference;
        this.rng = rng;
    }

    @Override
    public double start(Colony colony) {
        progressAtRestart = colony.progress();
        return 1.0 / colony.size();
    }

    @Override
    public void apply(Colony colony) {
        Trails trails = colony.trails();
        Ant best = colony.bestSoFar();
        trails.changeAll(1 - colony.rho, 0);
        trails.deposit(best.tour, colony.quality(best));
        int different = penalize(colony, colony.iterationWorst().tour, edges.of(best.tour));
        if (different < restartDifference * colony.size()) {
            trails.reset(start(colony));
            colony.restart();
        } else if (progressAtRestart < 1) {
            double age = (colony.progress() - progressAtRestart) / (1 - progressAtRestart);
            mutate(trails, age * mutationStrength * meanLevel(trails, best.tour));
        }
    }

    /** Returns the number of edges that the worst tour has and the best lacks. */
    private static int penalize(Colony colony, int[] worst, TourEdges best) {
        int different = 0;
        int from = worst[worst.length - 1];
        for (int to : worst) {
            if (!best.has(from, to)) {
                colony.trails().changeEdge(from, to, 1 - colony.rho, 0);
                different++;
            }
            from = to;
        }
        return different;
    }

    private void mutate(Trails trails, double amount) {
        for (int city = 0; city < trails.cities; city++) {
            if (rng.nextDouble() < mutationRate) {
                int target = trails.targets[city * trails.width + rng.nextInt(trails.width)];
                trails.changeEdge(city, target, 1, rng.nextInt(2) == 0 ? amount : -amount);
            }
        }
    }

    private static double meanLevel(Trails trails, int[] tour) {
        double sum = 0;
        int from = tour[tour.length - 1];
        for (int to : tour) {
            sum += trails.level(from, to);
            from = to;
        }
        return sum / tour.length;
    }
}
