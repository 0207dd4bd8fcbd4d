package antrace.solver.colony.pheromone;

import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;

/**
 * MAX-MIN Ant System: all trails evaporate, one tour deposits, and the trails are kept between τmin and τmax.
 *
 * @param spread τmin / τmax, from {@link #spreadBySize}, {@link #spreadByChance} or {@link #spreadForFocus}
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
        return spreadOver(cities, Math.min(candidates, cities) / 2.0 - 1, pBest);
    }

    /**
     * The much larger spread of Focused ACO with local search: {@code pBest} is the chance of following the best tour
     * for as many steps as a city has candidates, all of them unvisited. An ant's new edges then lie close together.
     */
    public static double spreadForFocus(double pBest, int cities, int candidates) {
        int listed = Math.min(candidates, cities - 1);
        return spreadOver(listed, listed - 1, pBest);
    }

    /** The spread at which an ant prefers τmax to this many rivals at τmin in every step, with the given chance. */
    private static double spreadOver(int steps, double rivals, double chance) {
        double perStep = StrictMath.pow(chance, 1.0 / steps);
        return Math.min(1, (1 - perStep) / (Math.max(1, rivals) * perStep));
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
