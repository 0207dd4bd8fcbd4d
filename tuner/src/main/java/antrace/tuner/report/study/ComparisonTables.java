package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.analysis.study.ArmSample;
import antrace.tuner.analysis.study.BreakEven;
import antrace.tuner.analysis.study.Crossover;
import antrace.tuner.analysis.study.FriedmanRanking;
import antrace.tuner.analysis.study.PairComparison;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Table;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.statistics.Estimate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;

/** The tables of one comparison. The prefix keeps their ids distinct from those of other comparisons' tables. */
record ComparisonTables(ArmComparison comparison, String prefix) {
    /** Those that follow the tables of the effects and the arms. */
    List<Table> details() {
        return Lists.filter(
                List.of(pairs(), crossovers(), instances()),
                table -> !table.rows().isEmpty());
    }

    Table arms() {
        FriedmanRanking ranking = comparison.ranking();
        List<ArmResults> arms = comparison.arms();
        ArmResults control = arms.get(ranking.control());
        Columns<ArmResults> columns = Columns.of(arms)
                .add("arm", ArmResults::name)
                .add("kind", arm -> arm.arm().kind())
                .add("mean gap", arm -> ReportFormat.gap(arm.end().gap().mean()))
                .add(interval(), arm -> interval(arm.end().gap()))
                .add("range of tunings", arm -> range(arm.end().byTuning()))
                .add("mean rank", arm -> Numbers.fixed(ranking.meanRanks().get(arms.indexOf(arm)), 2))
                .add("ms a run", arm -> Numbers.format(1000 * arm.end().secondsPerRun(), 3))
                .add(
                        "adaptations",
                        arm -> arm.end().adaptations().stream()
                                .filter(unused -> arm.arm().online())
                                .mapToObj(mean -> Numbers.format(mean, 2))
                                .findAny())
                .add(
                        "p",
                        arm -> arm.equals(control)
                                ? ""
                                : ReportFormat.p(ranking.againstControl().get(arms.indexOf(arm))));
        String p = ReportFormat.p(ranking.p()).replace("<", "< ").replaceFirst("^\\d", "= $0");
        String caption = "Percent behind the " + comparison.gaps().reference() + ", on "
                + Words.count(comparison.set().members().size(), "instance") + ". Friedman's test gives p " + p
                + "; the column p compares each arm's mean rank with that of " + control.name() + ", " + corrected()
                + ".";
        return table(columns, "arms", "Arms", caption);
    }

    /** Empty if the study plans no effects in this group. */
    Optional<Table> effects() {
        Columns<EffectCase> columns = Columns.of(EffectCase.of(comparison))
                .add("algorithm", EffectCase::algorithm)
                .add("effect", one -> one.effect().kind())
                .add("gain", one -> ReportFormat.gap(one.effect().gain()))
                .add("interval", one -> ReportFormat.interval(one.effect().gainInterval()))
                .add("finding", one -> one.finding().label(one.effect().kind()))
                .add("if undecided", EffectCase::remedy);
        String caption =
                "The points of gap that tuning or adaptation gains; in offline against online, a gain favours offline tuning. The intervals hold together with "
                        + ReportFormat.level(confidence()) + " confidence.";
        return Optional.of(table(columns, "effects", "Planned effects", caption))
                .filter(table -> !table.rows().isEmpty());
    }

    private Table pairs() {
        Function<PairComparison, Estimate> difference = pair -> pair.evidence().difference();
        Columns<PairComparison> columns = Columns.of(comparison.pairs())
                .add("first", pair -> pair.first().name())
                .add("second", pair -> pair.second().name())
                .add("verdict", pair -> pair.decided() ? "better" : "cannot tell")
                .add("difference", difference.andThen(own -> ReportFormat.gap(own.mean())))
                .add(interval(), difference.andThen(this::interval))
                .add("wins/ties/losses", pair -> pair.wins() + "/" + pair.ties() + "/" + pair.losses())
                .add("A", pair -> Numbers.fixed(pair.chanceOfBeating(), 2))
                .add("r", pair -> Numbers.fixed(pair.rankBiserial(), 2))
                .add(
                        "signed-rank p",
                        pair -> ReportFormat.p(pair.evidence().instances().signedRankP()))
                .add(
                        "p over tunings",
                        pair -> pair.evidence().tuned()
                                ? ReportFormat.p(difference.apply(pair).p())
                                : "")
                .add("p", pair -> ReportFormat.p(pair.p()));
        String caption =
                "The first arm's mean gap minus the second's. The verdict rests on the last p, which is the larger of the signed-rank p and the p over tunings, "
                        + corrected()
                        + ". A is the chance that a run of the first arm beats a run of the second, and r is the rank-biserial correlation.";
        return table(columns, "pairs", "Pairs", caption);
    }

