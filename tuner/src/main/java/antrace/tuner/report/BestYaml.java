package antrace.tuner.report;

import antrace.tuner.analysis.Preference;
import antrace.tuner.history.History;
import antrace.tuner.yaml.YamlWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** best.yaml: the winner, or the preferred member of a front, in the format that {@code solve --config} and a scenario's {@code initial} read. */
public final class BestYaml {
    private BestYaml() {}

    static String of(History history, Optional<Preference> preference) {
        return preference
                .map(own -> "# Configuration #" + own.member().id() + " of the front, preferred for " + own.text()
                        + ".\n" + of(history, own.member().id()))
                .orElseGet(() -> of(history, history.best()));
    }

    /** A configuration in the same format, under a comment. */
    public static String of(History history, int configuration, String comment) {
        Map<String, Object> content = new LinkedHashMap<>();
        history.info().algorithm().ifPresent(name -> content.put("algorithm", name));
        content.put("parameters", history.typedValues(configuration));
        return "# " + comment + "\n" + YamlWriter.writeValues(content);
    }

    private static String of(History history, int configuration) {
        return (history.meetsConstraints()
                        ? ""
                        : "# This configuration was not shown to meet the constraints. It came nearest.\n")
                + of(
                        history,
                        configuration,
                        history.info().algorithm().isPresent()
                                ? "Use it with: tuner solve INSTANCE --config best.yaml"
                                : "A scenario can start from it with: initial: best.yaml");
    }
}
