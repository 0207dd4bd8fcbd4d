package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.page.Block;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Page;
import antrace.tuner.page.Table;
import antrace.tuner.report.Provenance;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.report.SolveLine;
import antrace.tuner.store.OutputFolder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A study's report.html. */
record StudyPage(Overview overview) {

    static String heading(ArmComparison comparison) {
        return comparison.title() + ": "
                + Words.count(comparison.set().members().size(), "instance")
                + (comparison.set().limit().isEmpty()
                        ? ""
                        : ", " + comparison.set().limit() + " a run")
                + (comparison.set().anytime().isEmpty()
                        ? ""
                        : ", by " + comparison.set().cost());
    }

    /** The verdicts and the comparisons. */
    Page results() {
        List<String> names = names();
        List<Block> blocks = new ArrayList<>();
        if (EffectCase.measureAdaptation(overview.cases())) {
            blocks.addAll(answerOfTwins());
        } else {
            blocks.addAll(verdicts());
        }
        Set<String> prefixes = new HashSet<>();
        for (ArmComparison comparison : overview.comparisons()) {
            String safe = OutputFolder.safeName(comparison.title()).toLowerCase(Locale.ROOT);
            blocks.addAll(
                    section(comparison, names, prefixes.add(safe) ? safe + "-" : safe + "-" + blocks.size() + "-"));
        }
        return new Page(overview.history().info().name(), blocks);
    }

    /** The full report: the results, followed by the arms' configurations, their adaptation and the provenance. */
    Page whole(Page results) {
        StudyHistory history = overview.history();
        StudyInfo info = history.info();
        List<Block> blocks = new ArrayList<>(results.blocks());
        blocks.add(Block.section("Configurations"));
        info.arms().stream()
                .filter(arm -> !history.winners(arm.id()).isEmpty())
                .forEach(arm -> blocks.add(configurations(arm)));
        blocks.addAll(new AdaptationSection(history, names()).blocks());
        blocks.addAll(Provenance.of(history.launches(), settings(), info.text()));
        return new Page(info.name(), blocks);
    }

    /** The opening of a study that has twins. */
    private List<Block> answerOfTwins() {
        Answer answer = new Answer(overview.cases());
        List<Block> blocks = new ArrayList<>(Lists.map(overview.sentences(), Block::answer));
        blocks.add(answer.table());
        blocks.add(EffectsFigure.of(overview.cases()));
        blocks.add(Block.section("The algorithms and their twins"));
        blocks.add(Block.text("A twin is the same algorithm with its adaptation switched off."));
        answer.twins().forEach(twin -> blocks.add(Block.text(twin)));
        blocks.add(Block.text(overview.effort()));
        overview.warnings().forEach(warning -> blocks.add(Block.advice(warning)));
        return blocks;
    }

    /** The opening of a study without twins, whose verdicts come from its pairs of arms. */
    private List<Block> verdicts() {
        List<Block> blocks = new ArrayList<>();
        overview.sentences().forEach(sentence -> blocks.add(Block.answer(sentence)));
        for (ArmComparison first : overview.comparisons().stream().limit(1).toList()) {
            blocks.add(Block.text(first.title() + ": " + String.join(" ", new Findings(first).headline())));
            command(first)
                    .ifPresent(command ->
                            blocks.add(new Block.Listing("# " + Words.printable(role(first)) + "\n" + command)));
        }
        if (!overview.cases().isEmpty()) {
            blocks.add(EffectsFigure.of(overview.cases()));
        }
        blocks.add(Block.text(overview.effort()));
        if (!overview.comparisons().isEmpty()) {
            blocks.add(overview.table());
        }
        overview.warnings().forEach(warning -> blocks.add(Block.advice(warning)));
        return blocks;
    }

    private List<String> names() {
        return Lists.distinct(Lists.map(overview.history().info().arms(), ArmInfo::name));
    }

