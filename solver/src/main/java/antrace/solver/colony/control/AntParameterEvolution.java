package antrace.solver.colony.control;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import java.util.Arrays;

/**
 * HAACO's adaptation (sections 4.2 to 4.6). After each interval, the ant whose tours were longest on average takes the
 * α and β of the ant whose tours were shortest, with a mutation. The lengths before local search are compared, since
 * otherwise the one ant that gets local search would be favoured.
 */
public final class AntParameterEvolution implements Control {
    private final int interval;
    private final RandomOffset mutation;
    private final Rng rng;
    private double[] totals = new double[0];
    private int judged;

    public AntParameterEvolution(int interval, RandomOffset mutation, Rng rng) {
        this.interval = interval;
        this.mutation = mutation;
        this.rng = rng;
    }

    @Override
    public void start(Colony colony) {
        totals = new double[colony.ants().length];
    }

    /**
     * Must run before {@link GreedyStart}, so that all greedy iterations are skipped: they say nothing about an ant's
     * own α and β.
     */
    @Override
    public void afterIteration(Colony colony) {
        if (colony.greedy) {
            return;
        }
        Ant[] ants = colony.ants();
        int best = 0;
        int worst = 0;
        for (int i = 0; i < ants.length; i++) {
            totals[i] += (double) ants[i].built;
            best = totals[i] < totals[best] ? i : best;
            worst = totals[i] >= totals[worst] ? i : worst;
        }
        if (++judged == interval) {
            HeterogeneousAnts.inherit(ants[worst], ants[best], mutation, mutation, rng);
            Arrays.fill(totals, 0);
            judged = 0;
        }
    }
}
