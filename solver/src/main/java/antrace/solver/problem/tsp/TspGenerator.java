package antrace.solver.problem.tsp;

import antrace.core.random.Rng;
import antrace.core.text.InputException;
import antrace.core.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Random Euclidean instances on a square of side 1,000,000. */
public enum TspGenerator {
    /** Cities spread evenly. */
    UNIFORM,
    /** Cities in Gaussian clusters of about 100, at least three, with a standard deviation of side / √cities. */
    CLUSTERED;

    private static final int SIDE = 1_000_000;

    /**
     * The generator with this name. {@code others} are the names of further generators that the caller supports; they
     * are only used in the error message.
     */
    public static TspGenerator named(String name, String... others) {
        List<String> labels =
                Arrays.stream(values()).map(TspGenerator::toString).toList();
        int index = labels.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException("there is no generator " + Words.quote(name) + ". "
                    + Words.suggest(
                            name,
                            Stream.concat(labels.stream(), Stream.of(others)).toList()));
        }
        return values()[index];
    }

    /** The instance with this number (from 1) in the seed's series. Series of different seeds share no instance. */
    public TspInstance generate(int cities, long seed, int number) {
        Rng rng = Rng.stream(seed, (long) cities << 32 | number);
        double[] xyz = this == UNIFORM ? uniform(cities, rng) : clustered(cities, rng);
        return new TspInstance(this + "-" + cities + "-" + seed + "-" + number, new Points(WeightType.EUC_2D, xyz), 0);
    }

    private static double[] uniform(int cities, Rng rng) {
        double[] xyz = new double[3 * cities];
        for (int city = 0; city < cities; city++) {
            xyz[3 * city] = rng.nextInt(SIDE);
            xyz[3 * city + 1] = rng.nextInt(SIDE);
        }
        return xyz;
    }

    private static double[] clustered(int cities, Rng rng) {
        int clusters = Math.max(3, cities / 100);
        double[] centres = uniform(clusters, rng);
        double spread = SIDE / Math.sqrt(cities);
        double[] xyz = new double[3 * cities];
        for (int city = 0; city < cities; city++) {
            int centre = rng.nextInt(clusters);
            for (int axis = 0; axis < 2; axis++) {
                xyz[3 * city + axis] = Math.rint(centres[3 * centre + axis] + spread * rng.nextGaussian());
            }
        }
        return xyz;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
