package antrace.solver.colony.control;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.ColonyParameters;
import antrace.solver.colony.Control;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gives each ant its own α and β, drawn at random around the colony's values (Tuani, Keedwell and Collett, section
 * 4.1).
 */
public record HeterogeneousAnts(RandomOffset alpha, RandomOffset beta, Rng rng) implements Control {
    @Override
    public void start(Colony colony) {
        for (Ant ant : colony.ants()) {
            inherit(ant, ant, alpha, beta, rng);
        }
    }

    @Override
    public void describe(Colony colony, Map<String, Number> row) {
        Ant[] ants = colony.ants();
        IntStream.range(0, ants.length).forEach(i -> row.put("alpha_" + (i + 1), colony.alpha(ants[i])));
        IntStream.range(0, ants.length).forEach(i -> row.put("beta_" + (i + 1), colony.beta(ants[i])));
    }

    static void inherit(Ant child, Ant parent, RandomOffset alpha, RandomOffset beta, Rng rng) {
        child.alpha = ColonyParameters.within(parent.alpha + alpha.draw(rng), 0, ColonyParameters.MAX_ALPHA);
        child.beta = ColonyParameters.within(parent.beta + beta.draw(rng), 0, ColonyParameters.MAX_BETA);
    }
}
