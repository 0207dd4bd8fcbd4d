package antrace.tuner.scenario.peers;

import antrace.core.collect.Lists;
import antrace.core.expression.Formula;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.targets.command.Switches;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** irace's parameters.txt, with its {@code [forbidden]} and {@code [global]}. */
public final class ParameterFile {
    static final int USUAL_DIGITS = 4;

    private static final int MOST_DIGITS = 15;
    private static final int MOST_LINES = 100_000;
    private static final String EXAMPLE = "ants \"--ants \" i (5, 100)";
    private static final Pattern NAME = Pattern.compile("[^\\s\"'(]++\\s*+");
    private static final Pattern TYPE = Pattern.compile("\\s*+(\\w*+)(\\s*+,\\s*+log)?\\s*+");
    private static final Pattern DIGITS = Pattern.compile("digits\\s*+(?:=|<-)\\s*+(\\S+?)L?");
    private static final Map<String, String> TYPES =
            Map.of("c", "categorical", "o", "ordinal", "i", "integer", "r", "real");

    private final Map<String, MappingBuilder> parameters = new LinkedHashMap<>();
    private final List<Node> forbidden = new ArrayList<>();
    private Optional<Integer> digits = Optional.empty();

    private ParameterFile() {}

    /** Reads the file into a scenario's {@code parameters} and {@code forbidden} keys. */
    public static Mapping read(TextFile file, Consumer<String> warn) {
        return read(file, Optional.empty(), Optional.empty(), warn);
    }

    /** Also takes irace 3's inputs: {@code digits} from the scenario, and the forbidden clauses from their own file. */
    static Mapping read(TextFile file, Optional<Node> digits, Optional<TextFile> forbidden, Consumer<String> warn) {
        ParameterFile read = new ParameterFile();
        read.sections(file, "");
        forbidden.ifPresent(clauses -> read.sections(clauses, "[forbidden]"));
        Place place = Place.of(file.source());
        if (read.parameters.isEmpty()) {
            throw place.error("there are no parameters. Give each a line, as in: " + EXAMPLE);
        }
        if (digits.isPresent() && read.digits.isPresent()) {
            warn.accept(digits.get().place() + ": digits has no effect, since " + file.source() + " sets its own.");
        }
        int decimals = read.digits.or(() -> digits.map(ParameterFile::digits)).orElse(USUAL_DIGITS);
        MappingBuilder all = new MappingBuilder(place);
        read.parameters.forEach(
                (name, parameter) -> all.put(name, read.truncated(rounded(name, parameter, decimals, warn))));
        return new MappingBuilder(place)
                .put("parameters", all)
                .put(
                        "forbidden",
                        Optional.<Node>of(new Node.Sequence(read.forbidden, place))
                                .filter(clauses -> !read.forbidden.isEmpty()))
                .build();
    }

    private void sections(TextFile file, String first) {
        Statements statements = new Statements(file);
        String section = first;
        for (Optional<Statements.Statement> next = statements.next(); next.isPresent(); next = statements.next()) {
            String text = next.get().text();
            Place place = next.get().place();
            if (text.startsWith("[")) {
                section = text.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
                if (!section.equals("[forbidden]") && !section.equals("[global]")) {
                    throw place.error("there is no section " + Words.quote(text)
                            + ". Write [forbidden] or [global], on a line of its own.");
                }
            } else if (section.equals("[forbidden]")) {
                forbidden.add(Node.Scalar.of(text, place));
            } else if (section.equals("[global]")) {
                Matcher option = DIGITS.matcher(text);
                if (!option.matches()) {
                    throw place.error(Words.quote(text) + " is not a global option. The only one is digits = N.");
                }
                digits = Optional.of(digits(Node.Scalar.of(option.group(1), place)));
            } else {
                place.check(() -> parameter(text, place));
            }
            if (parameters.size() + forbidden.size() > MOST_LINES) {
                throw place.error("the file has more than " + MOST_LINES
                        + " parameters and clauses, the limit. Is it the right file?");
            }
        }
    }

