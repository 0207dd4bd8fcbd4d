package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.analysis.study.ArmSample;
import antrace.tuner.analysis.study.Crossover;
import antrace.tuner.analysis.study.Effect;
import antrace.tuner.analysis.study.FriedmanRanking;
import antrace.tuner.analysis.study.PairComparison;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.output.Json;
import antrace.tuner.spec.Budget;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A study's result.json. */
public final class StudyJson {
    private StudyJson() {}

    public static Json arm(ArmInfo arm) {
        return new Json()
                .put("name", arm.name())
                .put("group", arm.id().group())
                .put("target", arm.target())
                .put("tune", arm.search())
                .put("online", arm.online());
    }

    static Json of(Overview overview) {
        StudyHistory history = overview.history();
        StudyInfo.Design design = history.info().design();
        return new Json()
                .put("name", history.info().name())
                .put("goal", history.info().goal())
                .put("seed", design.seed())
                .put("finished", history.finished())
                .put("budget", design.budget().map(Budget::limits))
                .put(
                        "repetitions",
                        new Json()
                                .put("tunings", design.tunings())
                                .put("runs", design.runs())
                                .put("untuned_runs", design.untunedRuns()))
                .put("confidence", design.confidence())
                .put("correction", design.correction())
                .put("runs", overview.trainingRuns())
                .put("test_runs", overview.testRuns().count())
                .put("summary", overview.sentences())
                .put("advice", new Advice(overview.cases()).paragraphs())
                .put("warnings", history.info().warnings())
                .put("arms", Lists.map(history.info().arms(), arm -> configurations(history, arm)))
                .put("comparisons", Lists.map(overview.comparisons(), StudyJson::comparison));
    }

    private static Json configurations(StudyHistory history, ArmInfo arm) {
        List<Checkpoint> winners = history.winners(arm.id());
        return arm.isTuned()
                ? arm(arm).put(
                                "tunings",
                                Lists.map(
                                        winners,
                                        winner -> new Json()
                                                .put("runs", winner.runs())
                                                .put(arm.timing().field(), winner.seconds())
                                                .put("configuration", winner.configuration())
                                                .put(
                                                        "parameters",
                                                        arm.types().typed(history.values(winner.configuration())))))
                : arm(arm).put(
                                "parameters",
                                winners.stream()
                                        .findFirst()
                                        .map(only -> arm.types().typed(history.values(only.configuration()))));
    }

    private static Json comparison(ArmComparison comparison) {
        FriedmanRanking ranking = comparison.ranking();
        double confidence = comparison.design().confidence();
        Findings findings = new Findings(comparison);
        return new Json()
                .put("group", comparison.group())
                .put("test_set", comparison.set().name())
                .put("limit", comparison.set().limit().toString())
                .put("cost", comparison.set().anytime().isEmpty() ? "final" : "anytime")
                .put("reference", comparison.gaps().reference())
                .put("verdict", comparison.verdict())
                .put("summary", Lists.concat(findings.sentences(), findings.caveats()))
                .put("effects", Lists.map(EffectCase.of(List.of(comparison)), StudyJson::effect))
                .put(
                        "friedman",
                        new Json()
                                .put("statistic", ranking.statistic())
                                .put("p", ranking.p())
                                .put(
                                        "control",
                                        comparison.arms().get(ranking.control()).name())
                                .put("critical_difference", ranking.criticalDifference()))
                .put(
                        "arms",
                        Lists.generate(
                                comparison.arms().size(),
                                i -> standing(comparison.arms().get(i), confidence)
                                        .put("mean_rank", ranking.meanRanks().get(i))
                                        .put(
                                                "control_p",
                                                ranking.againstControl().get(i))))
                .put("pairs", Lists.map(comparison.pairs(), pair -> pair(pair, confidence)))
                .put("crossovers", Lists.map(comparison.crossovers(), crossover -> crossover(crossover, confidence)))
                .put(
                        "instances",
                        Lists.map(
                                comparison.instances(),
                                within -> new Json()
                                        .put("name", within.instance().name())
                                        .put("best", within.best().name())
                                        .put("kruskal_p", within.kruskalP())
                                        .put("rank_sum_p", within.rankSumP())));
    }

