package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
import antrace.core.text.Numbers;
import antrace.tuner.history.ComparisonHistory;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Results;
import antrace.tuner.page.Csv;
import antrace.tuner.run.Gap;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunFailure;
import antrace.tuner.run.Usage;
import antrace.tuner.spec.Clock;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.spec.Timing;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** runs.csv: a row for each run, with its configuration's values. */
public final class RunsCsv {
    private static final List<String> COLUMNS = List.of(
            "phase", "configuration", "instance", "seed", "cost", "gap_percent", "cpu_seconds", "status", "reason");
    private static final String OUTPUT = "output.";

    /** One run. {@code first} holds the cells of any extra columns that precede the usual ones. */
    public record Row(
            List<Object> first,
            Run run,
            Map<String, Object> values,
            String instance,
            OptionalDouble bestKnown,
            TargetSpec target) {
        /** The run's statistics, its fidelity and its named outputs, which include those that only rename its cost or its time. */
        Map<String, Double> figures() {
            Map<String, Double> figures =
                    new LinkedHashMap<>(run.outcome().notes().statistics());
            if (target.fidelity().hasShortRuns()) {
                figures.put("fidelity", target.fidelity().effort(run.on().fidelity()));
            }
            target.criteria().outputs().stream()
                    .filter(output ->
                            !output.equals(Output.cost(output.goal())) && !Double.isNaN(output.of(run.outcome())))
                    .forEach(output -> figures.put(OUTPUT + output.name(), output.of(run.outcome())));
            return figures;
        }

        Map<String, Double> usage() {
            Map<String, Double> usage = run.outcome().usage().byName();
            if (target.timing() == Timing.WALL) {
                usage.putIfAbsent(Usage.NAMES.get(0), run.seconds());
            }
            return usage;
        }
    }

    private RunsCsv() {}

    /** Measured resource usage differs from one launch to the next, so it is shown only where it counts. */
    static String of(History history) {
        boolean withUsage = showsUsage(history, history.budget().countsSeconds());
        return of(List.of(), history.info().parameterNames(), rows(history, List.of()), withUsage);
    }

    /** The training runs of any tunings, by their numbers, and then the test runs. */
    static String of(ComparisonHistory history, Map<Integer, History> tunings) {
        List<Row> rows = new ArrayList<>();
        tunings.forEach((number, tuning) -> rows.addAll(rows(tuning, List.of(number))));
        rows.addAll(rows(history, tunings.isEmpty() ? List.of() : List.of("")));
        boolean countsSeconds =
                tunings.values().stream().anyMatch(own -> own.budget().countsSeconds());
        List<String> first = tunings.isEmpty() ? List.of() : List.of("tuning");
        return of(first, history.info().parameterNames(), rows, showsUsage(history, countsSeconds));
    }

    public static List<Row> rows(Results history, List<Object> first) {
        TargetSpec target = history.info().target();
        return Lists.map(history.runs(), run -> {
            InstanceInfo instance = history.info().instance(run.on().instance());
            return new Row(
                    first, run, history.values(run.configuration()), instance.name(), instance.bestKnown(), target);
        });
    }

    /** The columns of resource usage come last, so that the other columns keep their positions. */
    public static String of(List<String> first, List<String> parameters, List<Row> rows, boolean withUsage) {
        List<String> usage = withUsage ? Usage.NAMES : List.of();
        List<String> figures =
                Lists.distinct(Lists.flatMap(rows, row -> row.figures().keySet()));
        List<String> fixed = Lists.concat(first, COLUMNS, Lists.map(figures, name -> heading(name, first, figures)));
        UnaryOperator<String> column =
                name -> (fixed.contains(name) || usage.contains(name)) ? "parameters." + name : name;
        Csv csv = new Csv().add(Lists.concat(fixed, Lists.map(parameters, column), usage));
        // Each configuration's values are formatted once, since formatting is slow and a configuration has many runs.
        IdentityHashMap<Map<String, Object>, List<String>> rendered = new IdentityHashMap<>();
        for (Row row : rows) {
            Run run = row.run;
            List<Object> usual = List.of(
                    run.phase(),
                    run.configuration(),
                    row.instance,
                    run.on().seed(),
                    Double.isNaN(run.cost()) ? "" : run.cost(),
                    rounded(Gap.percent(
                            run.cost(), row.bestKnown, row.target.scoring().goal())),
                    rounded(row.target.timing().cpuSeconds(run.outcome())),
                    run.status(),
                    run.outcome().failure().map(RunFailure::reason).orElse(""));
            List<String> values = rendered.computeIfAbsent(row.values, own -> cells(parameters, own));
            List<String> used = cells(usage, withUsage ? row.usage() : Map.of());
            csv.add(Lists.concat(row.first, usual, cells(figures, row.figures()), values, used));
        }
        return csv.toString();
    }

    private static boolean showsUsage(Results history, boolean budgetCountsSeconds) {
        TargetSpec target = history.info().target();
        // Where no CPU time is measured, as for a Java class, the wall-clock time is the only one.
        boolean wallTimeCounts = target.runTime().isPresent()
                || budgetCountsSeconds
                || history.runs().stream()
                        .allMatch(run -> run.outcome().usage().cpuSeconds().isEmpty());
        return target.command()
                        .filter(own -> own.clock() == Clock.CPU || own.memory().isPresent())
                        .isPresent()
                || (target.timing() == Timing.WALL && wallTimeCounts);
    }

    /** An output's column has the user's name for it, unless another column has that name. */
    private static String heading(String figure, List<String> first, List<String> figures) {
        String name = figure.startsWith(OUTPUT) ? figure.substring(OUTPUT.length()) : figure;
        return Stream.of(first, COLUMNS, Usage.NAMES, figures).anyMatch(taken -> taken.contains(name)) ? figure : name;
    }

    private static String rounded(OptionalDouble value) {
        return Double.isNaN(value.orElse(Double.NaN)) ? "" : Numbers.format(value.getAsDouble(), 6);
    }

    private static List<String> cells(List<String> names, Map<String, ?> values) {
        return Lists.map(names, name -> Domain.format(Objects.requireNonNullElse(values.get(name), "")));
    }
}
