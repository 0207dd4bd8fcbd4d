package antrace.solver.colony.control;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Multi-caste ACS (Melo's thesis, 4.1.3 and 5.1.1): castes differ in q0, and in each iteration one ant may change caste. */
public final class Castes implements Control {
    public enum Migration {
        /** No ant moves. */
        CONST,
        /** Of two random ants, the worse joins the better's caste, unless its own would fall below half its first size. */
        JUMP,
        /** Of one random ant from each caste, the worst joins the best's caste, unless it is the last of its own. */
        SUPER_JUMP,
        /** The same, with each caste's best ant. */
        GREEDY_JUMP
    }

    private final double[] q0;
    private final Migration migration;
    private final Rng rng;
    private final int[] sizes;
    private final int[] floors;
    private int[] casteOf = new int[0];
    private long migrations;

    public Castes(List<Double> q0, Migration migration, Rng rng) {
        this.q0 = q0.stream().mapToDouble(Double::doubleValue).toArray();
        this.migration = migration;
        this.rng = rng;
        this.sizes = new int[q0.size()];
        this.floors = new int[q0.size()];
    }

    /** Deals the ants out in turn, so that no caste always walks on the trails that another has worn. */
    @Override
    public void start(Colony colony) {
        casteOf = new int[colony.ants().length];
        for (int ant = 0; ant < casteOf.length; ant++) {
            join(colony, ant, ant % sizes.length);
        }
        Arrays.setAll(floors, caste -> migration == Migration.JUMP ? Math.max(1, sizes[caste] / 2) : 1);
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
            int contender = migration == Migration.JUMP ? anyBut(best) : envoy(ants, i);
            best = (best < 0 || ants[contender].length < ants[best].length) ? contender : best;
            worst = (worst < 0 || ants[contender].length > ants[worst].length) ? contender : worst;
        }
        int from = casteOf[worst];
        if (from != casteOf[best] && sizes[from] > floors[from]) {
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

    /** The ant that stands for a caste: its best, or a random one. */
    private int envoy(Ant[] ants, int caste) {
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
