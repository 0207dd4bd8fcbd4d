package antrace.tuner.instances;

import antrace.core.random.Rng;
import java.util.stream.IntStream;

/** Uniform random 3-SAT in the DIMACS format, at the ratio of clauses to variables where about half are satisfiable. */
public record SatGenerator(int variables, long seed) {
    public static final String NAME = "sat";
    public static final int FEWEST_VARIABLES = 3;
    public static final int MOST_VARIABLES = 100_000;

    private static final double CLAUSES_PER_VARIABLE = 4.26;

    public String fileName(int number) {
        return NAME + "-" + variables + "-" + seed + "-" + number + ".cnf";
    }

    public String text(int number) {
        Rng rng = Rng.stream(seed, (long) variables << 32 | number);
        long clauses = Math.round(CLAUSES_PER_VARIABLE * variables);
        StringBuilder text = new StringBuilder("p cnf " + variables + " " + clauses + "\n");
        for (long clause = 0; clause < clauses; clause++) {
            for (int variable : IntStream.generate(() -> 1 + rng.nextInt(variables))
                    .distinct()
                    .limit(3)
                    .toArray()) {
                text.append(rng.nextInt(2) == 0 ? variable : -variable).append(' ');
            }
            text.append("0\n");
        }
        return text.toString();
    }
}
