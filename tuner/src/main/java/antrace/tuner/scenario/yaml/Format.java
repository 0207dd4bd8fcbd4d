package antrace.tuner.scenario.yaml;

import antrace.core.text.TextFile;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kinds of file that describe a scenario, or only a parameter space. */
public enum Format {
    YAML,
    IRACE_SCENARIO,
    IRACE_PARAMETERS,
    PCS;

    private static final Pattern ASSIGNMENT = Pattern.compile("[\\w.]++\\s*+(?:=|<<?-|\\(|\\$)");
    private static final Pattern SWITCH = Pattern.compile("[^\\s:]++\\s*+[\"'\u201c]|\\[(?:forbidden|global)]");
    private static final Pattern DECLARATION =
            Pattern.compile("\\S+?(?<!:)\\s*+(?:categorical|ordinal|integer|real)?\\s*+[{\\[].*\\[");
    private static final Pattern KEY = Pattern.compile("[^\\s:]++:|---|\\{");

    /** Detects the format from the file's extension if that is decisive, and otherwise from its first line. */
    public static Format of(TextFile file) {
        String name = file.source().toLowerCase(Locale.ROOT).replaceFirst(".*[/\\\\]", "");
        if (name.matches(".*\\.(?:ya?ml|json)")) {
            return YAML;
        }
        String line = file.lines().peek();
        line = line.substring(0, Math.min(line.length(), 1000));
        if (name.endsWith(".pcs")) {
            return PCS;
        }
        if (ASSIGNMENT.matcher(line).lookingAt()) {
            return IRACE_SCENARIO;
        }
        if (SWITCH.matcher(line).lookingAt()) {
            return IRACE_PARAMETERS;
        }
        if (KEY.matcher(line).lookingAt()) {
            return YAML;
        }
        return DECLARATION.matcher(line).lookingAt()
                ? PCS
                : (name.contains("scenario") || line.isEmpty()) && !name.contains("param")
                        ? IRACE_SCENARIO
                        : IRACE_PARAMETERS;
    }

    public boolean isSpace() {
        return this == IRACE_PARAMETERS || this == PCS;
    }
}
