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
import antrace.tuner.page.Table;
import antrace.tuner.report.ReportFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The tables of one comparison. The prefix keeps their ids distinct from those of other comparisons' tables. */
record ComparisonTables(ArmComparison comparison, String prefix) {
    List<Table> all() {
        return Stream.of(Optional.of(arms()), Optional.of(pairs()), crossovers(), Optional.of(instances()))
                .flatMap(Optional::stream)
                .toList();
    }

    Table arms() {
        FriedmanRanking ranking = comparison.ranking();
        return table(
                "arms",
                "Arms",
                "Percent behind the " + comparison.gaps().reference() + ", on "
                        + Words.count(comparison.set().members().size(), "instance") + ". Friedman's test gives p "
                        + ReportFormat.p(ranking.p()).replace("<", "< ").replaceFirst("^\\d", "= $0")
                        + "; the column p compares each arm's mean rank with that of "
                        + comparison.arms().get(ranking.control()).name() + ", " + corrected() + ".",
                List.of("arm", "kind", "mean gap", interval(), "range of tunings", "mean rank", "ms a run", "p"),
                IntStream.range(0, comparison.arms().size()).mapToObj(i -> {
                    ArmResults arm = comparison.arms().get(i);
                    double[] tunings = arm.end().byTuning();
                    return List.of(
                            arm.name(),
                            arm.arm().kind(),
                            ReportFormat.gap(arm.end().gap().mean()),
                            ReportFormat.interval(arm.end().gap().interval(confidence())),
                            tunings.length < 2
                                    ? ""
                                    : ReportFormat.gap(StatUtils.min(tunings)) + " to "
                                            + ReportFormat.gap(StatUtils.max(tunings)),
                            Numbers.fixed(ranking.meanRanks().get(i), 2),
                            Numbers.format(1000 * arm.end().secondsPerRun(), 3),
                            i == ranking.control()
                                    ? ""
                                    : ReportFormat.p(ranking.againstControl().get(i)));
                }));
    }

    /** Empty if the study plans no effects in this group. */
    Optional<Table> effects() {
        List<EffectCase> cases = EffectCase.of(List.of(comparison));
        return Optional.of(table(
                        "effects",
                        "Planned effects",
                        "The points of gap that tuning or adaptation gains; in the last kind of effect, a gain favours offline tuning. The intervals hold together with "
                                + ReportFormat.level(confidence()) + " confidence.",
                        List.of("algorithm", "effect", "gain", "interval", "finding", "if undecided"),
                        cases.stream()
                                .map(one -> List.of(
                                        one.algorithm(),
                                        one.effect().kind().toString(),
                                        ReportFormat.gap(one.effect().gain()),
                                        ReportFormat.interval(one.effect().gainInterval()),
                                        one.finding().label(one.effect().kind()),
                                        one.remedy()))))
                .filter(table -> !cases.isEmpty());
    }

    Table pairs() {
        return table(
                "pairs",
                "Pairs",
                "The first arm's mean gap minus the second's. The verdict rests on the last p, which is the larger of the signed-rank p and the p over tunings, "
                        + corrected()
                        + ". A is the chance that a run of the first arm beats a run of the second, and r is the rank-biserial correlation.",
                List.of(
                        "first",
                        "second",
                        "verdict",
                        "difference",
                        interval(),
                        "wins/ties/losses",
                        "A",
                        "r",
                        "signed-rank p",
                        "p over tunings",
                        "p"),
                comparison.pairs().stream()
                        .map(pair -> List.of(
                                pair.first().name(),
                                pair.second().name(),
                                pair.decided() ? "better" : "cannot tell",
                                ReportFormat.gap(pair.evidence().difference().mean()),
                                ReportFormat.interval(
                                        pair.evidence().difference().interval(confidence())),
                                pair.wins() + "/" + pair.ties() + "/" + pair.losses(),
                                Numbers.fixed(pair.chanceOfBeating(), 2),
                                Numbers.fixed(pair.rankBiserial(), 2),
                                ReportFormat.p(pair.evidence().instances().signedRankP()),
                                pair.evidence().tuned()
                                        ? ReportFormat.p(
                                                pair.evidence().difference().p())
                                        : "",
                                ReportFormat.p(pair.p()))));
    }

