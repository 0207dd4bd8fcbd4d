package antrace.benchmarks;

import static java.util.Objects.requireNonNull;

import antrace.core.space.Configuration;
import antrace.tuner.run.Outcome;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.Target;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A noisy tuning target with a known optimum. A run costs scale(instance) × (100 + regret + preference + noise). The
 * preference is an instance's bias towards some parameter values. The preference and the noise average to zero, so the
 * regret is the expected excess over the best configuration, in percent. The spaces are the resources FAMILY.txt. targets/landscape.c computes the same costs, for the benchmarks that start a process for each run.
 *
 * @param id each id draws another landscape of the family
 */
record Landscape(Family family, long id) implements Target {
    static final int INSTANCES = 100;

    enum Family {
        /** Eight numbers of decreasing importance, two of which interact. */
        SMOOTH,
        /** Shaped like an ant colony solver: each algorithm has its own optimum and its own parameter. */
        CONDITIONAL,
        /** Thirty parameters of which eight matter, and a jump in the cost near the optimum. */
        SPARSE,
        /** Like {@link #SMOOTH}, but the optimum is the middle of each range, and so the default. The C program lacks it. */
        CENTRED;

        /** The resource that has the space. */
        String space() {
            return (this == CENTRED ? SMOOTH : this) + ".txt";
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public Outcome run(Job job) {
        Configuration configuration = job.configuration();
        int instance = job.on().instance();
        double regret = exactRegret(configuration);
        long run = mix(job.on().seed() + mix(instance));
        for (String name : configuration.values().keySet()) {
            run = mix(run + Math.round(value(configuration, name) * 1e4));
        }
        double noise = normal(run, 0) * (1 + 0.1 * regret);
        if (family == Family.SPARSE && uniform(run, 9) < 0.05) {
            noise *= 5;
        }
        double preference = 0;
        for (int i = 0; i < 3; i++) {
            preference += 2 * normal(1000L + instance, i) * (value(configuration, "x" + i) - 0.5);
        }
        return Outcome.of(
                rounded(StrictMath.pow(100, uniform(5, instance)) * (100 + regret + preference + noise), 4), 0);
    }

    double regret(Configuration configuration) {
        return rounded(exactRegret(configuration), 6);
    }

    private double exactRegret(Configuration configuration) {
        return switch (family) {
            case SMOOTH, CENTRED -> smooth(configuration);
            case CONDITIONAL -> conditional(configuration);
            case SPARSE -> sparse(configuration);
        };
    }

    private double smooth(Configuration configuration) {
        double[] x = new double[8];
        for (int i = 0; i < 6; i++) {
            x[i] = value(configuration, "x" + i);
        }
        x[6] = (StrictMath.log10(value(configuration, "rate")) + 4) / 4;
        x[7] = (value(configuration, "size") - 1) / 199;
        double regret = 0;
        for (int i = 0; i < x.length; i++) {
            regret += 40 * StrictMath.pow(0.65, (double) ((i + id) % 8)) * bowl(x[i], i);
        }
        double valley = (x[0] - optimum(0)) - (x[1] - optimum(1));
        return regret + 40 * valley * valley;
    }

    private double conditional(Configuration configuration) {
        int algorithm = (int) value(configuration, "algorithm");
        int search = (int) value(configuration, "search");
        double regret = 3 * choice(algorithm, 5, 2) + 8 * choice(search, 4, 3);
        for (int i = 0; i < 4; i++) {
            regret += 24 * StrictMath.pow(0.6, i) * bowl(value(configuration, "x" + i), 10 * algorithm + i);
        }
        if (algorithm < 3) {
            regret += 8 * bowl(value(configuration, "own" + algorithm), 100 + algorithm);
        }
        if (search > 0) {
            regret += 4 * bowl((value(configuration, "depth") - 5) / 45, 200)
                    + choice((int) value(configuration, "bits"), 2, 4);
        }
        return regret;
    }

    private double sparse(Configuration configuration) {
        double regret = 0;
        for (int k = 0; k < 5; k++) {
            double x = value(configuration, "x" + (id + 7L * k) % 20);
            double cliff = (k == 1 && x > optimum(k) + 0.1) ? 15 : 0;
            regret += 30 * StrictMath.pow(0.7, k) * bowl(x, k) + cliff;
        }
        for (int k = 0; k < 3; k++) {
            regret += 4
                    * StrictMath.pow(0.6, k)
                    * choice((int) value(configuration, "c" + (id + 3L * k) % 10), 3, 10 + k);
        }
        return regret;
    }

    /**
     * A quadratic penalty that is zero at the optimum, and steeper above the optimum than below, as the costs of real
     * parameters tend to be.
     */
    private double bowl(double x, int key) {
        double distance = x - optimum(key);
        return distance * distance * (distance > 0 ? 2 : 1);
    }

    /** Zero for the best of {@code count} choices, and growing to 1 with a choice's rank. */
    private double choice(int chosen, int count, int key) {
        return (double) IntStream.range(0, count)
                        .filter(other -> uniform(key, other) < uniform(key, chosen))
                        .count()
                / (count - 1);
    }

    private double optimum(int key) {
        return family == Family.CENTRED ? 0.5 : 0.05 + 0.9 * uniform(1, key);
    }

    /** A number in (0, 1) that depends only on the landscape and these two keys. */
    private double uniform(long a, long b) {
        return ((double) (mix(mix(mix(id) + a) + b) >>> 11) + 0.5) * 0x1p-53;
    }

    private double normal(long a, long b) {
        return Math.sqrt(-2 * StrictMath.log(uniform(a, 2 * b))) * StrictMath.cos(2 * Math.PI * uniform(a, 2 * b + 1));
    }

    /** One step of SplitMix64. */
    private static long mix(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /**
     * A parameter's value as a number. The categorical values of these spaces are numerals, so they can be parsed too.
     */
    private static double value(Configuration configuration, String name) {
        Object value = requireNonNull(configuration.values().get(name), name);
        return value instanceof Number number ? number.doubleValue() : Double.parseDouble(value.toString());
    }

    private static double rounded(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    }
}
