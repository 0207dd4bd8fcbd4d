package antrace.tuner.scenario.yaml;

import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.instances.Globs;
import antrace.tuner.scenario.peers.ConfigurationTable;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a scenario's {@code initial} configurations: inline, in files such as best.yaml, or in irace's tables. */
record InitialSection(
        Node items, Path folder, Optional<String> algorithm, BiFunction<Parameter<?>, String, Object> parser) {
    /** The values must lie in their tuning ranges, unless a study has fixed them. */
    static InitialSection of(ReadContext context, Optional<String> algorithm) {
        return new InitialSection(
                context.root().get("initial"),
                context.folder(),
                algorithm,
                (p, text) -> context.imposed().fixed().containsKey(p.name()) ? p.defaultValue() : p.parseInRange(text));
    }

    /** The space's default, and then the other configurations. */
    List<Configuration> afterDefault(ParameterSpace space, Consumer<String> warn) {
        return Stream.concat(Stream.of(space.defaults()), read(space, warn).stream())
                .distinct()
                .toList();
    }

    List<Configuration> read(ParameterSpace space, Consumer<String> warn) {
        List<Configuration> initial = new ArrayList<>();
        for (Node item : items.list()) {
            if (!(item instanceof Node.Scalar)) {
                initial.add(one(item, space, warn));
                continue;
            }
            TextFile file = ScenarioFile.content(item.as(path -> Globs.file(folder, path)));
            boolean isYaml = Format.of(file) == Format.YAML
                    && (file.source().matches("(?i).*\\.(?:ya?ml|json)") || !ConfigurationTable.isTable(file, space));
            initial.addAll(isYaml ? List.of(one(YamlReader.parse(file), space, warn)) : table(file, space, warn));
        }
        return initial;
    }

    private Configuration one(Node node, ParameterSpace space, Consumer<String> warn) {
        Map<String, Object> values = ConfigurationFile.of(node).values(algorithm, space, parser);
        Configuration complete = node.locate(() -> space.defaultsWith(values));
        space.inactiveWarnings(values.keySet(), complete)
                .forEach(warning -> warn.accept(node.place() + ": " + warning));
        return complete;
    }

    /** Reads a table. As in irace, a forbidden row is left out. A problem that many rows share gets one warning. */
    private List<Configuration> table(TextFile file, ParameterSpace space, Consumer<String> warn) {
        List<Configuration> allowed = new ArrayList<>();
        Set<String> inactiveWarnings = new HashSet<>();
        List<String> missing = new ArrayList<>();
        for (Mapping row : ConfigurationTable.read(file, space, warn)) {
            Map<String, Object> values = new ConfigurationFile(Optional.empty(), row).values(algorithm, space, parser);
            Configuration complete = space.configure(p -> values.getOrDefault(p.name(), p.defaultValue()));
            space.violated(complete)
                    .ifPresentOrElse(
                            rule -> warn.accept(row.place() + ": this configuration is forbidden by " + rule
                                    + ", and is left out."),
                            () -> allowed.add(complete));
            space.inactiveWarnings(values.keySet(), complete).stream()
                    .filter(inactiveWarnings::add)
                    .forEach(warning -> warn.accept(row.place() + ": " + warning));
            complete.values().forEach((name, value) -> {
                if (!values.containsKey(name) && !space.parameter(name).range().isFixed()) {
                    missing.add(row.place() + ": " + name + " is active but has no value, so it gets "
                            + Domain.format(value) + ".");
                }
            });
        }
        if (!missing.isEmpty()) {
            warn.accept(missing.get(0)
                    + (missing.size() > 1
                            ? " The table lacks " + Words.count(missing.size() - 1, "more value")
                                    + ", for which the defaults are used too."
                            : ""));
        }
        return allowed;
    }
}
