package antrace.tuner.history;

import antrace.core.random.Rng;
import antrace.core.space.Choices;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.space.WeightDomain;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    private static final int SAMPLES_OF_BOUNDS = 60;

    /**
     * Describes a parameter. A built-in algorithm declares which values are valid beyond the range; for a program,
     * those values are unknown.
     */
    public static ParameterInfo of(Parameter<?> parameter, ParameterSpace space, boolean builtIn) {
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
                && !(range instanceof WeightDomain)
                && !(builtIn && range.fromUnit(end).equals(parameter.valid().fromUnit(end)));
        DoubleSummaryStatistics ends = ends(parameter, space);
        return new ParameterInfo(
                parameter.name(),
                range.kind(),
                ends.getMin(),
                ends.getMax(),
                range.log(),
                List.of(),
                widens.test(0),
                widens.test(1),
                parameter.dependencies());
    }

    /** The ends of a number's range. Those that depend on other parameters are found by sampling the space's corners and its inside. */
    private static DoubleSummaryStatistics ends(Parameter<?> parameter, ParameterSpace space) {
        Rng rng = new Rng(0);
        List<Domain<?>> ranges = IntStream.range(0, parameter.bounds().isEmpty() ? 0 : SAMPLES_OF_BOUNDS)
                .mapToObj(i -> space.configure(p -> p.range().fromUnit(i % 2 == 0 ? rng.nextInt(2) : rng.nextDouble())))
                .filter(sample ->
                        sample.isActive(parameter) && space.violated(sample).isEmpty())
                .<Domain<?>>map(sample -> parameter.given(sample.values()).range())
                .toList();
        return (ranges.isEmpty() ? List.<Domain<?>>of(parameter.range()) : ranges)
                .stream()
                        .flatMap(range -> Stream.of(0, 1).map(range::fromUnit))
                        .mapToDouble(end -> ((Number) end).doubleValue())
                        .summaryStatistics();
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
