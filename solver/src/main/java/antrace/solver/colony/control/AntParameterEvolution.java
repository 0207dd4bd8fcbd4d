package antrace.solver.colony.control;

import static java.util.Objects.requireNonNull;

import antrace.core.control.ReplaceWorst;
import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import antrace.solver.colony.Solution;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * HAACO's adaptation (sections 4.2 to 4.6). After each interval, the ant whose tours were longest on average takes the
 * α and β of the ant whose tours were shortest, with a mutation. The lengths before local search are compared, since
 * otherwise the one ant that gets local search would be favoured.
 */
public final class AntParameterEvolution implements Control {
    private final int interval;
    private final RandomOffset mutation;
    private final Rng rng;
    private @Nullable ReplaceWorst selection;
    private long replacements;

    public AntParameterEvolution(int interval, RandomOffset mutation, Rng rng) {
        this.interval = interval;
        this.mutation = mutation;
        this.rng = rng;
    }

    @Override
    public void start(Colony colony) {
        selection = new ReplaceWorst(colony.ants().length, interval);
    }

    /**
     * Must run before {@link GreedyStart}, so that all greedy iterations are skipped: they say nothing about an ant's
     * own α and β.
     */
    @Override
    public void afterIteration(Colony colony) {
        if (colony.greedy || !colony.allAntsBuilt()) {
            return;
        }
        Ant[] ants = colony.ants();
        requireNonNull(selection).afterRound(ant -> (double) ants[ant].built).ifPresent(replacement -> {
            HeterogeneousAnts.inherit(ants[replacement.worst()], ants[replacement.parent()], mutation, mutation, rng);
            replacements++;
        });
    }

    @Override
    public void measure(Colony colony, Map<String, Double> measures) {
        measures.put(Solution.ADAPTATIONS, (double) replacements);
    }
}
