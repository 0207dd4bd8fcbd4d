package antrace.solver.colony.pheromone;

import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;

/**
 * MAX-MIN Ant System: all trails evaporate, one tour deposits, and the trails are kept between τmin and τmax.
 *
 * @param spread τmin / τmax, from {@link #spreadBySize} or {@link #spreadByChance}
 */
public record MaxMinUpdate(double spread, DepositingTour depositor) implements TrailUpdate {
    private static final double LEAST_KEPT = 1e-15;

    /** The spread for τmin = τmax / 2n. */
    public static double spreadBySize(int cities) {
        return 0.5 / cities;
    }

    /**
     * The spread at which an ant on converged trails builds the best tour with probability {@code pBest}, assuming that
     * half its candidates are unvisited at each step.
     */
    public static double spreadByChance(double pBest, int cities, int candidates) {
        double perStep = StrictMath.pow(pBest, 1.0 / cities);
        double rivals = Math.max(1, Math.min(candidates, cities) / 2.0 - 1);
        return Math.min(1, (1 - perStep) / (rivals * perStep));
    }

    @Override
    public double start(Colony colony) {
        return 1 / colony.rho;
    }

    @Override
    public void apply(Colony colony) {
        Ant ant = depositor.choose(colony);
        double max = max(colony);
        // Depositing amount / keep before evaporation equals depositing the amount after it, and lets evaporation and
        // clamping share one pass over the trails.
        double keep = Math.max(LEAST_KEPT, 1 - colony.rho);
        colony.trails().deposit(ant.tour, colony.quality(ant) / keep);
        colony.trails().changeAll(keep, 0, Math.max(Trails.FLOOR, spread * max), max);
    }

    /** τmax: the level that an edge of the best tour so far would tend to. */
    double max(Colony colony) {
        return colony.quality(colony.bestSoFar()) / colony.rho;
    }
}