    private void parameter(String text, Place place) {
        Matcher name = NAME.matcher(text);
        int afterSwitch = (name.lookingAt() && name.end() < text.length()) ? Statements.after(text, name.end()) : -1;
        if (afterSwitch < 0 || !Statements.isQuoted(text.substring(name.end(), afterSwitch))) {
            throw new InputException("expected a name and a switch in quotes, but found " + Words.quote(text)
                    + ". Write a line like: " + EXAMPLE);
        }
        Matcher type = TYPE.matcher(text).region(afterSwitch, text.length());
        String kind = type.lookingAt() ? TYPES.get(type.group(1)) : null;
        if (kind == null) {
            throw new InputException(
                    Words.quote(type.group(1)) + " is not a type. Write c, o, i, r, i,log or r,log after the switch.");
        }
        int close = text.startsWith("(", type.end()) ? Statements.find(text, type.end() + 1, ')') : -1;
        if (close < 0) {
            throw new InputException("expected values in ( ) after the type, but found "
                    + Words.quote(text.substring(type.end())) + ".");
        }
        boolean numeric = kind.equals("integer") || kind.equals("real");
        MappingBuilder parameter = new MappingBuilder(place)
                .put("type", kind)
                .put(
                        numeric ? "range" : "values",
                        MappingBuilder.list(items(text.substring(type.end() + 1, close)), place));
        if (type.group(2) != null) {
            parameter.put("log", true);
        }
        condition(text.substring(close + 1).strip()).ifPresent(condition -> parameter.put("when", condition));
        String key = name.group().strip();
        String label = text.substring(name.end() + 1, afterSwitch - 1);
        if (!label.equals(Switches.usual(key))) {
            parameter.put("switch", label);
        }
        MappingBuilder earlier = parameters.put(key, parameter);
        if (earlier != null) {
            throw new InputException(Words.quote(key) + " is repeated from line "
                    + earlier.build().place().line() + ". Remove one of the two.");
        }
    }

    /** Splits a list of values at its commas. A trailing comma is allowed. */
    private static List<String> items(String list) {
        List<String> items = Statements.split(list, ',');
        List<String> given =
                items.subList(0, items.size() - (items.get(items.size() - 1).isEmpty() ? 1 : 0));
        if (given.contains("")) {
            throw new InputException(
                    "a value is missing before a comma. Remove the comma, or write the empty value as \"\".");
        }
        return Lists.map(given, item -> Statements.isQuoted(item) ? item.substring(1, item.length() - 1) : item);
    }

    private static Optional<String> condition(String rest) {
        if (!rest.isEmpty() && (!rest.startsWith("|") || rest.length() == 1)) {
            throw new InputException(
                    "expected | and a condition after the values, but found " + Words.quote(rest) + ".");
        }
        return rest.isEmpty() ? Optional.empty() : Optional.of(rest.substring(1).strip());
    }

    private static int digits(Node node) {
        return (int) node.whole("digits", 0, MOST_DIGITS);
    }

    /** Wraps a bound's formula so that its decimals are cut off, as irace does. */
    private static String truncated(String bound) {
        return "as.integer(" + bound + ")";
    }

    /** The formula within a truncated bound. Empty for any other bound. */
    public static Optional<String> untruncated(String bound) {
        return Optional.of(bound.replaceFirst("^as\\.integer\\((.*)\\)$", "$1")).filter(inner -> !inner.equals(bound));
    }

    /**
     * Makes irace's truncation of an integer's dependent bounds explicit. Without it, a YAML scenario would take only
     * the integers that lie between the exact bounds.
     */
    private Node truncated(MappingBuilder parameter) {
        Mapping spec = parameter.build();
        if (!spec.get("type").text().equals("integer")) {
            return spec;
        }
        List<String> bounds = spec.get("range").list().stream()
                .map(Node::exact)
                .map(bound -> mayBeFractional(bound) ? truncated(bound) : bound)
                .toList();
        return spec.with(List.of("range"), MappingBuilder.list(bounds, spec.place()));
    }

    private boolean mayBeFractional(String bound) {
        List<String> names;
        try {
            names = Formula.parse(bound).names();
        } catch (InputException e) {
            // The invalid formula is reported later, when the range is read.
            return false;
        }
        return !names.isEmpty()
                && !bound.matches("(?:round|floor|ceiling|trunc|as\\.integer)\\([^(),]*\\)")
                && (Pattern.compile("[/^]|\\.\\d|\\de-|(?:sqrt|log\\d*|exp)\\s*\\(")
                                .matcher(bound)
                                .find()
                        || names.stream()
                                .map(parameters::get)
                                .anyMatch(other -> other != null
                                        && !other.build().get("type").text().equals("integer")));
    }

    /**
     * Gives a real parameter its {@code digits}, unless a bound has more decimals. irace refuses such a bound, but its
     * meaning is clear, so the parameter keeps the precision that it needs.
     */
    private static MappingBuilder rounded(String name, MappingBuilder parameter, int decimals, Consumer<String> warn) {
        Mapping spec = parameter.build();
        if (!spec.get("type").text().equals("real")) {
            return parameter;
        }
        boolean finer = spec.get("range").list().stream()
                .map(Node::exact)
                .anyMatch(bound -> Numbers.isNumber(bound)
                        && new BigDecimal(bound).stripTrailingZeros().scale() > decimals);
        if (finer) {
            warn.accept(spec.place() + ": the bounds of " + name + " have more decimals than digits = " + decimals
                    + ", so its values keep as many as they need.");
        }
        return finer ? parameter : parameter.put("digits", decimals);
    }
}
