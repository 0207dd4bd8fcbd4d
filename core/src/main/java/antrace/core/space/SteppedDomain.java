package antrace.core.space;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * The numbers of an interval that lie a whole number of steps from an origin. Steps are added in decimal, so that
 * three steps of 0.1 give 0.3.
 *
 * @param interval a real or an integer domain, whose ends are both values of this domain
 */
public record SteppedDomain<T>(Domain<T> interval, BigDecimal origin, BigDecimal step) implements Domain<T> {
    /** The interval's numbers on this grid. Empty if there are none. */
    static <T> Optional<Domain<T>> within(Domain<T> interval, BigDecimal origin, BigDecimal step) {
        SteppedDomain<T> wide = new SteppedDomain<>(interval, origin, step);
        double first = wide.onGrid(wide.low(), RoundingMode.CEILING);
        double last = wide.onGrid(wide.high(), RoundingMode.FLOOR);
        return first > last
                ? Optional.empty()
                : Optional.of(new SteppedDomain<>(
                        interval.between(wide.value(first), wide.value(last), interval.log()), origin, step));
    }

    /** The interval's numbers that lie whole steps from {@code origin}. Refuses a step that leaves a range fewer than two values. */
    public static <T> Domain<T> of(Domain<T> interval, double origin, double step) {
        if (interval instanceof Choices) {
            throw new InputException("only a range of numbers can have a step. Remove step.");
        }
        if (interval instanceof IntegerDomain && step != Math.rint(step)) {
            throw new InputException("the step of an integer is " + Numbers.format(step)
                    + ". Give a whole number, or make the parameter real.");
        }
        return within(interval, decimal(origin), decimal(step))
                .filter(stepped -> interval.isFixed() || !stepped.isFixed())
                .orElseThrow(() -> new InputException("a step of " + Numbers.format(step) + " is wider than the range "
                        + interval + ". Give a smaller one."));
    }

    @Override
    public String kind() {
        return interval.kind();
    }

    @Override
    public T parse(String text) {
        T value = interval.parse(text);
        if (!contains(value)) {
            throw new InputException(text + " lies between two steps of " + this + ". Give "
                    + Numbers.format(onGrid(number(value), RoundingMode.FLOOR)) + " or "
                    + Numbers.format(onGrid(number(value), RoundingMode.CEILING)) + ".");
        }
        return value;
    }

    @Override
    public boolean contains(T value) {
        return interval.contains(value) && onGrid(number(value), RoundingMode.HALF_EVEN) == number(value);
    }

    /** As for integers, the numbers from one step up to the next all map to that step. */
    @Override
    public T fromUnit(double unit) {
        return value(Math.max(low(), Math.min(high(), onGrid(scale().fromUnit(unit), RoundingMode.FLOOR))));
    }

    @Override
    public double toUnit(T value) {
        return scale().toUnit(onGrid(number(value), RoundingMode.HALF_EVEN) + step.doubleValue() / 2);
    }

    @Override
    public boolean isFixed() {
        return interval.isFixed();
    }

    @Override
    public boolean log() {
        return interval.log();
    }

    @Override
    public Domain<T> between(T from, T to, boolean logScale) {
        return of(interval.between(from, to, logScale), origin.doubleValue(), step.doubleValue());
    }

    /** The step as a suffix for the text of a range. */
    String stepText() {
        return " step " + Numbers.format(step.doubleValue());
    }

    double count() {
        return Math.rint((high() - low()) / step.doubleValue()) + 1;
    }

    /** The value that lies this many steps above the lowest. */
    T valueAt(int index) {
        return value(onGrid(low() + index * step.doubleValue(), RoundingMode.HALF_EVEN));
    }

    private double low() {
        return number(interval.fromUnit(0));
    }

    private double high() {
        return number(interval.fromUnit(1));
    }

    private Scale scale() {
        return new Scale(low(), high() + step.doubleValue(), log());
    }

    private double onGrid(double number, RoundingMode rounding) {
        return decimal(number)
                .subtract(origin)
                .divide(step, 0, rounding)
                .multiply(step)
                .add(origin)
                .doubleValue();
    }

    @SuppressWarnings("unchecked") // The interval's class says what T is.
    private T value(double number) {
        return (T) (interval instanceof IntegerDomain ? (Object) (int) number : (Object) number);
    }

    private static double number(Object value) {
        return ((Number) value).doubleValue();
    }

    private static BigDecimal decimal(double number) {
        return new BigDecimal(Numbers.format(number));
    }

    @Override
    public String toString() {
        return interval + stepText();
    }
}
