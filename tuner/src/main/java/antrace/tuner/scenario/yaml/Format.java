package antrace.tuner.scenario.yaml;

import antrace.core.text.TextFile;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kinds of file that describe a scenario, or only a parameter space. */
public enum Format {
    YAML,
    IRACE_SCENARIO,
    IRACE_PARAMETERS,
    PCS,
    CONFIG_SPACE,
    SMAC_SCENARIO;

    private static final Pattern ASSIGNMENT = Pattern.compile("[\\w.]++\\s*+(?:=|<<?-|\\(|\\$)");
    private static final Pattern SWITCH = Pattern.compile("[^\\s:]++\\s*+[\"'\u201c]|\\[(?:forbidden|global)]");
    private static final Pattern DECLARATION =
            Pattern.compile("\\S+?(?<!:)\\s*+(?:categorical|ordinal|integer|real)?\\s*+[{\\[].*\\[");
    private static final Pattern HYPERPARAMETERS =
            Pattern.compile("\"hyperparameters\"\\s*+:\\s*+\\[|(?m)^hyperparameters:[ \\t]*+$");
    private static final Pattern SMAC_KEY = Pattern.compile(
            "(?mi)^(?:run[-_]?obj[ \\t=]++(?:runtime|runlength|quality)|(?:paramfile|param[-_]file|pcs[-_]fi?le?|pcs[-_]fn|run[-_]obj)[ \\t]*+=)");
    private static final Pattern KEY = Pattern.compile("[^\\s:]++:|---|\\{");

    /** Detects the format from the file's extension if that is decisive, and otherwise from its first line. */
    public static Format of(TextFile file) {
        String name = file.source().toLowerCase(Locale.ROOT).replaceFirst(".*[/\\\\]", "");
        if (HYPERPARAMETERS.matcher(file.text()).find()
                && !file.text().matches("(?s).*\\b(?:target|arms|parameters)\"?\\s*:.*")) {
            return CONFIG_SPACE;
        }
        if (SMAC_KEY.matcher(file.text()).find()) {
            return SMAC_SCENARIO;
        }
        if (name.matches(".*\\.(?:ya?ml|json)")) {
            return YAML;
        }
        String line = file.lines().peek();
        line = line.substring(0, Math.min(line.length(), 1000));
        // Some tools give irace's parameter files this extension too.
        if (name.endsWith(".pcs") && !SWITCH.matcher(line).lookingAt()) {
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
        return this == IRACE_PARAMETERS || this == PCS || this == CONFIG_SPACE;
    }
}