    private Table crossovers() {
        Columns<Crossover> columns = Columns.of(comparison.crossovers())
                .add("tuned", one -> one.tuned().name())
                .add("rival", one -> one.rival().name())
                .add("leads from (runs)", one -> runs(one, one.leads()).orElse("never"))
                .add("overtakes at (runs)", one -> runs(one, one.overtakes()).orElse("not shown"))
                .add(
                        "(" + comparison.timing() + " s)",
                        one -> one.overtakes().map(at -> Numbers.format(at.trainingSeconds(), 2)))
                .add(
                        "saves (ms)",
                        one -> one.breakEven()
                                .map(even -> milliseconds(even.saved().mean())))
                .add(interval(), one -> one.breakEven().flatMap(this::saving))
                .add("repaid after", one -> one.breakEven().map(this::solves));
        String caption =
                "The training budget from which the tuned arm has the lower mean gap (leads), and from which it is shown to be better (overtakes). Then the "
                        + comparison.timing()
                        + " time that it saves per solve at equal quality, and the number of solves that repay one tuning.";
        return table(columns, "crossover", "Crossover and break-even", caption);
    }

    private Table instances() {
        List<ArmComparison.InstanceTests> tests = comparison.instances();
        Map<ArmResults, double[]> gaps = new LinkedHashMap<>();
        comparison.arms().forEach(arm -> gaps.put(arm, arm.end().byInstance()));
        Columns<Integer> columns = Columns.of(Lists.generate(tests.size(), i -> i))
                .add("instance", i -> tests.get(i).instance().name())
                .each(gaps.entrySet(), arm -> arm.getKey().name(), (i, arm) -> ReportFormat.gap(arm.getValue()[i]))
                .add("Kruskal-Wallis p", i -> ReportFormat.p(tests.get(i).kruskalP()))
                .add("rank-sum p", i -> ReportFormat.p(tests.get(i).rankSumP()));
        String caption =
                "Mean gaps in percent. Kruskal and Wallis's test is over all arms' seeds, and the rank-sum test between the best two; neither is corrected.";
        return table(columns, "instances", "Instances", caption);
    }

    private static String range(double[] gaps) {
        return gaps.length < 2
                ? ""
                : ReportFormat.gap(StatUtils.min(gaps)) + " to " + ReportFormat.gap(StatUtils.max(gaps));
    }

    /** The training runs at a checkpoint. If only the full budget was tested, that number is only an upper bound. */
    private static Optional<String> runs(Crossover crossover, Optional<ArmSample> checkpoint) {
        return checkpoint.map(
                at -> (crossover.hasEarlierCheckpoints() ? "" : "at most ") + Math.round(at.trainingRuns()));
    }

    private Optional<String> saving(BreakEven even) {
        return even.saved().interval(confidence()).map(i -> milliseconds(i.low()) + " to " + milliseconds(i.high()));
    }

    private String solves(BreakEven even) {
        OptionalDouble solves = even.solves(confidence());
        return solves.isPresent() ? Numbers.format(solves.getAsDouble()) : "not shown";
    }

    private static String milliseconds(double seconds) {
        return Numbers.format(1000 * seconds, 2);
    }

    private Table table(Columns<?> columns, String id, String title, String caption) {
        return columns.table(prefix + id, title + ": " + comparison.title(), caption)
                .withoutEmptyColumns();
    }

    private String corrected() {
        return switch (comparison.design().correction()) {
            case HOLM -> "with Holm's correction";
            case HOCHBERG -> "with Hochberg's correction";
            case BONFERRONI -> "with Bonferroni and Dunn's correction";
            case NONE -> "with no correction";
        };
    }

    private String interval() {
        return ReportFormat.level(confidence()) + " interval";
    }

    private String interval(Estimate estimate) {
        return ReportFormat.interval(estimate.interval(confidence()));
    }

    private double confidence() {
        return comparison.design().confidence();
    }
}
