package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.page.Block;
import antrace.tuner.page.Picker.Picked;
import antrace.tuner.report.SolveLine;
import antrace.tuner.store.OutputFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The report's section on one comparison: a part for all its arms and, if it has several algorithms, a part for each.
 *
 * @param names those of all the study's arms
 * @param prefix begins the ids of the section's tables and figures
 */
record ComparisonSection(Overview overview, ArmComparison comparison, List<String> names, String prefix) {

    /** On what and for how long the arms have run. */
    static String scope(ArmComparison comparison) {
        return Words.count(comparison.set().members().size(), "instance")
                + (comparison.set().limit().isEmpty()
                        ? ""
                        : ", " + comparison.set().limit() + " a run")
                + (comparison.set().anytime().isEmpty()
                        ? ""
                        : ", by " + comparison.set().cost());
    }

    /** Text as the start of an id that none of the {@code taken} ones has. */
    static String prefix(String text, Set<String> taken) {
        String safe = OutputFolder.safeName(text).toLowerCase(Locale.ROOT) + "-";
        String free = taken.contains(safe) ? safe + taken.size() + "-" : safe;
        taken.add(free);
        return free;
    }

    List<Block> blocks(Set<String> prefixes) {
        List<Block> opening = List.of(Block.section(comparison.title()), Block.text(scope(comparison) + "."));
        List<AlgorithmResults> algorithms = overview.algorithms(comparison);
        if (algorithms.size() == 1) {
            return Lists.concat(opening, whole());
        }
        return Lists.concat(
                opening,
                List.of(new Block.Part(prefix, StudyPicker.algorithm(Picked.ALL), whole())),
                Lists.map(algorithms, one -> part(one, prefix(prefix + one.name(), prefixes))));
    }

    /** The command that runs the best arm, under a comment. */
    Optional<Block> commentedCommand() {
        ArmInfo best = comparison.arms().get(0).arm();
        return command(best).map(command -> new Block.Listing("# " + Words.printable(role(best)) + "\n" + command));
    }

    private List<Block> whole() {
        Findings findings = overview.findings(comparison);
        ComparisonTables tables = new ComparisonTables(comparison, prefix);
        List<String> sentences = findings.sentences();
        List<Block> blocks = new ArrayList<>(
                findings.hasTwins() ? verdicts(findings.recommendations()) : List.of(Block.answer(sentences.get(0))));
        sentences.stream()
                .skip(findings.hasTwins() ? findings.recommendations().size() : 1)
                .forEach(sentence -> blocks.add(Block.text(sentence)));
        blocks.addAll(notes(comparison.arms()));
        EffectsFigure.of(EffectCase.of(comparison), prefix + "effects", comparison.title())
                .ifPresent(blocks::add);
        tables.effects().ifPresent(blocks::add);
        blocks.add(tables.arms());
        blocks.addAll(new ComparisonFigures(comparison, comparison.arms(), comparison.title(), names, prefix).all());
        Stream.concat(tables.details().stream(), CostTable.of(comparison, names, prefix).stream())
                .forEach(table -> blocks.add(Block.fold(table.title(), table)));
        return blocks;
    }

    private Block part(AlgorithmResults algorithm, String own) {
        String subject = algorithm.name() + ", " + comparison.title();
        Findings findings = overview.findings(comparison);
        List<Block> blocks = new ArrayList<>(
                algorithm.recommendations().isEmpty()
                        ? Lists.map(algorithm.arms(), arm -> Block.answer(findings.about(arm)))
                        : verdicts(algorithm.recommendations()));
        EffectCase.twins(algorithm.cases()).forEach(twin -> blocks.add(Block.text(twin)));
        blocks.addAll(notes(algorithm.arms()));
        EffectsFigure.of(algorithm.cases(), own + "effects", subject).ifPresent(blocks::add);
        blocks.addAll(new ComparisonFigures(comparison, algorithm.drawn(), subject, names, own).all());
        return new Block.Part(own, StudyPicker.algorithm(algorithm.name()), blocks);
    }

    private static List<Block> verdicts(List<Recommendation> recommendations) {
        return Lists.flatMap(
                recommendations,
                one -> one.details().isEmpty()
                        ? List.of(Block.answer(one.verdict()))
                        : List.of(Block.answer(one.verdict()), Block.text(one.details())));
    }

    /** The caveats, and the command for the best of these arms. */
    private List<Block> notes(List<ArmResults> arms) {
        List<Block> blocks = new ArrayList<>(
                Findings.keptDefault(arms).map(Block::text).stream().toList());
        overview.findings(comparison).caveats().forEach(caveat -> blocks.add(Block.advice(caveat)));
        ArmInfo best = arms.get(0).arm();
        command(best).ifPresent(command -> blocks.add(Block.fold(role(best), new Block.Listing(command))));
        return blocks;
    }

    /** A tuned arm is represented by its first tuning, since picking its best tuning on the test set would be optimistically biased. */
    private Optional<String> command(ArmInfo arm) {
        Map<String, Object> values = overview.history()
                .values(overview.history().winners(arm.id()).get(0).configuration());
        return arm.spec()
                .target()
                .algorithm()
                .map(algorithm ->
                        SolveLine.of(algorithm.name(), values, comparison.set().limit()));
    }

    private static String role(ArmInfo arm) {
        return "The command for " + arm.name() + (arm.isTuned() ? ", as its first tuning left it" : "");
    }
}
