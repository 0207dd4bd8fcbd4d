package antrace.tuner.scenario.peers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates the conditions and forbidden clauses of a .pcs file into the subset of R that scenarios use. */
record PcsClauses(Map<String, Mapping> parameters) {
    private static final Pattern MEMBERSHIP = Pattern.compile("(\\S++)\\s++in\\s*+\\{(.*)}");
    private static final Pattern COMPARISON = Pattern.compile("([^\\s=!<>]++)\\s*+(==?|!=|<=?|>=?)\\s*+(\\S.*)");
    private static final String WORD = "[\\p{L}_@][\\w.@:]*+(?!\\s*\\()";
    private static final String OPERAND = "(" + WORD + "|-?\\d[\\w.]*+)";
    // A comparison of two words or numbers that stands by itself, or else a word.
    private static final Pattern PIECE = Pattern.compile("(?<=^|[(&|!]\\s{0,20})" + OPERAND + "\\s*+([<>]=?)\\s*+"
            + OPERAND + "(?=\\s*+(?:$|[)&|]))|(?<![\\w.])" + WORD);

    static List<String> items(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip).toList();
    }

    /** In both languages, "and" binds tighter than "or". */
    String condition(String text) {
        return Arrays.stream(text.split("\\|\\|", -1))
                .map(alternative -> Arrays.stream(alternative.split("&&", -1))
                        .map(this::test)
                        .collect(joining(" & ")))
                .collect(joining(" | "));
    }

    /** Translates a forbidden clause: either a combination of values, as in {@code {a=1, b=x}}, or an expression. */
    String forbidden(String text) {
        if (!text.endsWith("}")) {
            throw new InputException("the { of this forbidden clause is not closed. Add the }.");
        }
        String body = text.substring(1, text.length() - 1);
        if (items(body).stream().allMatch(this::isPlainTest)) {
            return Lists.join(" & ", items(body), this::test);
        }
        return PIECE.matcher(body.strip())
                .replaceAll(piece -> Matcher.quoteReplacement(
                        piece.group(2) == null
                                ? word(piece.group())
                                : comparison(piece.group(1), piece.group(2), piece.group(3))));
    }

    /** An order comparison within an expression. Ordinal values compare by their positions, on either side. */
    String comparison(String left, String operator, String right) {
        if (isOrdinal(left) && isOrdinal(right)) {
            if (!values(left).equals(values(right))) {
                throw new InputException(left + " and " + right
                        + " have other values, so their order is unclear. Compare each with a value.");
            }
            return values(right).stream()
                    .map(value -> among(right, List.of(value)) + " & " + ordered(left, operator, value))
                    .collect(joining(" | ", "(", ")"));
        } else if (isOrdinal(left) && !parameters.containsKey(right)) {
            return "(" + ordered(left, operator, right) + ")";
        } else if (isOrdinal(right) && !parameters.containsKey(left)) {
            return "(" + ordered(right, (operator.startsWith("<") ? ">" : "<") + operator.substring(1), left) + ")";
        }
        return word(left) + " " + operator + " " + word(right);
    }

    private String word(String text) {
        return parameters.containsKey(text) ? name(text) : Numbers.isNumber(text) ? text : quoted(text);
    }

    boolean isOrdinal(String name) {
        return parameters.containsKey(name) && spec(name).get("type").text().equals("ordinal");
    }

    private List<String> values(String name) {
        return Lists.map(spec(name).get("values").list(), Node::exact);
    }

    String known(String name) {
        if (!parameters.containsKey(name)) {
            throw new InputException(
                    "there is no parameter " + Words.quote(name) + ". " + Words.suggest(name, parameters.keySet()));
        }
        return name;
    }

    private boolean isPlainTest(String text) {
        Matcher comparison = COMPARISON.matcher(text);
        return comparison.matches()
                && (comparison.group(2).equals("=")
                        || (parameters.containsKey(comparison.group(1))
                                && comparison.group(3).matches("[^\\s&|]+")
                                && !parameters.containsKey(comparison.group(3))));
    }

    private String test(String text) {
        Matcher membership = MEMBERSHIP.matcher(text.strip());
        if (membership.matches()) {
            return among(known(membership.group(1)), items(membership.group(2)));
        }
        Matcher comparison = COMPARISON.matcher(text.strip());
        if (!comparison.matches()) {
            throw new InputException("cannot read " + Words.quote(text.strip())
                    + ". Write a test like mode in {a, b}, mode == a or depth > 3.");
        }
        String name = known(comparison.group(1));
        String operator = comparison.group(2).equals("=") ? "==" : comparison.group(2);
        String value = comparison.group(3);
        if (operator.matches("[<>]=?") && isOrdinal(name)) {
            return ordered(name, operator, value);
        }
        return name(name) + " " + operator + " " + constant(name, value);
    }

    /** Translates an inequality on an ordinal parameter, whose values compare by their position in its list. */
    String ordered(String name, String operator, String value) {
        List<String> values = values(name);
        int at = values.indexOf(value);
        if (at < 0) {
            throw new InputException(
                    Words.quote(value) + " is not a value of " + name + ". " + Words.suggest(value, values));
        }
        int also = operator.length() - 1;
        List<String> part =
                operator.startsWith("<") ? values.subList(0, at + also) : values.subList(at + 1 - also, values.size());
        return part.isEmpty() ? "FALSE" : among(name, part);
    }

    String among(String name, List<String> values) {
        return name(name) + " %in% "
                + values.stream().map(value -> constant(name, value)).collect(joining(", ", "c(", ")"));
    }

    private String constant(String name, String value) {
        return (spec(name).has("range") && Numbers.isNumber(value)) ? value : quoted(value);
    }

    private Mapping spec(String name) {
        return requireNonNull(parameters.get(name));
    }

    static String name(String name) {
        return name.matches("(?!(?i:true|false)$)[a-zA-Z][\\w.]*") ? name : "`" + name + "`";
    }

    private static String quoted(String text) {
        return text.contains("\"") ? "'" + text + "'" : '"' + text + '"';
    }
}