    private List<Block> section(ArmComparison comparison, List<String> names, String prefix) {
        Findings findings = new Findings(comparison);
        ComparisonTables tables = new ComparisonTables(comparison, prefix);
        List<Block> blocks = new ArrayList<>(List.of(
                Block.section(comparison.title()),
                Block.text(heading(comparison) + "."),
                Block.answer(findings.sentences().get(0))));
        findings.sentences().stream().skip(1).forEach(sentence -> blocks.add(Block.text(sentence)));
        findings.caveats().forEach(caveat -> blocks.add(Block.advice(caveat)));
        command(comparison).ifPresent(command -> blocks.add(Block.fold(role(comparison), new Block.Listing(command))));
        tables.effects().ifPresent(blocks::add);
        blocks.add(tables.arms());
        blocks.addAll(new ComparisonFigures(comparison, names, prefix).all());
        Stream.concat(tables.details().stream(), CostTable.of(comparison, names, prefix).stream())
                .forEach(table -> blocks.add(Block.fold(table.title(), table)));
        return blocks;
    }

    /**
     * The command that runs the best arm. A tuned arm is represented by its first tuning, since picking its best tuning
     * on the test set would be optimistically biased.
     */
    private Optional<String> command(ArmComparison comparison) {
        ArmInfo arm = comparison.arms().get(0).arm();
        Map<String, Object> values = overview.history()
                .values(overview.history().winners(arm.id()).get(0).configuration());
        return arm.spec()
                .target()
                .algorithm()
                .map(algorithm ->
                        SolveLine.of(algorithm.name(), values, comparison.set().limit()));
    }

    private static String role(ArmComparison comparison) {
        ArmInfo arm = comparison.arms().get(0).arm();
        return "The command for " + arm.name() + (arm.isTuned() ? ", as its first tuning left it" : "");
    }

    private Block configurations(ArmInfo arm) {
        StudyHistory history = overview.history();
        Map<String, Map<String, Object>> columns = new LinkedHashMap<>();
        columns.put(
                arm.isTuned() ? "default" : "value",
                history.values(history.checkpoints(arm.id()).get(0).configuration()));
        for (Checkpoint winner : arm.isTuned() ? history.winners(arm.id()) : List.<Checkpoint>of()) {
            columns.put("tuning " + winner.tuning(), history.values(winner.configuration()));
        }
        Set<String> names = new LinkedHashSet<>();
        columns.values().forEach(values -> names.addAll(values.keySet()));
        Table table = Columns.of(names)
                .add("parameter", name -> name)
                .each(
                        columns.entrySet(),
                        Map.Entry::getKey,
                        (name, own) -> own.getValue().getOrDefault(name, "-"))
                .bare("configurations-" + history.folder(arm.id()));
        return Block.fold(
                arm.id() + ": " + arm.target()
                        + arm.search().map(", tuned by "::concat).orElse(""),
                table);
    }

    private Map<String, String> settings() {
        StudyInfo info = overview.history().info();
        StudyInfo.Design design = info.design();
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("seed", String.valueOf(design.seed()));
        design.budget()
                .ifPresent(
                        budget -> settings.put("budget", budget + budget.stop().clause()));
        settings.put("repetitions", design.repetitions().toString());
        design.groups().forEach((group, own) -> settings.put("groups." + group + ".repetitions", own.toString()));
        settings.put("statistics", ReportFormat.level(design.confidence()) + ", " + design.correction());
        for (InstanceSet set : info.sets()) {
            String limit = set.limit().isEmpty() ? "" : ", " + set.limit();
            settings.put(set.key(), Words.count(set.members().size(), "instance") + limit);
        }
        for (ArmInfo arm : info.arms()) {
            Map<String, String> own = arm.spec().settings();
            // The study decides these for all arms.
            own.keySet().removeAll(Set.of("seed", "test.repetitions"));
            own.forEach((key, value) -> settings.put(arm.id() + ": " + key, value));
        }
        return settings;
    }
}
