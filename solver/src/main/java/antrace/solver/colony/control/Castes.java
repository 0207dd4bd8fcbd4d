package antrace.solver.colony.control;

import static java.util.Objects.requireNonNull;

import antrace.core.control.CasteMembership;
import antrace.core.random.Rng;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import antrace.solver.colony.Solution;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Multi-caste ACS (Melo's thesis, sections 4.1.3 and 5.1.1): castes differ in q0, and in each iteration one ant may
 * change caste.
 */
public final class Castes implements Control {
    private static final String BEST_Q0 = "best_q0";

    private final List<Double> q0;
    private final CasteMembership.Migration migration;
    private final Rng rng;

    private @Nullable CasteMembership membership;
    private long migrations;

    public Castes(List<Double> q0, CasteMembership.Migration migration, Rng rng) {
        this.q0 = List.copyOf(q0);
        this.migration = migration;
        this.rng = rng;
    }

    /** The castes alternate among the ants, so that no caste always builds after another caste's local trail updates. */
    @Override
    public void start(Colony colony) {
        membership = new CasteMembership(colony.ants().length, q0.size(), migration, rng);
        IntStream.range(0, colony.ants().length).forEach(ant -> takeCastesValue(colony, ant));
    }

    @Override
    public void afterIteration(Colony colony) {
        if (colony.allAntsBuilt()) {
            requireNonNull(membership)
                    .afterRound(ant -> (double) colony.ants()[ant].length)
                    .ifPresent(migrant -> {
                        takeCastesValue(colony, migrant);
                        migrations++;
                    });
        }
    }

    @Override
    public void describe(Colony colony, Map<String, Number> row) {
        IntStream.range(0, q0.size())
                .forEach(caste -> row.put(
                        "caste_" + (caste + 1), requireNonNull(membership).size(caste)));
        row.put("migrations", migrations);
        row.put(BEST_Q0, colony.bestSoFar().q0);
    }

    @Override
    public void measure(Colony colony, Map<String, Double> measures) {
        measures.put(Solution.ADAPTATIONS, (double) migrations);
        // A tour that the colony started with has no caste.
        if (!Double.isNaN(colony.bestSoFar().q0)) {
            measures.put(BEST_Q0, colony.bestSoFar().q0);
        }
    }

    private void takeCastesValue(Colony colony, int ant) {
        colony.ants()[ant].q0 = q0.get(requireNonNull(membership).casteOf(ant));
    }
}
