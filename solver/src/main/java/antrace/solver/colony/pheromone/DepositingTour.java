package antrace.solver.colony.pheromone;

import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;

/**
 * Which tour deposits, in the algorithms in which only one tour does. After a restart, "so far" means since that
 * restart.
 */
public enum DepositingTour {
    ITERATION_BEST,
    BEST_SO_FAR,
    /** The iteration's best at first, then the best so far ever more often (Stützle and Linke, section 4.1). */
    SCHEDULE,
    /** The iteration's best, and the best so far in every 25th iteration. */
    PERIODIC;

    Ant choose(Colony colony) {
        return takesBestSoFar(colony.sinceRestart()) ? colony.restartBest() : colony.iterationBest();
    }

    boolean takesBestSoFar(long iteration) {
        return switch (this) {
            case ITERATION_BEST -> false;
            case BEST_SO_FAR -> true;
            case PERIODIC -> iteration % 25 == 0;
            case SCHEDULE -> iteration > 25 && iteration % period(iteration) == 0;
        };
    }

    private static int period(long iteration) {
        return iteration <= 75 ? 5 : iteration <= 125 ? 3 : iteration <= 250 ? 2 : 1;
    }
}
