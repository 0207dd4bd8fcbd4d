package antrace.tuner.report;

import antrace.core.space.Domain;
import antrace.core.text.Numbers;
import antrace.tuner.history.Definition;
import antrace.tuner.history.FidelityRange;
import antrace.tuner.history.Gap;
import antrace.tuner.history.Goal;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Measures;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.Output;
import antrace.tuner.history.Phase;
import antrace.tuner.history.Run;
import antrace.tuner.history.RunFailure;
import antrace.tuner.history.Timing;
import antrace.tuner.page.Csv;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** runs.csv: a row for each run, with its configuration's values. */
public final class RunsCsv {
    private static final List<String> COLUMNS = List.of(
            "phase", "configuration", "instance", "seed", "cost", "gap_percent", "cpu_seconds", "status", "reason");

    /** One run. {@code first} holds the cells of any extra columns that precede the usual ones. */
    public record Row(
            List<Object> first,
            Phase phase,
            int configuration,
            Map<String, Object> values,
            String instance,
            OptionalDouble bestKnown,
            long seed,
            Outcome outcome,
            Timing timing) {
        String cpuSeconds() {
            return timing.cpuSeconds(outcome)
                    .map(seconds -> Numbers.format(seconds, 6))
                    .orElse("");
        }

        Map<String, Double> usage() {
            Map<String, Double> usage = new HashMap<>(outcome.measures());
            if (timing == Timing.WALL) {
                usage.putIfAbsent(Measures.WALL_SECONDS, outcome.seconds());
            }
            return usage;
        }
    }

    private RunsCsv() {}

    static String of(History history) {
        // Where no CPU time is measured, as for a Java class, the wall-clock time is the only one.
        boolean wallTimeCounts = history.definition().goal() == Goal.RUN_TIME
                || history.budget().countsSeconds()
                || history.runs().stream()
                        .noneMatch(run -> run.outcome().measures().containsKey(Measures.CPU_SECONDS));
        return of(
                List.of(),
                history.definition().parameterNames(),
                rows(history, List.of()).toList(),
                Stream.of(Definition.CLOCK, Definition.MEMORY)
                                .anyMatch(history.definition().settings()::containsKey)
                        || (Timing.of(history.definition().settings()) == Timing.WALL && wallTimeCounts));
    }

    public static Stream<Row> rows(History history, List<Object> first) {
        List<Output> outputs = history.definition().criteria().outputs().stream()
                .filter(output -> !output.equals(Output.cost(output.goal())))
                .toList();
        FidelityRange fidelity = history.definition().fidelity();
        Timing timing = Timing.of(history.definition().settings());
        return history.runs().stream().map(run -> {
            InstanceInfo instance = history.definition().instance(run.on().instance());
            return new Row(
                    first,
                    instance.phase(),
                    run.configuration(),
                    history.values(run.configuration()),
                    instance.name(),
                    instance.bestKnown(),
                    run.on().seed(),
                    run.outcome().withOutputs(derivedColumns(run, outputs, fidelity)),
                    timing);
        });
    }

    public static String of(List<String> first, List<String> parameters, List<Row> rows) {
        return of(
                first,
                parameters,
                rows,
                rows.stream()
                        .anyMatch(row ->
                                row.outcome.measures().containsKey(Measures.PEAK_MEMORY) || row.timing == Timing.WALL));
    }

    /**
     * Measured resource usage differs from one launch to the next, so it is shown only where it counts. Its columns come
     * last, so that the other columns keep their positions.
     */
    private static String of(List<String> first, List<String> parameters, List<Row> rows, boolean withUsage) {
        List<String> usage = withUsage ? Measures.USAGE : List.of();
        List<String> measures = rows.stream()
                .flatMap(row -> row.outcome.measures().keySet().stream())
                .filter(name -> !name.startsWith(Measures.NOTE) && !Measures.USAGE.contains(name))
                .distinct()
                .toList();
        List<String> fixed = Stream.of(
                        first,
                        COLUMNS,
                        measures.stream()
                                .map(name -> heading(name, first, measures))
                                .toList())
                .flatMap(List::stream)
                .toList();
        Csv csv = new Csv()
                .add(Stream.of(
                                fixed.stream(),
                                parameters.stream()
                                        .map(name -> (fixed.contains(name) || usage.contains(name))
                                                ? Definition.PARAMETER + name
                                                : name),
                                usage.stream())
                        .flatMap(names -> names));

        // Each configuration's values are formatted once, since formatting is slow and a configuration has many runs.
        IdentityHashMap<Map<String, Object>, List<String>> rendered = new IdentityHashMap<>();
        for (Row row : rows) {
            Outcome run = row.outcome;
            OptionalDouble gap = Gap.percent(run.cost(), row.bestKnown);
            csv.add(Stream.<Stream<?>>of(
                            row.first.stream(),
                            Stream.of(
                                    row.phase,
                                    row.configuration,
                                    row.instance,
                                    row.seed,
                                    Double.isNaN(run.cost()) ? "" : run.cost(),
                                    (gap.isPresent() && !Double.isNaN(run.cost()))
                                            ? Numbers.format(gap.getAsDouble(), 6)
                                            : "",
                                    row.cpuSeconds(),
                                    run.status(),
                                    run.failure().map(RunFailure::reason).orElse("")),
                            cells(measures, run.measures()),
                            rendered
                                    .computeIfAbsent(
                                            row.values,
                                            values -> cells(parameters, values).toList())
                                    .stream(),
                            cells(usage, withUsage ? row.usage() : Map.of()))
                    .flatMap(cells -> cells));
        }
        return csv.toString();
    }

    /** The run's fidelity and its named outputs, which include those that only rename its cost or its time. */
    private static Map<String, Double> derivedColumns(Run run, List<Output> outputs, FidelityRange fidelity) {
        Map<String, Double> columns = new LinkedHashMap<>();
        if (fidelity.hasShortRuns()) {
            columns.put("fidelity", fidelity.effort(run.on().fidelity()));
        }
        outputs.stream()
                .filter(output -> !Double.isNaN(output.of(run.outcome())))
                .forEach(output -> columns.put(Measures.OUTPUT + output.name(), output.of(run.outcome())));
        return columns;
    }

    /** An output's column has the user's name for it, unless another column has that name. */
    private static String heading(String measure, List<String> first, List<String> measures) {
        String name = measure.startsWith(Measures.OUTPUT) ? measure.substring(Measures.OUTPUT.length()) : measure;
        return Stream.of(first, COLUMNS, Measures.USAGE, measures).anyMatch(taken -> taken.contains(name))
                ? measure
                : name;
    }

    private static Stream<String> cells(List<String> names, Map<String, ?> values) {
        return names.stream().map(name -> Domain.format(Objects.requireNonNullElse(values.get(name), "")));
    }
}
