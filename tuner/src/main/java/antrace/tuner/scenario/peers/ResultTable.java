package antrace.tuner.scenario.peers;

import antrace.core.collect.Lists;
import antrace.core.space.Choices;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.text.DecimalMarks;
import antrace.core.text.Numbers;
import antrace.core.text.TextFile;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A table of configurations with their costs, such as Optuna's {@code trials_dataframe()} or a tuning's runs.csv. */
public final class ResultTable {
    private static final int MAX_MEGABYTES = 64;
    private static final List<String> COSTS = List.of("cost", "value", "loss", "objective", "score", "target");

    /**
     * A run that has ended.
     *
     * @param values the text of the value of each parameter that has a column
     * @param on the row's instance and seed, as far as the table has them
     * @param costs one for each objective; NaN if the run has failed
     */
    public record Result(Map<String, Object> values, List<String> on, List<Double> costs) {}

    private ResultTable() {}

    /** Rows of runs that were pruned, capped, short or unfinished, or were made for a test, are left out. */
    public static List<Result> read(Path file, ParameterSpace space, List<String> objectives, Consumer<String> warn) {
        List<String> columns = new ArrayList<>();
        List<Parameter<?>> listed = new ArrayList<>();
        List<ConfigurationTable.Row> rows = ConfigurationTable.rows(
                TextFile.read(file, MAX_MEGABYTES),
                space,
                header -> {
                    columns.addAll(costColumns(header, space, objectives, warn));
                    header.parameters().forEach(own -> own.ifPresent(listed::add));
                },
                warn);
        DecimalMarks marks = new DecimalMarks();
        List<Result> results = new ArrayList<>();
        ToDoubleFunction<ConfigurationTable.Row> effort =
                row -> Optional.ofNullable(row.others().get("fidelity"))
                        .filter(Numbers::isNumber)
                        .map(Numbers::real)
                        .orElse(0.0);
        double full = rows.stream().mapToDouble(effort).max().orElse(0);
        for (ConfigurationTable.Row row : Lists.filter(rows, own -> effort.applyAsDouble(own) == full)) {
            Map<String, String> cells = row.others();
            String state = cells.getOrDefault("state", cells.getOrDefault("status", ""))
                    .toLowerCase(Locale.ROOT);
            if (!state.matches(".*(?:pruned|running|waiting|capped)")
                    && cells.getOrDefault("phase", "train").equals("train")) {
                List<Double> costs = Lists.map(
                        columns,
                        name -> (state.contains("fail")
                                        || cells.getOrDefault(name, "").matches("(?i)|nan|[-+]?inf(?:inity)?"))
                                ? Double.NaN
                                : marks.read(
                                        cells.getOrDefault(name, ""),
                                        row.delimiter(),
                                        row.values().place()));
                results.add(new Result(
                        values(row.values(), listed),
                        List.of(cells.getOrDefault("instance", ""), cells.getOrDefault("seed", "")),
                        costs));
            }
        }
        marks.checkUnambiguous();
        return results;
    }

    /** pandas writes None as it writes the value of an inactive parameter. Any other empty cell of an active parameter fits no space. */
    private static Map<String, Object> values(Mapping row, List<Parameter<?>> listed) {
        Map<String, Object> values = new HashMap<>();
        for (Parameter<?> parameter : listed) {
            Optional<String> none = parameter.range() instanceof Choices<?> choices
                    ? Lists.first(Lists.map(choices.values(), Domain::format), Choices::isNull)
                    : Optional.empty();
            values.put(
                    parameter.name(),
                    row.find(parameter.name()).map(Node::exact).or(() -> none).orElse(""));
        }
        return values;
    }

    private static List<String> costColumns(
            TableHeader header, ParameterSpace space, List<String> objectives, Consumer<String> warn) {
        if (header.named() == 0) {
            throw header.error("no column names one of the parameters. Give the table a heading like "
                    + Lists.join(",", space.tunable().stream().limit(2).toList(), Parameter::name) + ",cost.");
        }
        List<String> absent = space.tunable().stream()
                .map(Parameter::name)
                .filter(name -> header.parameters().stream()
                        .flatMap(Optional::stream)
                        .noneMatch(own -> own.name().equals(name)))
                .toList();
        if (!absent.isEmpty()) {
            warn.accept(header.place() + ": the table has no column for " + String.join(", ", absent)
                    + ", so its rows count as having the default.");
        }
        List<String> others = IntStream.range(0, header.names().size())
                .filter(i -> header.parameters().get(i).isEmpty())
                .mapToObj(i -> header.names().get(i).toLowerCase(Locale.ROOT))
                .toList();
        return Lists.generate(objectives.size(), i -> {
            String name = objectives.get(i).toLowerCase(Locale.ROOT);
            List<String> wanted = objectives.size() == 1 ? COSTS : List.of(name, "values_" + name, "values_" + i);
            List<String> found = Lists.concat(
                    Lists.filter(wanted, others::contains),
                    Lists.filter(others, own -> objectives.size() == 1 && own.startsWith("value_")));
            if (found.isEmpty() || (found.size() > 1 && !found.contains(name))) {
                throw header.error((found.isEmpty()
                                ? "no column has"
                                : "both " + found.get(0) + " and " + found.get(1) + " could be")
                        + " the " + objectives.get(i) + ". Name that column " + name + ".");
            }
            return found.get(0);
        });
    }
}
