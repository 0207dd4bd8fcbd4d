package antrace.tuner.scenario.peers;

import static java.util.stream.Collectors.joining;

import antrace.core.expression.Formula;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Evaluates the right side of an assignment in a scenario.txt: literals, earlier names, arithmetic, and R's functions
 * that join text.
 */
final class RValues {
    private static final int MOST_VALUES = 100_000;
    private static final int MOST_CHARACTERS = 8 << 20;
    private static final int MOST_DEPTH = 20;
    private static final Pattern NOTHING = Pattern.compile("NULL|NA(?:_\\w+_)?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"'])");
    private static final Pattern CALL = Pattern.compile("([a-z][\\w.]*+)\\s*+\\(");
    private static final Pattern NAMED = Pattern.compile("(\\w++)\\s*+=(?!=)\\s*+(.*)", Pattern.DOTALL);
    private static final Pattern SEQUENCE = Pattern.compile("([\\w.]++)\\s*+:\\s*+([\\w.]++)");
    // Numbers that R would turn into text in scientific notation, such as 1e+05.
    private static final Pattern SCIENTIFIC = Pattern.compile("-?(?:\\d+00000|0\\.000\\d+)");

    private final Map<String, List<String>> variables = new HashMap<>();
    private final Map<String, Double> numbers = new HashMap<>();
    private int characters;

    /**
     * Evaluates the source and stores the result under the name. NULL and NA become empty text, and TRUE and FALSE
     * become 1 and 0. Returns empty if the source is R code that is not supported.
     */
    Optional<List<String>> assign(String name, String source) {
        try {
            List<String> values = evaluate(source, 0);
            variables.put(name, values);
            numbers.remove(name);
            if (values.size() == 1 && Numbers.isNumber(values.get(0).strip())) {
                numbers.put(name, Double.valueOf(values.get(0)));
            }
            return Optional.of(values);
        } catch (NoSuchElementException e) {
            return Optional.empty();
        }
    }

    private List<String> evaluate(String source, int depth) {
        if (depth > MOST_DEPTH) {
            throw new InputException("calls are nested more than " + MOST_DEPTH + " deep, the limit.");
        }
        if (Statements.isQuoted(source)) {
            return List.of(
                    ESCAPE.matcher(source.substring(1, source.length() - 1)).replaceAll("$1"));
        }
        if (variables.containsKey(source)) {
            return withinLimits(variables.get(source).stream());
        }
        Matcher call = CALL.matcher(source);
        if (call.lookingAt() && Statements.find(source, call.end(), ')') == source.length() - 1) {
            List<String> arguments = Statements.split(source.substring(call.end(), source.length() - 1), ',').stream()
                    .filter(argument -> !argument.isEmpty())
                    .toList();
            return switch (call.group(1)) {
                // path.expand needs no work here, since a ~ is expanded later in every option that is a path.
                case "c", "path.expand" ->
                    withinLimits(arguments.stream().flatMap(item -> evaluate(item, depth + 1).stream()));
                case "file.path" -> paste(arguments, "/", "fsep", depth);
                case "paste" -> paste(arguments, " ", "sep", depth);
                case "paste0" -> paste(arguments, "", "", depth);
                default -> List.of(Numbers.format(number(source)));
            };
        }
        Matcher sequence = SEQUENCE.matcher(source);
        if (sequence.matches()) {
            double from = number(sequence.group(1));
            double to = number(sequence.group(2));
            return withinLimits(LongStream.rangeClosed(0, (long) Math.abs(to - from))
                    .mapToObj(step -> Numbers.format(from + Math.signum(to - from) * (double) step)));
        }
        return List.of(
                switch (source) {
                    case "TRUE", "T" -> "1";
                    case "FALSE", "F" -> "0";
                    default -> NOTHING.matcher(source).matches() ? "" : Numbers.format(number(source));
                });
    }

    /**
     * R's paste: joins the first values of all arguments, then the second values, and so on. Shorter arguments are
     * recycled.
     */
    private List<String> paste(List<String> arguments, String usualSeparator, String separatorName, int depth) {
        Map<String, String> options = new HashMap<>(Map.of(separatorName, usualSeparator));
        List<List<String>> parts = new ArrayList<>();
        for (String argument : arguments) {
            Matcher named = NAMED.matcher(argument);
            if (!named.matches()) {
                parts.add(text(argument, depth));
            } else if (List.of(separatorName, "collapse").contains(named.group(1))) {
                options.put(named.group(1), String.join("", text(named.group(2), depth)));
            } else {
                throw new NoSuchElementException(argument);
            }
        }
        List<String> joined = withinLimits(IntStream.range(
                        0, parts.stream().mapToInt(List::size).max().orElseThrow())
                .mapToObj(i -> parts.stream()
                        .map(part -> part.get(i % part.size()))
                        .collect(joining(options.get(separatorName)))));
        return options.containsKey("collapse")
                ? List.of(String.join(
                        "",
                        withinLimits(IntStream.range(0, joined.size())
                                .mapToObj(i -> (i == 0 ? "" : options.get("collapse")) + joined.get(i)))))
                : joined;
    }

    /**
     * Converts an argument to text as R does. Refuses values that R would spell differently, such as TRUE or 100000.
     */
    private List<String> text(String argument, int depth) {
        List<String> values = evaluate(argument, depth + 1);
        boolean isText = argument.contains("\"") || argument.contains("'");
        if (values.isEmpty()
                || argument.matches("TRUE|FALSE|T|F|" + NOTHING)
                || (!isText && values.stream().anyMatch(SCIENTIFIC.asMatchPredicate()))) {
            throw new InputException("R would spell " + Words.quote(argument)
                    + " in its own way when it joins text. Write the text in quotes.");
        }
        return values;
    }

    private double number(String source) {
        try {
            return numbers.containsKey(source)
                    ? numbers.get(source)
                    : Formula.parse(source).value(numbers).orElseThrow();
        } catch (InputException e) {
            throw new NoSuchElementException(source, e);
        }
    }

    /**
     * Collects the values within the size limits. Without limits, a few lines that each double the previous value would
     * fill the memory.
     */
    private List<String> withinLimits(Stream<String> values) {
        List<String> all = new ArrayList<>();
        values.forEach(value -> {
            all.add(value);
            characters += value.length() + 1;
            if (all.size() > MOST_VALUES || characters > MOST_CHARACTERS) {
                throw new InputException("written out, the values are more than " + MOST_VALUES + " or longer than "
                        + (MOST_CHARACTERS >> 20) + " MB, the limits. List them in a file.");
            }
        });
        return all;
    }
}
