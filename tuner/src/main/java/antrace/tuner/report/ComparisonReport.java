package antrace.tuner.report;

import antrace.core.collect.Lists;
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
import antrace.tuner.page.Columns;
import antrace.tuner.page.Latex;
import antrace.tuner.page.Markdown;
import antrace.tuner.page.Page;
import antrace.tuner.page.Table;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.Spec;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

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
        List<String> lines = new ArrayList<>();
        tables().forEach(table -> lines.add(Words.printable(table.title()) + "\n" + table.text() + "\n"));
        lines.add(answer());
        warnings().forEach(lines::add);
        history.firstFailure().ifPresent(fault -> lines.add("In the first run that failed, " + fault.text()));
        return String.join("\n", lines);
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
        Map<String, Integer> all = new LinkedHashMap<>();
        history.contestants().forEach(one -> all.putAll(one.labelled()));
        blocks.add(Columns.of(all.entrySet())
                .add("configuration", Map.Entry::getKey)
                .each(
                        history.info().parameterNames(),
                        name -> name,
                        (one, name) -> history.values(one.getValue()).getOrDefault(name, ""))
                .table("configurations", "Configurations", ""));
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
        List<Json> members = Lists.map(
                List.copyOf(one.labelled().values()),
                id -> new Json().put("id", id).put("parameters", history.typedValues(id)));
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
        Function<DescriptiveStatistics, Json> spread = means -> new Json()
                .put("min", means.getMin())
                .put("median", means.getPercentile(50))
                .put("max", means.getMax())
                .put("sd", means.getStandardDeviation())
                .put("means", one.ofMembers());
        return json.put("mean", one.mean())
                .put("spread", one.spread().map(spread))
                .put("failed_instances", one.test().failures(TestResult.Row::best))
                .put(
                        "change_percent",
                        isBaseline(one) ? Optional.empty() : ResultJson.change(one.test(), one.interval()))
                .put("p", Double.isNaN(one.p()) ? Optional.empty() : one.p())
                .put("verdict", isBaseline(one) ? TestResult.Verdict.SAME : one.verdict())
                .put("families", FamilySection.json(history.info(), one.test()).filter(unused -> !isBaseline(one)));
    }

    private String answer() {
        if (!history.finished()) {
            return "The comparison has not finished. The same command resumes it.";
        }
        if (standings.isEmpty()) {
            return "The winners are untested. To learn whether they beat the default, give test instances.";
        }
        List<Output> objectives = history.info().criteria().objectives();
        String verdicts = Lists.join(
                " ",
                objectives,
                own -> (objectives.size() > 1 ? "In " + own.name() + ": " : "") + verdicts(rivals(own)));
        List<String> shortages =
                Lists.map(rivals(objectives.get(0)), one -> one.test().shortage());
        return Words.printable(verdicts)
                + Lists.first(shortages, text -> !text.isEmpty()).orElse("");
    }

    private List<Standing> rivals(Output output) {
        return Lists.filter(standings.getOrDefault(output, List.of()), one -> !isBaseline(one));
    }

    private String verdicts(List<Standing> rivals) {
        String baseline = history.contestants().get(0).label();
        List<String> sentences = new ArrayList<>();
        new TreeMap<>(Lists.groups(rivals, Standing::verdict)).forEach((verdict, own) -> {
            String claim = switch (verdict) {
                case BETTER -> "Better than ";
                case WORSE -> "Worse than ";
                case UNCLEAR -> "No clear difference from ";
                case SAME -> "The same as ";
            };
            sentences.add(claim + baseline + ": "
                    + ReportFormat.list(Lists.map(own, one -> one.contestant().label())) + ".");
        });
        for (Standing one : Lists.filter(rivals, own -> own.verdict() != TestResult.Verdict.WORSE)) {
            FamilySection.harmed(history.info(), one.test())
                    .ifPresent(harmed -> sentences.add("On " + harmed + ", " + baseline + " is clearly better than "
                            + one.contestant().label() + "."));
        }
        return rivals.isEmpty()
                ? "There is no second configuration to compare " + baseline + " with."
                : String.join(" ", sentences);
    }

    private List<Table> tables() {
        List<Standing> first = standings.values().stream().findFirst().orElse(List.of());
        List<Table> tables = new ArrayList<>();
        tunings.table(
                        first.isEmpty()
                                ? List.of()
                                : first.get(Math.min(1, first.size() - 1)).ofMembers())
                .ifPresent(tables::add);
        standings.forEach((output, all) -> tables.add(table(output, all)));
        return tables;
    }

    private Table table(Output output, List<Standing> all) {
        String title = "Mean " + output.name() + " on "
                + Words.count(history.info().heldOut().size(), "test instance") + ", with "
                + Words.count(history.info().spec().test().repetitions(), "run") + " on each";
        String caption =
                "Changes are from the first row, over the instances on which neither has a failed run. Each interval stands alone; p is that of a paired t-test, adjusted for all rows by Holm's method."
                        + (all.stream().anyMatch(one -> one.spread().isPresent())
                                ? " For a group, both include the variance between its members."
                                : "");
        Function<Standing, Optional<Standing>> compared = one -> Optional.of(one)
                .filter(own -> !isBaseline(own) && !own.test().rows().isEmpty());
        return Columns.of(all)
                .add("configuration", one -> one.contestant().label())
                .add("mean", one -> Summary.cost(one.mean()))
                .add(
                        "range of members",
                        one -> one.spread()
                                .map(own -> Summary.cost(own.getMin()) + " to " + Summary.cost(own.getMax())))
                .add("SD", one -> one.spread().map(own -> Numbers.format(own.getStandardDeviation(), 3)))
                .add(
                        "change",
                        one -> compared.apply(one)
                                .map(own ->
                                        TestResult.percent(own.test().changes().percent())))
                .add(
                        "95% interval",
                        one -> compared.apply(one).flatMap(Standing::interval).map(TestResult::percent))
                .add("wins", one -> compared.apply(one).map(own -> own.test().wins()))
                .add("p", one -> Double.isNaN(one.p()) ? "" : ReportFormat.p(one.p()))
                .add("verdict", one -> isBaseline(one) ? "baseline" : one.verdict())
                .add(
                        "instances with failures",
                        one -> Optional.of(one.test().failures(TestResult.Row::best))
                                .filter(count -> count > 0))
                .table("comparison-" + output.name(), title, caption)
                .withoutEmptyColumns();
    }

    private boolean isBaseline(Standing one) {
        return one.contestant().equals(history.contestants().get(0));
    }

    /** For each member and constraint that the test has shown it to break, a clause. */
    private List<String> broken(Contestant<Integer> one) {
        List<String> clauses = new ArrayList<>();
        one.labelled().forEach((label, id) -> {
            Stream<Run> runs = history.runs().stream().filter(run -> run.configuration() == id);
            for (Constraint constraint : OutputMeans.broken(
                    history.info().target(), history.info().heldOut().size(), runs)) {
                clauses.add(label + " breaks " + constraint);
            }
        });
        return clauses;
    }

    private Stream<String> warnings() {
        Stream<String> breaches = history.contestants().stream().flatMap(one -> broken(one).stream());
        return Stream.concat(tunings.warnings(), breaches.map(clause -> "In the test, " + clause + "."))
                .map(Words::printable);
    }
}