    Optional<Table> crossovers() {
        return Optional.of(table(
                        "crossover",
                        "Crossover and break-even",
                        "The training budget from which the tuned arm has the lower mean gap (leads), and from which it is shown to be better (overtakes). Then the "
                                + comparison.timing()
                                + " time that it saves per solve at equal quality, and the number of solves that repay one tuning.",
                        List.of(
                                "tuned",
                                "rival",
                                "leads from (runs)",
                                "overtakes at (runs)",
                                "(" + comparison.timing() + " s)",
                                "saves (ms)",
                                interval(),
                                "repaid after"),
                        comparison.crossovers().stream().map(crossover -> {
                            Optional<BreakEven> even = crossover.breakEven();
                            return List.of(
                                    crossover.tuned().name(),
                                    crossover.rival().name(),
                                    crossover
                                            .leads()
                                            .map(at -> runs(crossover, at))
                                            .orElse("never"),
                                    crossover
                                            .overtakes()
                                            .map(at -> runs(crossover, at))
                                            .orElse("not shown"),
                                    crossover
                                            .overtakes()
                                            .map(at -> Numbers.format(at.trainingSeconds(), 2))
                                            .orElse(""),
                                    even.map(e -> Numbers.format(
                                                    1000 * e.saved().mean(), 2))
                                            .orElse(""),
                                    even.flatMap(e -> e.saved().interval(confidence()))
                                            .map(i -> Numbers.format(1000 * i.low(), 2) + " to "
                                                    + Numbers.format(1000 * i.high(), 2))
                                            .orElse(""),
                                    even.map(e -> e.solves(confidence()).stream()
                                                    .mapToObj(Numbers::format)
                                                    .findAny()
                                                    .orElse("not shown"))
                                            .orElse(""));
                        })))
                .filter(table -> !table.rows().isEmpty());
    }

    Table instances() {
        List<double[]> gaps = Lists.map(comparison.arms(), arm -> arm.end().byInstance());
        List<ArmComparison.InstanceTests> instances = comparison.instances();
        return table(
                "instances",
                "Instances",
                "Mean gaps in percent. Kruskal and Wallis's test is over all arms' seeds, and the rank-sum test between the best two; neither is corrected.",
                Lists.concat(
                        List.of("instance"),
                        Lists.map(comparison.arms(), ArmResults::name),
                        List.of("Kruskal-Wallis p", "rank-sum p")),
                IntStream.range(0, instances.size())
                        .mapToObj(i -> Lists.concat(
                                List.of(instances.get(i).instance().name()),
                                Lists.map(gaps, arm -> ReportFormat.gap(arm[i])),
                                List.of(
                                        ReportFormat.p(instances.get(i).kruskalP()),
                                        ReportFormat.p(instances.get(i).rankSumP())))));
    }

    /** The training runs at a checkpoint. If only the full budget was tested, that number is only an upper bound. */
    private static String runs(Crossover crossover, ArmSample at) {
        return (crossover.hasEarlierCheckpoints() ? "" : "at most ") + Math.round(at.trainingRuns());
    }

    private Table table(String id, String title, String caption, List<String> headings, Stream<List<String>> rows) {
        return new Table(prefix + id, title + ": " + comparison.title(), caption, headings, rows.toList())
                .withoutEmptyColumns();
    }

    private String corrected() {
        return "with "
                + switch (comparison.design().correction()) {
                    case HOLM -> "Holm's";
                    case HOCHBERG -> "Hochberg's";
                    case BONFERRONI -> "Bonferroni and Dunn's";
                    case NONE -> "no";
                }
                + " correction";
    }

    private String interval() {
        return ReportFormat.level(confidence()) + " interval";
    }

    private double confidence() {
        return comparison.design().confidence();
    }
}
