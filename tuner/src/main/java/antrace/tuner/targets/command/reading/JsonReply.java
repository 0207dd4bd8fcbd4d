package antrace.tuner.targets.command.reading;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.execution.process.Request;
import antrace.tuner.targets.Excerpt;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A long-lived program's reply: a JSON object on one line, with {@code cost}, {@code objectives} or {@code error}.
 *
 * @param fields the object's values by name; those in {@code objectives} and {@code measures} are under their measures' names
 * @param repeated a name that the object has twice, if any
 */
public record JsonReply(String line, Map<String, Value> fields, Optional<String> repeated) {
    private static final String COST = "cost";
    private static final String OBJECTIVES = "objectives";
    private static final String OUTPUT = "output.";
    private static final String ERROR = "error";
    private static final String TRACEBACK = "traceback";
    private static final Set<String> OWN_FIELDS = Set.of(COST, OBJECTIVES, "measures", ERROR, TRACEBACK);
    private static final Set<String> NO_ERROR = Set.of("null", "false", "0", "");
    private static final String EXAMPLE = "{\"cost\": 1.5}";
    private static final Pattern MALFORMED = Pattern.compile(
            "\\{.*\\b(?:cost|objectives|error)\\b|^\\s*+(?:(?i:cost\\s*+[:=]?\\s*+)?[-+.\\d][-+.\\deE]*+|\\{.*}|})\\s*+$");

    // Text without a line end, such as a row of dots, puts the reply on the same line. That differs from a log
    // that quotes an object, which has a space, a colon, a quote or the like just before the brace.
    private static final Pattern START = Pattern.compile("[\\s\\ufeff]*+\\{|[^{]*[^{\\s:=(\\[,'\"]\\{");

    // Python's json module writes NaN and Infinity.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** One of the reply's values, with its text. */
    record Value(JsonToken kind, String text) {}

    /** Empty if the line is no reply, as a log line is not. */
    public static Optional<JsonReply> of(String line) {
        Matcher start = START.matcher(line);
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        try (JsonParser parser = FACTORY.createParser(line.substring(start.end() - 1))) {
            Map<String, Value> fields = new HashMap<>();
            List<String> repeated = new ArrayList<>();
            parser.nextToken();
            readFields(parser, "", fields, repeated);
            return Optional.of(new JsonReply(line, fields, repeated.stream().findFirst()))
                    .filter(reply -> Stream.of(COST, OBJECTIVES, ERROR).anyMatch(fields::containsKey));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public static Request.LineKind classify(String line) {
        String plain = OutputParser.plain(line);
        return of(plain)
                .<Request.LineKind>map(reply -> new Request.LineKind.Reply(reply.otherFields()))
                .orElseGet(() -> MALFORMED.matcher(plain).find()
                        ? Request.LineKind.Other.MALFORMED_REPLY
                        : Request.LineKind.Other.LOG);
    }

    private Set<String> otherFields() {
        return fields.keySet().stream()
                .filter(name -> !OWN_FIELDS.contains(name) && !name.startsWith(OUTPUT))
                .collect(Collectors.toSet());
    }

    /** Why a run whose standard output ended with this line has no reply. */
    static InputException missing(String lastLine) {
        return new InputException(
                classify(lastLine) == Request.LineKind.Other.MALFORMED_REPLY
                        ? "its last line, " + Words.quote(lastLine)
                                + ", is no reply. A reply is JSON on a line of its own, like " + EXAMPLE
                                + ". Logs belong on standard error."
                        : "it exited without a reply. It must read a request from each line of standard input, and print and flush a line like "
                                + EXAMPLE + ".");
    }

    /** Throws if the program has reported an error, or the reply is ambiguous. */
    public void check() {
        Value error = fields.get(ERROR);
        if (error != null && !NO_ERROR.contains(error.text)) {
            throw new InputException("it replied with an error: " + (error.kind.isScalarValue() ? error.text : line)
                    + (error.kind.isNumeric()
                            ? ". The field error reports a failure, so give a measured error another name."
                            : ""));
        }
        repeated.ifPresent(name -> {
            throw new InputException("its reply has " + Words.quote(name) + " twice.");
        });
    }

    public Optional<String> traceback() {
        return text(TRACEBACK);
    }

    /** A field's value as text. */
    public Optional<String> text(String field) {
        return Optional.ofNullable(fields.get(field)).map(Value::text);
    }

    public Excerpt cost() {
        return number(COST, COST, EXAMPLE);
    }

    /** The objective or measure of this name. */
    public Excerpt output(String name) {
        return number(
                OUTPUT + name, "output " + name, "{\"objectives\": {\"NAME\": 1.5}, \"measures\": {\"NAME\": 2}}");
    }

    private Excerpt number(String field, String figure, String example) {
        Value value = fields.get(field);
        if (value == null) {
            throw new InputException(
                    "its reply, " + Words.quote(line) + ", lacks the " + figure + ". Give it as in " + example + ".");
        }
        if (value.kind == JsonToken.VALUE_NULL) {
            throw new InputException(
                    "its " + figure + " is not a number, but null. A Python function must return a number.");
        }
        double number = value.kind.isNumeric() ? Double.parseDouble(value.text.replace("INF", "Infinity")) : Double.NaN;
        if (Double.isNaN(number)) {
            throw new InputException("the " + figure + " in its reply, " + Words.quote(line) + ", is not a number.");
        }
        return new Excerpt(figure, line, value.text, number);
    }

    private static void readFields(JsonParser parser, String prefix, Map<String, Value> fields, List<String> repeated)
            throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken kind = parser.nextToken();
            if (fields.put(prefix + name, new Value(kind, parser.getText())) != null) {
                repeated.add(name);
            }
            if (kind == JsonToken.START_OBJECT
                    && prefix.isEmpty()
                    && (name.equals(OBJECTIVES) || name.equals("measures"))) {
                readFields(parser, OUTPUT, fields, repeated);
            } else {
                parser.skipChildren();
            }
        }
    }
}
