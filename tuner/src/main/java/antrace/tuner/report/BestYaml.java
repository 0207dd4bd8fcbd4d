package antrace.tuner.report;

import antrace.tuner.history.History;
import antrace.tuner.yaml.YamlWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** best.yaml: the winner, in the format that {@code solve --config} and a scenario's {@code initial} read. */
final class BestYaml {
    private BestYaml() {}

    static String of(History history) {
        Optional<String> algorithm = history.definition().algorithm();
        Map<String, Object> content = new LinkedHashMap<>();
        algorithm.ifPresent(name -> content.put("algorithm", name));
        content.put("parameters", history.values(history.best()));
        return (algorithm.isPresent()
                        ? "# Use it with: tuner solve INSTANCE --config best.yaml\n"
                        : "# A scenario can start from it with: initial: best.yaml\n")
                + YamlWriter.writeValues(content);
    }
}
