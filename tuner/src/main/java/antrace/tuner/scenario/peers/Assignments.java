package antrace.tuner.scenario.peers;

import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the assignments of a scenario.txt, which are the only R statements that the tuner supports. */
final class Assignments {
    private static final Pattern ASSIGNMENT =
            Pattern.compile("([\\p{L}.][\\w.]*+)\\s*+(?:<<?-|=(?!=))\\s*+(.*)", Pattern.DOTALL);

    private final Map<String, Node> values = new LinkedHashMap<>();
    private final RValues variables = new RValues();

    private Assignments() {}

    /** The assigned values by name. NULL and NA become missing values, and TRUE and FALSE become 1 and 0. */
    static Map<String, Node> read(TextFile file, Consumer<String> warn) {
        Assignments read = new Assignments();
        Statements statements = new Statements(file);
        for (Optional<Statements.Statement> next = statements.next(); next.isPresent(); next = statements.next()) {
            for (String text : Statements.split(next.get().text(), ';')) {
                if (!text.isEmpty()) {
                    read.assign(text, next.get().place(), warn);
                }
            }
        }
        return read.values;
    }

    private void assign(String text, Place place, Consumer<String> warn) {
        Matcher assignment = ASSIGNMENT.matcher(text);
        if (!assignment.matches()) {
            throw place.error(Words.quote(text)
                    + " is R code, or a mistake, and AntRace runs no R. Write each option as name = value.");
        }
        String name = assignment.group(1);
        String source = assignment.group(2);
        List<String> texts =
                place.locate(() -> variables.assign(name, source).orElseThrow(() -> unreadable(name, source)));
        Node value = (texts.size() == 1 && !source.startsWith("c("))
                ? Node.Scalar.of(texts.get(0), place)
                : MappingBuilder.list(texts, place);
        Node earlier = values.put(name, value);
        if (earlier != null) {
            warn.accept(place + ": " + name + " is set again, which replaces its value from line "
                    + earlier.place().line() + ".");
        }
    }

    private static InputException unreadable(String name, String source) {
        String remedy = source.startsWith("function")
                ? "Move the function into a program, such as a script for Rscript, and name that."
                : source.matches("[\\d,]+")
                        ? "Write a number with a decimal point and no commas."
                        : "Write a number, or text in quotes.";
        return new InputException(
                "the value of " + name + ", " + Words.quote(source) + ", is R code, and AntRace runs no R. " + remedy);
    }
}
