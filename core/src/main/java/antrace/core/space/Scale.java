package antrace.core.space;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;

/** Maps [0, 1] onto an interval, on a linear or a logarithmic scale. */
record Scale(double low, double high, boolean log) {
    static void check(double low, double high, boolean log) {
        if (low > high) {
            throw new InputException("the range runs backwards, from " + Numbers.format(low) + " to "
                    + Numbers.format(high) + ". Put the lower bound first.");
        }
        if (log && low <= 0) {
            throw new InputException("a log scale cannot start at " + Numbers.format(low)
                    + ". Give a lower bound above 0, or a linear scale.");
        }
    }

    double fromUnit(double unit) {
        double value = transform(low) * (1 - unit) + transform(high) * unit;
        return Math.min(Double.MAX_VALUE, log ? StrictMath.exp(value) : value);
    }

    double toUnit(double value) {
        double inside = Math.max(low, Math.min(high, value));
        // Both ends are halved, since the full width could overflow.
        double width = transform(high) / 2 - transform(low) / 2;
        return width == 0 ? 0.5 : (transform(inside) / 2 - transform(low) / 2) / width;
    }

    private double transform(double value) {
        return log ? StrictMath.log(value) : value;
    }
}
