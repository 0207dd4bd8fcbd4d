package antrace.tuner.history;

import antrace.core.space.Choices;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * A tuned parameter's range, as reports need it.
 *
 * @param labels the values of an ordinal or categorical parameter, as text; empty for a number
 * @param widensDown whether the range could be widened downwards, since the target may accept lower values
 * @param parents the parameters that this parameter's condition or bounds mention
 */
public record ParameterInfo(
        String name,
        String kind,
        double low,
        double high,
        boolean log,
        List<String> labels,
        boolean widensDown,
        boolean widensUp,
        List<String> parents) {
    /**
     * Describes a parameter. A built-in algorithm declares which values are valid beyond the range; for a program,
     * those values are unknown.
     */
    public static ParameterInfo of(Parameter<?> parameter, boolean builtIn) {
        Domain<?> range = parameter.range();
        if (range instanceof Choices<?> choices) {
            return new ParameterInfo(
                    parameter.name(),
                    range.kind(),
                    0,
                    0,
                    false,
                    choices.values().stream().map(Domain::format).toList(),
                    false,
                    false,
                    parameter.dependencies());
        }
        IntPredicate widens = end -> parameter.bounds().isEmpty()
                && !(builtIn && range.fromUnit(end).equals(parameter.valid().fromUnit(end)));
        return new ParameterInfo(
                parameter.name(),
                range.kind(),
                ((Number) range.fromUnit(0)).doubleValue(),
                ((Number) range.fromUnit(1)).doubleValue(),
                range.log(),
                List.of(),
                widens.test(0),
                widens.test(1),
                parameter.dependencies());
    }

    public boolean isNumber() {
        return labels.isEmpty();
    }

    public boolean isOrdered() {
        return !kind.equals("categorical");
    }

    /**
     * The position of the parameter's value: the number itself, or the index of its label. NaN if the parameter is
     * inactive.
     */
    public double position(Map<String, Object> values) {
        Object value = values.get(name);
        return value == null
                ? Double.NaN
                : isNumber() ? ((Number) value).doubleValue() : labels.indexOf(Domain.format(value));
    }

    /** Where the parameter's value lies in the range, from 0 to 1. NaN if the parameter is inactive. */
    public double unit(Map<String, Object> values) {
        double position = position(values);
        if (!isNumber()) {
            return position / Math.max(1, labels.size() - 1);
        }
        return log ? StrictMath.log(position / low) / StrictMath.log(high / low) : (position - low) / (high - low);
    }

    /** The {@link #position} that corresponds to a point of the range, given from 0 to 1. */
    public double at(double unit) {
        return !isNumber()
                ? unit * (labels.size() - 1)
                : log ? low * StrictMath.pow(high / low, unit) : low + unit * (high - low);
    }
}
