package antrace.tuner.report;

import static java.util.Objects.requireNonNull;

import antrace.core.space.Domain;
import antrace.core.text.Words;
import antrace.tuner.analysis.RunWarnings;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.Criteria;
import antrace.tuner.history.Definition;
import antrace.tuner.history.History;
import antrace.tuner.history.Output;
import antrace.tuner.output.Json;
import antrace.tuner.page.Block;
import antrace.tuner.page.Page;
import antrace.tuner.page.Table;
import antrace.tuner.statistics.Correction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The output of {@code tuner test}: each given configuration against the first, on the test instances. */
public record ComparisonReport(History history) {
    /**
     * One configuration's comparison with the baseline in one output.
     *
     * @param p the paired t-test's p, adjusted for the number of comparisons; NaN without a test
     */
    private record Row(int id, String label, TestResult test, double p) {
        /** The verdict of a single comparison, unless the adjusted test does not bear it out. */
        TestResult.Verdict verdict() {
            return p > 1 - TestResult.CONFIDENCE ? TestResult.Verdict.UNCLEAR : test.verdict();
        }

        /** The mean over the instances on which this configuration and the baseline have no failed run. */
        double mean() {
            return test.mean(TestResult.Row::best);
        }
    }

    public String text() {
        return Stream.of(
                        tables().stream().map(table -> Words.printable(table.title()) + "\n" + table.text() + "\n"),
                        Stream.of(answer()),
                        warnings().stream(),
                        firstFailure().stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    Page page() {
        List<Block> blocks = new ArrayList<>(List.of(Block.answer(answer())));
        warnings().stream().map(Block::advice).forEach(blocks::add);
        blocks.addAll(tables());
        List<String> names = history.definition().parameterNames();
        blocks.add(new Table(
                "configurations",
                "Configurations",
                "",
                Stream.concat(Stream.of("configuration"), names.stream()).toList(),
                history.definition().compared().entrySet().stream()
                        .map(one -> Stream.concat(
                                        Stream.of(one.getValue()),
                                        names.stream()
                                                .map(name -> Domain.format(history.values(one.getKey())
                                                        .getOrDefault(name, ""))))
                                .toList())
                        .toList()));
        blocks.addAll(FailureSection.of(history));
        blocks.addAll(Provenance.of(
                history.launches(),
                history.definition().settings(),
                history.definition().text()));
        return new Page(history.definition().name(), blocks);
    }

    Json json() {
        Criteria criteria = history.definition().criteria();
        Map<Integer, Json> configurations = new LinkedHashMap<>();
        history.definition()
                .compared()
                .forEach((id, label) -> configurations.put(
                        id, new Json().put("id", id).put("label", label).put("parameters", history.typedValues(id))));
        Map<Integer, Json> outputs = new HashMap<>();
        for (Output output : criteria.outputs()) {
            for (Row row : rows(output)) {
                Json own = requireNonNull(configurations.get(row.id));
                if (output.equals(Output.cost(output.goal()))) {
                    figures(own, row);
                } else {
                    own.put(
                            "outputs",
                            outputs.computeIfAbsent(row.id, id -> new Json())
                                    .put(output.name(), figures(new Json(), row)));
                }
            }
        }
        return new Json()
                .put("name", history.definition().name())
                .put("finished", history.finished())
                .put("seed", Long.valueOf(history.definition().setting(Definition.SEED)))
                .put("instances", history.definition().heldOut().size())
                .put("repetitions", Integer.valueOf(history.definition().setting(Definition.REPETITIONS)))
                .put("configurations", configurations.values())
                .put("summary", answer());
    }

    private static Json figures(Json json, Row row) {
        return json.put("mean", row.mean())
                .put("failed_instances", row.test.failures(TestResult.Row::best))
                .put("change_percent", Optional.of(ResultJson.change(row.test)).filter(change -> !row.test.same()))
                .put("p", DoubleStream.of(row.p).filter(Double::isFinite).findAny())
                .put("verdict", row.verdict());
    }

    private String answer() {
        if (!history.finished()) {
            return "The comparison has not finished. The same command resumes it.";
        }
        List<Output> objectives = history.definition().criteria().objectives();

        return Words.printable(objectives.stream()
                        .map(objective -> (objectives.size() > 1 ? "In " + objective.name() + ": " : "")
                                + verdicts(rows(objective)))
                        .collect(Collectors.joining(" ")))
                + rows(objectives.get(0)).stream()
                        .skip(1)
                        .map(row -> row.test.shortage())
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse("");
    }

    private static String verdicts(List<Row> rows) {
        Function<TestResult.Verdict, List<String>> with = verdict -> rows.stream()
                .filter(row -> row.verdict() == verdict)
                .map(Row::label)
                .toList();
        String baseline = rows.get(0).label;
        return rows.size() == 1
                ? "There is no second configuration to compare " + baseline + " with."
                : Stream.of(
                                Map.entry(TestResult.Verdict.BETTER, "Better than "),
                                Map.entry(TestResult.Verdict.WORSE, "Worse than "),
                                Map.entry(TestResult.Verdict.UNCLEAR, "No clear difference from "))
                        .filter(kind -> !with.apply(kind.getKey()).isEmpty())
                        .map(kind ->
                                kind.getValue() + baseline + ": " + ReportFormat.list(with.apply(kind.getKey())) + ".")
                        .collect(Collectors.joining(" "));
    }

    private List<Table> tables() {
        return history.definition().criteria().outputs().stream()
                .filter(output -> history.finished())
                .map(this::table)
                .toList();
    }

    private Table table(Output output) {
        List<Row> rows = rows(output);
        return new Table(
                        "comparison-" + output.name(),
                        "Mean " + output.name() + " on "
                                + Words.count(rows.get(0).test.all().size(), "test instance") + ", with "
                                + Words.count(
                                        Long.parseLong(history.definition().setting(Definition.REPETITIONS)), "run")
                                + " on each",
                        "Changes are from the first row, over the instances on which neither has a failed run. Each interval stands alone; p is that of a paired t-test, adjusted for all rows by Holm's method.",
                        List.of(
                                "configuration",
                                "mean",
                                "change",
                                "95% interval",
                                "wins",
                                "p",
                                "verdict",
                                "instances with failures"),
                        rows.stream().map(ComparisonReport::cells).toList())
                .withoutEmptyColumns();
    }

    private static List<String> cells(Row row) {
        boolean isCompared = !row.test.same() && !row.test.rows().isEmpty();
        int failures = row.test.failures(TestResult.Row::best);
        return List.of(
                row.label,
                Summary.cost(row.mean(), OptionalDouble.empty()),
                isCompared ? TestResult.percent(row.test.changes().percent()) : "",
                row.test
                        .interval()
                        .filter(interval -> isCompared)
                        .map(interval ->
                                TestResult.percent(interval.low()) + " to " + TestResult.percent(interval.high()))
                        .orElse(""),
                isCompared ? String.valueOf(row.test.wins()) : "",
                Double.isNaN(row.p) ? "" : ReportFormat.p(row.p),
                row.test.same() ? "baseline" : row.verdict().toString(),
                failures == 0 ? "" : String.valueOf(failures));
    }

    /** The rows in the order given; none until the comparison has finished. */
    private List<Row> rows(Output output) {
        Map<Integer, String> labels = history.definition().compared();
        int baseline = labels.keySet().iterator().next();
        List<Row> rows = labels.entrySet().stream()
                .flatMap(one -> TestResult.between(history, one.getKey(), baseline, output).stream()
                        .map(test -> new Row(one.getKey(), one.getValue(), test, Double.NaN)))
                .toList();
        List<Row> tested = rows.stream()
                .filter(row -> !row.test.same() && row.test.changes().count() > 1)
                .toList();
        double[] adjusted = Correction.HOLM.adjust(tested.stream()
                .mapToDouble(row -> row.test.changes().differences().tTestP())
                .toArray());
        return rows.stream()
                .map(row -> tested.contains(row)
                        ? new Row(row.id, row.label, row.test, adjusted[tested.indexOf(row)])
                        : row)
                .toList();
    }

    private List<String> warnings() {
        return RunWarnings.of(history).sentences().stream()
                .map(warning -> "Warning: " + warning)
                .toList();
    }

    private Optional<String> firstFailure() {
        return history.runs().stream()
                .flatMap(run -> run.outcome().failure().stream())
                .findFirst()
                .map(fault -> "In the first run that failed, " + fault.text());
    }
}
