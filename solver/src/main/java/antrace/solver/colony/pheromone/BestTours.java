package antrace.solver.colony.pheromone;

import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import antrace.solver.colony.Trails;

/**
 * Reinforces the trails from the best-tours table (Uğur and Aydın, section 3.2). It does so for some iterations after
 * each new best tour, and for some iterations after each reset. The trails are reset when no new best tour has been
 * found for a long time.
 */
public final class BestTours implements Control {
    private final BestToursTable table;
    private final double weight;
    private final int afterBest;
    private final int stagnation;
    private final int afterReset;
    private long improvements;
    private int stagnant;
    private int feeding;

    /** In the paper, the arguments are called ρ_BT, k_b, RL1, S_thr and RL2. */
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
        if (colony.improvements() != improvements) {
            improvements = colony.improvements();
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
