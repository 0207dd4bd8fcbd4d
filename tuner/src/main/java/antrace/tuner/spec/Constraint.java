package antrace.tuner.spec;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Status;
import antrace.tuner.statistics.SampleMean;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A limit on the mean of an output, such as {@code memory <= 500}.
 *
 * @param output the limited output. Its goal is the direction in which the constraint is met: {@code MINIMIZE} under an
 *     upper limit, and {@code MAXIMIZE} over a lower one
 * @param strict whether a mean that equals the limit breaks the constraint
 */
public record Constraint(Output output, double limit, boolean strict) {
    private static final Pattern COMPARISON = Pattern.compile("([^<>=]++)([<>])(=?)([^<>=]++)");

    /** Reads a comparison of one of these outputs with a number. Either may come first. */
    public static Constraint parse(String text, List<Output> outputs) {
        Matcher parts = COMPARISON.matcher(text.replace("\u2264", "<=").replace("\u2265", ">="));
        if (!parts.matches()) {
            throw new InputException(
                    Words.quote(text) + " is not a limit. Compare one name with one number by <=, <, >= or >, as in "
                            + outputs.get(outputs.size() - 1).name() + " <= 500.");
        }
        boolean numberFirst = Numbers.isNumber(parts.group(1).strip());
        String name = parts.group(numberFirst ? 4 : 1).strip();
        Output named = Lists.first(outputs, output -> output.name().equals(name))
                .orElseThrow(() -> new InputException("there is no objective or measure " + Words.quote(name) + ". "
                        + Words.suggest(name, Lists.map(outputs, Output::name))));
        boolean isUpperLimit = parts.group(2).equals("<") != numberFirst;
        return new Constraint(
                new Output(name, named.source(), named.pattern(), isUpperLimit ? Goal.MINIMIZE : Goal.MAXIMIZE),
                Numbers.real(parts.group(numberFirst ? 1 : 4).strip()),
                parts.group(3).isEmpty());
    }

    /** The run's figure. NaN if it has none, and for the time of a run that did not get to its end. */
    public double valueOf(Outcome run) {
        return (output.source() == Output.Source.TIME && run.status() != Status.DONE) ? Double.NaN : output.of(run);
    }

    /** False for NaN. */
    public boolean isMetBy(double mean) {
        return strict ? excess(mean) < 0 : excess(mean) <= 0;
    }

    /** How far the mean lies beyond the limit; negative within it. */
    public double excess(double mean) {
        return output.goal().oriented(mean - limit);
    }

    /** The mean's bound on the side of the limit, at this one-sided confidence level. */
    public double bound(SampleMean mean, double confidence) {
        return mean.value() + output.goal().oriented(mean.margin(confidence));
    }

    /** Whether the runs show, at this one-sided confidence level, that the constraint is met. */
    public boolean isShownBy(SampleMean mean, double confidence) {
        return isMetBy(bound(mean, confidence));
    }

    /** Whether the runs show, at this one-sided confidence level, that the constraint is broken. */
    public boolean isRefutedBy(SampleMean mean, double confidence) {
        return !Double.isNaN(mean.value())
                && !isMetBy(mean.value() - output.goal().oriented(mean.margin(confidence)));
    }

    @Override
    public String toString() {
        return output.name()
                + (output.goal() == Goal.MAXIMIZE ? " >" : " <")
                + (strict ? " " : "= ")
                + Numbers.format(limit);
    }
}
