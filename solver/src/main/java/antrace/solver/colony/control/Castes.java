package antrace.solver.colony.control;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Multi-caste ACS (Melo's thesis, sections 4.1.3 and 5.1.1): castes differ in q0, and in each iteration one ant may
 * change caste.
 */
public final class Castes implements Control {
    /** The rule by which an ant changes caste. */
    public enum Migration {
        /** No ant moves. */
        CONST,
        /**
         * Of two random ants, the worse ant joins the better ant's caste, unless its own caste would fall below half
         * its initial size.
         */
        JUMP,
        /**
         * One random ant is drawn from each caste. The worst of these ants joins the caste of the best, unless it is
         * the last ant in its own caste.
         */
        SUPER_JUMP,
        /** Like {@link #SUPER_JUMP}, but each caste is represented by its best ant. */
        GREEDY_JUMP
    }

    private final double[] q0;
    private final Migration migration;
    private final Rng rng;
    private final int[] sizes;
    private final int[] minimumSizes;
    private int[] casteOf = new int[0];
    private long migrations;

    public Castes(List<Double> q0, Migration migration, Rng rng) {
        this.q0 = q0.stream().mapToDouble(Double::doubleValue).toArray();
        this.migration = migration;
        this.rng = rng;
        this.sizes = new int[q0.size()];
        this.minimumSizes = new int[q0.size()];
    }

    /**
     * Assigns the ants to castes round-robin, so that no caste always builds its tours after another caste's local
     * trail updates.
     */
    @Override
    public void start(Colony colony) {
        casteOf = new int[colony.ants().length];
        for (int ant = 0; ant < casteOf.length; ant++) {
            join(colony, ant, ant % sizes.length);
        }
        Arrays.setAll(minimumSizes, caste -> migration == Migration.JUMP ? Math.max(1, sizes[caste] / 2) : 1);
    }

    @Override
    public void afterIteration(Colony colony) {
        if (migration == Migration.CONST || sizes.length == 1) {
            return;
        }
        Ant[] ants = colony.ants();
        int best = -1;
        int worst = -1;
        for (int i = 0; i < (migration == Migration.JUMP ? 2 : sizes.length); i++) {
            int contender = migration == Migration.JUMP ? anyBut(best) : representative(ants, i);
            best = (best < 0 || ants[contender].length < ants[best].length) ? contender : best;
            worst = (worst < 0 || ants[contender].length > ants[worst].length) ? contender : worst;
        }
        int from = casteOf[worst];
        if (from != casteOf[best] && sizes[from] > minimumSizes[from]) {
            sizes[from]--;
            join(colony, worst, casteOf[best]);
            migrations++;
        }
    }

    @Override
    public void describe(Colony colony, Map<String, Number> row) {
        IntStream.range(0, sizes.length).forEach(caste -> row.put("caste_" + (caste + 1), sizes[caste]));
        row.put("migrations", migrations);
    }

    private int anyBut(int taken) {
        return taken < 0 ? rng.nextInt(casteOf.length) : (taken + 1 + rng.nextInt(casteOf.length - 1)) % casteOf.length;
    }

    /** The ant that represents a caste: its best, or a random one. */
    private int representative(Ant[] ants, int caste) {
        int skip = migration == Migration.SUPER_JUMP ? rng.nextInt(sizes[caste]) : -1;
        int best = -1;
        for (int ant = 0; ant < ants.length; ant++) {
            if (casteOf[ant] == caste) {
                if (skip-- == 0) {
                    return ant;
                }
                best = (best < 0 || ants[ant].length < ants[best].length) ? ant : best;
            }
        }
        return best;
    }

    private void join(Colony colony, int ant, int caste) {
        casteOf[ant] = caste;
        sizes[caste]++;
        colony.ants()[ant].q0 = q0[caste];
    }
}
