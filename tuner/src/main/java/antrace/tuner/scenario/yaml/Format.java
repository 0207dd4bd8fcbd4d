package antrace.tuner.scenario.yaml;

import antrace.core.text.Place;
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
    private static final Pattern CONFIG_SPACE =
            Pattern.compile("\"hyperparameters\"\\s*+:\\s*+\\[|(?m)^hyperparameters:\\s*+$");
    private static final Pattern SMAC_KEY =
            Pattern.compile("(?m)^(?:paramfile|param[-_]file|pcs[-_]fi?le?|pcs[-_]fn|run[-_]obj)[ \\t]*+=");
    private static final Pattern KEY = Pattern.compile("[^\\s:]++:|---|\\{");

    /** Detects the format from the file's extension if that is decisive, and otherwise from its first line. */
    public static Format of(TextFile file) {
        String name = file.source().toLowerCase(Locale.ROOT).replaceFirst(".*[/\\\\]", "");
        refuseOtherTools(file);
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

    private static void refuseOtherTools(TextFile file) {
        if (CONFIG_SPACE.matcher(file.text()).find()
                && !file.text().matches("(?s).*\\b(?:target|arms|parameters)\"?\\s*:.*")) {
            throw Place.of(file.source())
                    .error("this is a space as ConfigSpace saves it, which AntRace does not read. Save it as a .pcs"
                            + " file, with ConfigSpace.read_and_write.pcs_new.write, and name that.");
        }
        if (SMAC_KEY.matcher(file.text()).find()) {
            throw Place.of(file.source())
                    .error(
                            "this is a scenario of SMAC or ParamILS, which AntRace does not read. `tuner init` writes"
                                    + " a scenario for your solver's command, and parameters: FILE in it reads your .pcs file.");
        }
    }

    public boolean isSpace() {
        return this == IRACE_PARAMETERS || this == PCS;
    }
}
