package antrace.core.space;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The values of one of several weights that sum to 1. A search moves each weight from 0 to 1 like any real parameter,
 * and {@link ParameterSpace#configure} then scales the group to its sum.
 *
 * @param group the name under which the weights were declared
 * @param names the parameters of the group, which must follow each other in their space and share one condition
 */
public record WeightDomain(String group, List<String> names) implements Domain<Double> {
    private static final RealDomain NUMBERS = new RealDomain(0, 1, false);

    // Scaled weights are whole multiples of one over this number, so that they are short and their decimals sum to 1.
    private static final int PARTS = 10_000;

    // A user may round each weight to two decimals.
    private static final double ROUNDING_OF_EACH = 0.005;

    /** Changes a uniform draw so that the scaled weights are uniform over all mixtures, and not crowded at equal shares. */
    public static double evenOverMixtures(double unit) {
        // Exponential variates are uniform on the simplex once scaled. A tenth of one hardly ever exceeds 1.
        return -StrictMath.log1p(-unit) / 10;
    }

    /** Refuses weights that a user has given, unless they sum to 1 up to rounding. */
    public void checkSum(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        if (Math.abs(sum - 1) > ROUNDING_OF_EACH * weights.length) {
            throw new InputException("the weights of " + group + " sum to " + Numbers.format(sum, 4) + ". Give "
                    + String.join(", ", names) + " values that sum to 1.");
        }
    }

    /** Scales the group's values in this map to a sum of 1. Values that have that sum stay as they are. */
    void scale(Map<String, Object> values) {
        double[] given = Lists.doubles(names, name -> (Double) requireNonNull(values.get(name)));
        double sum = Arrays.stream(given).sum();
        if (Math.abs(sum - 1) < 1e-12) {
            return;
        }
        // Rounding the running total, and not each weight, keeps the sum exact and a weight of 0 at 0.
        double total = 0;
        long partsUsed = 0;
        for (int i = 0; i < given.length; i++) {
            total += sum == 0 ? 1.0 / given.length : given[i] / sum;
            long parts = Math.round(total * PARTS);
            values.put(names.get(i), (double) (parts - partsUsed) / PARTS);
            partsUsed = parts;
        }
    }

    boolean endsWith(String name) {
        return names.get(names.size() - 1).equals(name);
    }

    @Override
    public String kind() {
        return NUMBERS.kind();
    }

    @Override
    public Double parse(String text) {
        return NUMBERS.parse(text);
    }

    @Override
    public boolean contains(Double value) {
        return NUMBERS.contains(value);
    }

    @Override
    public Double fromUnit(double unit) {
        return NUMBERS.fromUnit(unit);
    }

    @Override
    public double toUnit(Double value) {
        return NUMBERS.toUnit(value);
    }

    @Override
    public boolean isFixed() {
        return false;
    }

    @Override
    public Domain<Double> between(Double from, Double to, boolean logScale) {
        throw new InputException("a weight has no range of its own. Limit it with a forbidden clause.");
    }

    @Override
    public String toString() {
        return NUMBERS + " as a weight of " + group;
    }
}
