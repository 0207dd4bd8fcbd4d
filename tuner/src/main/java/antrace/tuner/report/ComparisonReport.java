package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.OutputMeans;
import antrace.tuner.analysis.Standing;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.ComparisonHistory;
import antrace.tuner.history.Contestant;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Json;
import antrace.tuner.page.Block;
import antrace.tuner.page.Latex;
import antrace.tuner.page.Markdown;
import antrace.tuner.page.Page;
import antrace.tuner.page.Table;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.Spec;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The output of {@code tuner test} or of a scenario's repetitions: each contestant against the first, on the test instances. */
public record ComparisonReport(
        ComparisonHistory history, RepeatedTunings tunings, Map<Output, List<Standing>> standings) implements Report {
    /** {@code source} is the folder of the store. */
    public static ComparisonReport of(ComparisonHistory history, OutputFolder source) {
        Map<Output, List<Standing>> standings = new LinkedHashMap<>();
        history.info().criteria().outputs().forEach(output -> standings.put(output, Standing.of(history, output)));
        standings.values().removeIf(List::isEmpty);
        int count = history.info().repetitions();
        return new ComparisonReport(
                history, new RepeatedTunings(StoreReader.numbered(source.tunings(), count > 1 ? count : 0)), standings);
    }

    @Override
    public String text() {
        return Stream.of(
                        tables().stream().map(table -> Words.printable(table.title()) + "\n" + table.text() + "\n"),
                        Stream.of(answer()),
                        warnings(),
                        history.firstFailure().map(fault -> "In the first run that failed, " + fault.text()).stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    @Override
    public Page page() {
        List<Block> blocks = new ArrayList<>(results().blocks());
        blocks.addAll(FailureSection.of(history));
        blocks.addAll(Provenance.of(
                history.launches(),
                history.info().spec().settings(),
                history.info().text()));
        return new Page(history.info().name(), blocks);
    }

    @Override
    public void write(OutputFolder folder) {
        // Picking a winner by the test would make its result optimistic.
        tunings.first().ifPresent(first -> TuningReport.writeWinner(first, folder));
        AtomicFiles.write(folder.runs(), RunsCsv.of(history, tunings.byNumber()));
        AtomicFiles.write(folder.markdown(), Markdown.of(results()));
        AtomicFiles.write(folder.latex(), Latex.of(results().tables()));
        AtomicFiles.write(folder.report(), page().html());
        AtomicFiles.write(folder.result(), Json.pretty(json()));
    }

    /** Whether a tuning has found no configuration that meets the constraints, or the test has shown that a winner breaks one. */
    public boolean breaksConstraints() {
        return tunings.byNumber().values().stream().anyMatch(tuning -> !tuning.meetsConstraints())
                || history.contestants().stream()
                        .skip(1)
                        .anyMatch(one -> !broken(one).isEmpty());
    }

    private Page results() {
        List<Block> blocks = new ArrayList<>(List.of(Block.answer(answer())));
        warnings().map(Block::advice).forEach(blocks::add);
        blocks.addAll(tables());
        List<String> names = history.info().parameterNames();
        List<List<String>> rows = new ArrayList<>();
        history.contestants()
                .forEach(one -> one.labelled()
                        .forEach((label, id) -> rows.add(Lists.concat(
                                List.of(label),
                                Lists.map(
                                        names,
                                        name -> Domain.format(history.values(id).getOrDefault(name, "")))))));
        blocks.add(
                new Table("configurations", "Configurations", "", Lists.concat(List.of("configuration"), names), rows));
        return new Page(history.info().name(), blocks);
    }

    private Json json() {
        Spec spec = history.info().spec();
        return new Json()
                .put("name", history.info().name())
                .put("finished", history.finished())
                .put("seed", spec.seed())
                .put("instances", history.info().heldOut().size())
                .put("repetitions", spec.test().repetitions())
                .put("tunings", tunings.json())
                .put("configurations", Lists.generate(history.contestants().size(), this::json))
                .put("summary", answer());
    }

    private Json json(int index) {
        Contestant<Integer> one = history.contestants().get(index);
        List<Json> members =
                Lists.map(one.members(), id -> new Json().put("id", id).put("parameters", history.typedValues(id)));
        Json json =
                (members.size() > 1 ? new Json().put("members", members) : members.get(0)).put("label", one.label());
        Json outputs = new Json();
        standings.forEach((output, all) -> {
            if (output.equals(Output.cost(output.goal()))) {
                figures(json, all.get(index));
            } else {
                json.put("outputs", outputs.put(output.name(), figures(new Json(), all.get(index))));
            }
        });
        return json.put(
                "breaks",
                Optional.of(broken(one))
                        .filter(unused ->
                                !history.info().criteria().constraints().isEmpty()));
    }

    private Json figures(Json json, Standing one) {
        return json.put("mean", one.mean())
                .put(
                        "spread",
                        one.spread()
                                .map(means -> new Json()
                                        .put("min", means.getMin())
                                        .put("median", means.getPercentile(50))
                                        .put("max", means.getMax())
                                        .put("sd", means.getStandardDeviation())
                                        .put("means", one.ofMembers())))
                .put("failed_instances", one.test().failures(TestResult.Row::best))
                .put(
                        "change_percent",
                        Optional.of(ResultJson.change(one.test(), one.interval()))
                                .filter(change -> !isBaseline(one)))
                .put("p", DoubleStream.of(one.p()).filter(Double::isFinite).findAny())
                .put("verdict", isBaseline(one) ? TestResult.Verdict.SAME : one.verdict());
    }

    private String answer() {
        if (!history.finished()) {
            return "The comparison has not finished. The same command resumes it.";
        }
        if (standings.isEmpty()) {
            return "The winners are untested. To learn whether they beat the default, give the scenario test instances.";
        }
        List<Output> objectives = history.info().criteria().objectives();
        Function<Output, List<Standing>> rivals = objective ->
                standings.getOrDefault(objective, List.of()).stream().skip(1).toList();
        return Words.printable(Lists.join(
                        " ",
                        objectives,
                        objective -> (objectives.size() > 1 ? "In " + objective.name() + ": " : "")
                                + verdicts(rivals.apply(objective))))
                + rivals.apply(objectives.get(0)).stream()
                        .map(one -> one.test().shortage())
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse("");
    }

    private String verdicts(List<Standing> rivals) {
        Function<TestResult.Verdict, List<String>> with = verdict -> rivals.stream()
                .filter(one -> one.verdict() == verdict)
                .map(one -> one.contestant().label())
                .toList();
        String baseline = history.contestants().get(0).label();
        return rivals.isEmpty()
                ? "There is no second configuration to compare " + baseline + " with."
                : Stream.of(
                                Map.entry(TestResult.Verdict.BETTER, "Better than "),
                                Map.entry(TestResult.Verdict.WORSE, "Worse than "),
                                Map.entry(TestResult.Verdict.UNCLEAR, "No clear difference from "),
                                Map.entry(TestResult.Verdict.SAME, "The same as "))
                        .filter(kind -> !with.apply(kind.getKey()).isEmpty())
                        .map(kind ->
                                kind.getValue() + baseline + ": " + ReportFormat.list(with.apply(kind.getKey())) + ".")
                        .collect(Collectors.joining(" "));
    }

    private List<Table> tables() {
        List<Standing> first = standings.values().stream().findFirst().orElse(List.of());
        List<Table> tables = new ArrayList<>();
        tunings.table(first.isEmpty() ? List.of() : first.get(first.size() - 1).ofMembers())
                .ifPresent(tables::add);
        standings.forEach((output, all) -> tables.add(table(output, all)));
        return tables;
    }

    private Table table(Output output, List<Standing> all) {
        return new Table(
                        "comparison-" + output.name(),
                        "Mean " + output.name() + " on "
                                + Words.count(all.get(0).test().all().size(), "test instance") + ", with "
                                + Words.count(history.info().spec().test().repetitions(), "run") + " on each",
                        "Changes are from the first row, over the instances on which neither has a failed run. Each interval stands alone; p is that of a paired t-test, adjusted for all rows by Holm's method."
                                + (all.stream().anyMatch(one -> one.spread().isPresent())
                                        ? " For a group, both include the variance between its members."
                                        : ""),
                        List.of(
                                "configuration",
                                "mean",
                                "range of members",
                                "SD",
                                "change",
                                "95% interval",
                                "wins",
                                "p",
                                "verdict",
                                "instances with failures"),
                        Lists.map(all, this::cells))
                .withoutEmptyColumns();
    }

    private List<String> cells(Standing one) {
        TestResult test = one.test();
        boolean isCompared = !isBaseline(one) && !test.rows().isEmpty();
        int failures = test.failures(TestResult.Row::best);
        return List.of(
                one.contestant().label(),
                Summary.cost(one.mean()),
                one.spread()
                        .map(means -> Summary.cost(means.getMin()) + " to " + Summary.cost(means.getMax()))
                        .orElse(""),
                one.spread()
                        .map(means -> Numbers.format(means.getStandardDeviation(), 3))
                        .orElse(""),
                isCompared ? TestResult.percent(test.changes().percent()) : "",
                one.interval()
                        .filter(interval -> isCompared)
                        .map(interval ->
                                TestResult.percent(interval.low()) + " to " + TestResult.percent(interval.high()))
                        .orElse(""),
                isCompared ? String.valueOf(test.wins()) : "",
                Double.isNaN(one.p()) ? "" : ReportFormat.p(one.p()),
                isBaseline(one) ? "baseline" : one.verdict().toString(),
                failures == 0 ? "" : String.valueOf(failures));
    }

    private boolean isBaseline(Standing one) {
        return one.contestant().equals(history.contestants().get(0));
    }

    /** For each member and constraint that the test has shown it to break, a clause. */
    private List<String> broken(Contestant<Integer> one) {
        List<String> clauses = new ArrayList<>();
        one.labelled()
                .forEach((label, id) -> OutputMeans.broken(
                                history.info().target(),
                                history.info().heldOut().size(),
                                history.runs().stream().filter(run -> run.configuration() == id))
                        .forEach(constraint -> clauses.add(label + " breaks " + constraint)));
        return clauses;
    }

    private Stream<String> warnings() {
        return Stream.of(
                        tunings.warnings(),
                        history.contestants().stream()
                                .flatMap(one -> broken(one).stream())
                                .map(clause -> "In the test, " + clause + "."))
                .flatMap(some -> some)
                .map(Words::printable);
    }
}
