package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A study's report.html. */
record StudyPage(Overview overview) {

    /** The verdicts and the comparisons. */
    Page results() {
        Set<String> prefixes = new HashSet<>();
        List<ComparisonSection> sections = Lists.map(
                overview.comparisons(),
                comparison -> new ComparisonSection(
                        overview, comparison, names(), ComparisonSection.prefix(comparison.title(), prefixes)));
        List<Block> blocks = new ArrayList<>(Lists.map(overview.sentences(), Block::answer));
        picker().picker().ifPresent(blocks::add);
        blocks.add(new Block.Part(
                "overview",
                picker().nothing(),
                EffectCase.measureAdaptation(overview.cases()) ? answerOfTwins() : verdicts(sections)));
        overview.warnings().forEach(warning -> blocks.add(Block.advice(warning)));
        sections.forEach(section -> blocks.add(new Block.Part(
                section.prefix(),
                picker().concerning(overview.algorithms(section.comparison())),
                section.blocks(prefixes))));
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
                .forEach(arm -> blocks.add(new Block.Part(
                        "configurations " + arm.id(),
                        picker().concerningArms(List.of(arm.id())),
                        List.of(configurations(arm)))));
        new AdaptationSection(history, names(), picker()).part().ifPresent(blocks::add);
        blocks.addAll(Provenance.of(history.launches(), settings(), info.text()));
        return new Page(info.name(), blocks);
    }

    /** The opening of a study that has twins. */
    private List<Block> answerOfTwins() {
        List<Block> twins = Lists.map(EffectCase.twins(overview.cases()), Block::text);
        return List.of(
                overview.answer().table(),
                new Block.Fold("A twin is the same algorithm with its adaptation switched off", twins),
                Block.text(overview.effort()));
    }

    /** The opening of a study without twins, whose verdicts come from its pairs of arms. */
    private List<Block> verdicts(List<ComparisonSection> sections) {
        List<Block> blocks = new ArrayList<>();
        for (ComparisonSection first : sections.stream().limit(1).toList()) {
            blocks.add(Block.text(first.comparison().title() + ": "
                    + String.join(" ", overview.findings(first.comparison()).headline())));
            first.commentedCommand().ifPresent(blocks::add);
            blocks.add(overview.table());
        }
        blocks.add(Block.text(overview.effort()));
        return blocks;
    }

    private StudyPicker picker() {
        return new StudyPicker(
                overview.algorithms(),
                overview.comparisons().stream().anyMatch(one -> !one.group().isEmpty()));
    }

    private List<String> names() {
        return Lists.distinct(Lists.map(overview.history().info().arms(), ArmInfo::name));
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
