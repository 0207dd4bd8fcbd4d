package antrace.solver.colony.control;

import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;

/** HAACO's first iterations, in which all ants ignore the trails and strongly prefer near cities. */
public record GreedyStart(int iterations) implements Control {
    @Override
    public void start(Colony colony) {
        colony.greedy = iterations > 0;
    }

    @Override
    public void afterIteration(Colony colony) {
        colony.greedy = colony.iteration() < iterations;
    }
}
