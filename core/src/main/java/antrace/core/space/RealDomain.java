package antrace.core.space;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalInt;

/**
 * A closed interval of real numbers.
 *
 * @param digits the number of decimals to which samples are rounded. If empty, samples are rounded to about four digits
 *     of the interval's width, so that they are short enough to publish
 */
public record RealDomain(double low, double high, boolean log, OptionalInt digits) implements Domain<Double> {
    public RealDomain {
        Scale.check(low, high, log);
    }

    public RealDomain(double low, double high, boolean log) {
        this(low, high, log, OptionalInt.empty());
    }

    @Override
    public String kind() {
        return "real";
    }

    @Override
    public Double parse(String text) {
        double value = Numbers.real(text);
        if (!contains(value)) {
            throw new InputException(text + " is out of range. Give a value in " + this + ".");
        }
        return value;
    }

    @Override
    public boolean contains(Double value) {
        return value >= low && value <= high;
    }

    @Override
    public Double fromUnit(double unit) {
        if (isFixed() || unit <= 0 || unit >= 1) {
            return unit >= 1 ? high : low;
        }
        double value = new Scale(low, high, log).fromUnit(unit);
        double width = Math.min(log ? value : Double.MAX_VALUE, high - low);
        int decimals = digits.orElseGet(() -> 4 - (int) Math.ceil(StrictMath.log10(width)));
        double rounded =
                new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
        return Math.max(low, Math.min(high, rounded));
    }

    @Override
    public double toUnit(Double value) {
        return new Scale(low, high, log).toUnit(value);
    }

    @Override
    public boolean isFixed() {
        return low == high;
    }

    @Override
    public Domain<Double> between(Double from, Double to, boolean logScale) {
        return new RealDomain(from, to, logScale, digits);
    }

    @Override
    public String toString() {
        return "[" + Numbers.format(low) + ", " + Numbers.format(high) + "]" + (log ? " log" : "");
    }
}