    private static Json effect(EffectCase one) {
        Effect effect = one.effect();
        return new Json()
                .put("algorithm", effect.plan().algorithm())
                .put("effect", effect.kind().toString())
                .put("arm", effect.arm().name())
                .put("baseline", effect.baseline().name())
                .put("difference", estimate(effect.sources().estimate(), effect.confidence()))
                .put("margin", effect.plan().margin())
                .put("changes_no_run", effect.changesNoRun())
                .put("finding", one.finding().label(effect.kind()))
                .put("remedy", Optional.of(one.remedy()).filter(text -> !text.isEmpty()))
                .put(
                        "needs",
                        effect.moreData()
                                .map(more -> new Json()
                                        .put("instances", more.instances())
                                        .put("tunings", more.tunings())
                                        .put("both", more.both())));
    }

    private static Json standing(ArmResults arm, double confidence) {
        return new Json()
                .put("name", arm.name())
                .put("gap_percent", estimate(arm.end().gap(), confidence))
                .put("by_tuning", Arrays.stream(arm.end().byTuning()).boxed().toList())
                .put(
                        "by_instance",
                        Arrays.stream(arm.end().byInstance()).boxed().toList())
                .put(arm.arm().timing().field(), arm.end().secondsPerRun())
                .put("failed_runs", arm.end().failures())
                .put(
                        "constraint_breaches",
                        Optional.of(arm.breaches())
                                .filter(unused -> !arm.arm()
                                        .spec()
                                        .target()
                                        .criteria()
                                        .constraints()
                                        .isEmpty()))
                .put(
                        "checkpoints",
                        Lists.map(
                                arm.samples(),
                                at -> effort(arm, at).put("gap_percent", estimate(at.gap(), confidence))));
    }

    private static Json pair(PairComparison pair, double confidence) {
        return new Json()
                .put("first", pair.first().name())
                .put("second", pair.second().name())
                .put("verdict", pair.decided() ? "better" : "unclear")
                .put("difference", estimate(pair.evidence().difference(), confidence))
                .put("wins", pair.wins())
                .put("ties", pair.ties())
                .put("losses", pair.losses())
                .put("vargha_delaney_a", pair.chanceOfBeating())
                .put("rank_biserial", pair.rankBiserial())
                .put("signed_rank_p", pair.evidence().instances().signedRankP())
                .put("t_p", pair.evidence().difference().p())
                .put("p", pair.p());
    }

    private static Json crossover(Crossover crossover, double confidence) {
        return new Json()
                .put("tuned", crossover.tuned().name())
                .put("rival", crossover.rival().name())
                .put("leads", crossover.leads().map(at -> effort(crossover.tuned(), at)))
                .put("overtakes", crossover.overtakes().map(at -> effort(crossover.tuned(), at)))
                .put(
                        "break_even",
                        crossover
                                .breakEven()
                                .map(even -> new Json()
                                        .put("saved_seconds", estimate(even.saved(), confidence))
                                        .put("tuning_seconds", even.tuningSeconds())
                                        .put("solves", even.solves(confidence))));
    }

    private static Json effort(ArmResults arm, ArmSample at) {
        return new Json().put("runs", at.trainingRuns()).put(arm.arm().timing().field(), at.trainingSeconds());
    }

    private static Json estimate(Estimate estimate, double confidence) {
        Optional<Differences.Interval> interval = estimate.interval(confidence);
        return new Json()
                .put("mean", estimate.mean())
                .put("low", interval.map(Differences.Interval::low))
                .put("high", interval.map(Differences.Interval::high));
    }
}
