package antrace.tuner.targets.command;

import static java.util.Objects.requireNonNull;

import antrace.tuner.execution.process.IraceShell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How parameters become arguments. A value is appended to its switch, whose spaces separate arguments: {@code "--depth
 * "} gives two, and {@code "--depth="} one.
 *
 * @param splitValues whether a value's own spaces and quotes are interpreted too, as they do in irace
 */
public record Switches(Map<String, String> byName, Spellings spellings, boolean splitValues) {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    public static String usual(String name) {
        return "--" + name + " ";
    }

    /** The value after its switch, before it is split into arguments. */
    public String text(String name, Object value) {
        return requireNonNull(byName.get(name)) + spellings.of(name, value);
    }

    public List<String> words(String name, Object value) {
        String prefix = requireNonNull(byName.get(name));
        String text = spellings.of(name, value);
        if (splitValues) {
            return IraceShell.split(prefix + text);
        }
        List<String> words = new ArrayList<>(List.of(SPACES.split(prefix.stripLeading(), -1)));
        words.add(words.remove(words.size() - 1) + text);
        // The empty value of a flag, as in values: ["", --fast], gives no argument.
        return words.equals(List.of("")) ? List.of() : words;
    }
}
