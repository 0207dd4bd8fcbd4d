package antrace.solver.colony.pheromone;

import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import antrace.solver.colony.Trails;

/**
 * Feeds the trails from the best-tours table (Uğur and Aydın, section 3.2): for some iterations after each new best tour,
 * and for some after the trails are reset because none has come for long.
 */
public final class BestTours implements Control {
    private final BestToursTable table;
    private final double weight;
    private final int afterBest;
    private final int stagnation;
    private final int afterReset;
    private long records;
    private int stagnant;
    private int feeding;

    /** In the paper these are ρ_BT, k_b, RL1, S_thr and RL2. */
    public BestTours(double evaporation, double weight, int afterBest, int stagnation, int afterReset) {
        this.table = new BestToursTable(evaporation);
        this.weight = weight;
        this.afterBest = afterBest;
        this.stagnation = stagnation;
        this.afterReset = afterReset;
    }

    @Override
    public void afterIteration(Colony colony) {
        Trails trails = colony.trails();
        if (colony.records() != records) {
            records = colony.records();
            table.add(colony.bestSoFar().tour);
            stagnant = 0;
            feeding = afterBest;
        } else if (++stagnant >= stagnation) {
            trails.reset(trails.initial);
            stagnant = 0;
            feeding = afterReset;
        }
        if (feeding > 0) {
            feeding--;
            // The quality is T_nn / T_best.
            table.reinforce(trails, weight * colony.quality(colony.bestSoFar()));
        }
    }
}
