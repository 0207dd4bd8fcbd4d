package antrace.solver.colony.pheromone;

import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.TrailUpdate;

/** Ant Colony System's global update: one solution's trails move towards its quality, and no others change. */
public record ColonySystemUpdate(DepositingTour depositor) implements TrailUpdate {
    @Override
    public double start(Colony colony) {
        return 1.0 / colony.size();
    }

    @Override
    public void apply(Colony colony) {
        Ant ant = depositor.choose(colony);
        colony.pheromone().changeTour(ant.tour, 1 - colony.rho, colony.rho * colony.quality(ant));
    }
}
