package antrace.tuner.scenario.yaml;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlReader;
import java.util.List;
import java.util.Set;

/**
 * A value that the command line sets for a key of a scenario or a study.
 *
 * @param option the option as it was typed, for messages
 * @param key keys joined by dots, such as {@code race.elitist}; a bare name that is not a scenario key means a
 *     parameter
 * @param value the value as YAML text
 */
public record Setting(String option, String key, String value) {
    private static final int MAX_DEPTH = 6;

    /** Parses the KEY=VALUE argument of --set. */
    public static Setting parse(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1 || assignment.substring(equals + 1).isBlank()) {
            throw new InputException("--set " + Words.quote(assignment) + " is incomplete. Write --set NAME=VALUE.");
        }
        return new Setting(
                "--set " + assignment,
                assignment.substring(0, equals).strip(),
                assignment.substring(equals + 1).strip());
    }

    public Mapping applyTo(Mapping scenario) {
        Node node = YamlReader.parseArgument(option, value);
        List<String> path = path(scenario);
        if (path.size() == 2
                && !scenario.has("arms")
                && path.get(0).equals("parameters")
                && !(scenario.get("target") instanceof Mapping target && target.has("algorithm"))) {
            return scenario.with(
                    path,
                    amended(
                            scenario.get("parameters").mapping("rho: 0.1"),
                            path.get(1),
                            node,
                            key.startsWith("parameters.")));
        }
        return (path.size() == 2 && path.get(0).equals("budget") ? withoutRivalLimit(scenario, path.get(1)) : scenario)
                .with(path, node);
    }

    /** Runs take the place of seconds, and seconds that of runs, unless the scenario has both. A deadline stays. */
    private static Mapping withoutRivalLimit(Mapping scenario, String unit) {
        List<String> rivals = List.of("runs", "seconds");
        return (scenario.get("budget") instanceof Mapping budget && rivals.contains(unit) && !budget.has(unit))
                ? scenario.with(List.of("budget"), budget.without(rivals))
                : scenario;
    }

    private List<String> path(Mapping scenario) {
        // A parameter's own name may have dots, and goes before the keys that are likely names of parameters.
        boolean named = scenario.get("parameters") instanceof Mapping parameters && parameters.has(key);
        boolean bare = !scenario.has("arms")
                && (!ScenarioFile.KEYS.contains(key)
                        || (named && List.of("stop", "repetitions", "portfolio").contains(key)))
                && (named || !key.contains("."));
        return bare ? List.of("parameters", key) : List.of(key.split("\\.", MAX_DEPTH));
    }

    /**
     * Applies a change to the declaration of a program's parameter, which keeps its switch and its condition. An
     * unknown name is an error unless {@code mayDeclare}, so that a typo does not declare a new parameter.
     */
    static Node amended(Mapping parameters, String name, Node given, boolean mayDeclare) {
        if (!parameters.has(name) && !mayDeclare) {
            throw given.error("the scenario has no parameter " + Words.quote(name) + ". "
                    + Words.suggest(name, parameters.entries().keySet()));
        }
        if (!(parameters.get(name) instanceof Mapping old)) {
            return given;
        }
        Mapping change = given instanceof Mapping keys
                ? keys
                : new MappingBuilder(given.place()).put("values", given).build();
        MappingBuilder merged = new MappingBuilder(given.place());
        old.entries().values().stream()
                .filter(entry -> !change.has("values")
                        || Set.of("when", "switch", "description").contains(entry.key()))
                .forEach(entry -> merged.put(entry.key(), entry.value()));
        change.entries().values().forEach(entry -> merged.put(entry.key(), entry.value()));
        return merged.build();
    }
}
