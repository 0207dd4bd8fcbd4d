package antrace.core.space;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;

/**
 * The whole numbers from one bound to another. Every real number in [k, k + 1) maps to the value k, so the bounds are
 * sampled as often as the values between them.
 */
public record IntegerDomain(int low, int high, boolean log) implements Domain<Integer> {
    public IntegerDomain {
        Scale.check(low, high, log);
    }

    @Override
    public String kind() {
        return "integer";
    }

    @Override
    public Integer parse(String text) {
        long value = Numbers.whole(text);
        if (value < low || value > high) {
            throw new InputException(text + " is out of range. Give a whole number in " + this + ".");
        }
        return (int) value;
    }

    @Override
    public boolean contains(Integer value) {
        return value >= low && value <= high;
    }

    @Override
    public Integer fromUnit(double unit) {
        return (int) Math.max(low, Math.min(high, Math.floor(scale().fromUnit(unit))));
    }

    @Override
    public double toUnit(Integer value) {
        return scale().toUnit(value + 0.5);
    }

    @Override
    public boolean isFixed() {
        return low == high;
    }

    @Override
    public Domain<Integer> between(Integer from, Integer to, boolean logScale) {
        return new IntegerDomain(from, to, logScale);
    }

    private Scale scale() {
        return new Scale(low, high + 1.0, log);
    }

    @Override
    public String toString() {
        return "[" + low + ", " + high + "]" + (log ? " log" : "");
    }
}
