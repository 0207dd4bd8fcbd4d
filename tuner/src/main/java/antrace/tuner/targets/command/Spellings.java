package antrace.tuner.targets.command;

import antrace.core.space.Domain;
import java.util.List;
import java.util.Map;

/**
 * How values are written in a command's arguments. Some programs take 1 and 1.0 for different things, so a number that
 * the scenario writes out is passed as it is written, and any other in its shortest form.
 *
 * @param written by parameter name, the texts of its default and its bounds
 */
public record Spellings(Map<String, List<String>> written) {
    /** Numbers in their shortest form, as irace passes them. */
    public static final Spellings SHORTEST = new Spellings(Map.of());

    String of(String name, Object value) {
        for (String text : written.getOrDefault(name, List.of())) {
            if (value instanceof Number number && Double.parseDouble(text) == number.doubleValue()) {
                return text;
            }
        }
        return Domain.format(value);
    }
}
