package antrace.tuner.cli.starter;

import antrace.core.text.Numbers;
import antrace.tuner.yaml.YamlWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A parameter that {@code tuner init} has made of an option, with the option's value as its default.
 *
 * @param keys the keys of its declaration in YAML, without the default
 * @param remark what the user should check
 */
record GuessedParameter(String name, String keys, String value, String remark) {
    private static final List<List<String>> SWITCHES = List.of(
            List.of("false", "true"),
            List.of("no", "yes"),
            List.of("off", "on"),
            List.of("False", "True"),
            List.of("0", "1"));
    private static final String RANGE_REMARK = "guess: check the range";
    private static final double SMALLEST_SHARE = 0.05;
    private static final double LARGEST_SHARE = 0.999;

    static GuessedParameter of(String name, String value) {
        Optional<List<String>> both =
                SWITCHES.stream().filter(pair -> pair.contains(value)).findFirst();
        if (both.isPresent()) {
            return new GuessedParameter(
                    name,
                    values(both.get()),
                    value,
                    Numbers.isNumber(value)
                            ? "guess: if it is a number and no switch, give it a type and a range"
                            : "guess: a switch");
        }
        if (!Numbers.isNumber(value) || Math.abs(Double.parseDouble(value)) > 1e13) {
            return new GuessedParameter(
                    name, values(List.of(value)), value, "guess: add its other values, or it stays fixed");
        }
        double number = Double.parseDouble(value);
        return value.matches("[-+]?\\d+")
                ? new GuessedParameter(
                        name, integerRange(number), value, RANGE_REMARK + "; write type: real if it takes fractions")
                : new GuessedParameter(name, realRange(number), value, RANGE_REMARK);
    }

    /** The line for a scenario's {@code parameters}. */
    String line() {
        return "  " + YamlWriter.scalar(name) + ": {" + keys + ", default: "
                + (Numbers.isNumber(value) ? value : YamlWriter.scalar(value)) + "}   # " + remark + "\n";
    }

    private static String integerRange(double value) {
        return value > 0
                ? range("integer", Math.max(1, Math.floor(value / 10)), 10 * value, true)
                : range("integer", 10 * value - 1, -10 * value + 1, false);
    }

    /** A number below 1 is taken for a share or a rate. Its range stops short of 0 and 1, which many programs refuse. */
    private static String realRange(double value) {
        if (value < 0) {
            return range("real", 10 * value, 0, false);
        }
        if (value == 0 || (value >= SMALLEST_SHARE && value < 1)) {
            double high = Math.max(LARGEST_SHARE, value);
            return "type: real, range: [" + (value == 0 ? "0" : "0.001") + ", " + high + "]";
        }
        return value < 1
                ? range("real", value / 100, Math.min(LARGEST_SHARE, 100 * value), true)
                : range("real", value / 10, 10 * value, true);
    }

    private static String range(String type, double low, double high, boolean log) {
        return "type: " + type + ", range: [" + Numbers.format(low, 3) + ", " + Numbers.format(high, 3) + "]"
                + (log ? ", log: true" : "");
    }

    private static String values(List<String> values) {
        return values.stream()
                .map(value -> Numbers.isNumber(value) ? value : YamlWriter.scalar(value))
                .collect(Collectors.joining(", ", "values: [", "]"));
    }
}
