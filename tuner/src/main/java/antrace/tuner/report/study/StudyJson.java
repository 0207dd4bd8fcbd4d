package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.analysis.study.ArmSample;
import antrace.tuner.analysis.study.BreakEven;
import antrace.tuner.analysis.study.Crossover;
import antrace.tuner.analysis.study.Effect;
import antrace.tuner.analysis.study.FriedmanRanking;
import antrace.tuner.analysis.study.PairComparison;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.output.Json;
import antrace.tuner.report.ResultJson;
import antrace.tuner.spec.Budget;
import antrace.tuner.statistics.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A study's result.json. */
public final class StudyJson {
    private final StudyHistory history;
    private final double confidence;

    private StudyJson(StudyHistory history) {
        this.history = history;
        this.confidence = history.info().design().confidence();
    }

    public static Json arm(ArmInfo arm) {
        return new Json()
                .put("name", arm.name())
                .put("group", arm.id().group())
                .put("target", arm.target())
                .put("tune", arm.search())
                .put("online", arm.online());
    }

    static Json of(Overview overview) {
        StudyJson parts = new StudyJson(overview.history());
        StudyInfo info = overview.history().info();
        StudyInfo.Design design = info.design();

        return new Json()
                .put("name", info.name())
                .put("goal", info.goal())
                .put("seed", design.seed())
                .put("finished", overview.history().finished())
                .put("budget", design.budget().map(Budget::limits))
                .put("repetitions", design.repetitions())
                .put("confidence", design.confidence())
                .put("correction", design.correction())
                .put("equal_time", !design.allowsUnequalTime())
                .put("runs", overview.trainingRuns())
                .put("test_runs", overview.testRuns().count())
                .put("summary", overview.sentences())
                .put("advice", overview.answer().advice())
                .put("warnings", info.warnings())
                .put("arms", Lists.map(info.arms(), parts::configurations))
                .put("comparisons", Lists.map(overview.comparisons(), one -> parts.comparison(overview.findings(one))));
    }

    private Json configurations(ArmInfo arm) {
        List<Checkpoint> winners = history.winners(arm.id());
        Function<Checkpoint, Object> parameters = winner -> arm.types().typed(history.values(winner.configuration()));
        Function<Checkpoint, Json> tuning = winner -> new Json()
                .put("runs", winner.runs())
                .put(arm.timing().field(), winner.seconds())
                .put("configuration", winner.configuration())
                .put("parameters", parameters.apply(winner))
                .put(
                        "portfolio",
                        Optional.of(Lists.map(
                                        winner.members(),
                                        id -> new Json()
                                                .put("id", id)
                                                .put("parameters", arm.types().typed(history.values(id)))))
                                .filter(members -> !members.isEmpty()));
        return arm.isTuned()
                ? arm(arm).put("tunings", Lists.map(winners, tuning))
                : arm(arm).put("parameters", winners.stream().findFirst().map(parameters));
    }

    private Json comparison(Findings findings) {
        ArmComparison comparison = findings.comparison();
        FriedmanRanking ranking = comparison.ranking();
        List<ArmResults> arms = comparison.arms();

        Json friedman = new Json()
                .put("statistic", ranking.statistic())
                .put("p", ranking.p())
                .put("control", arms.get(ranking.control()).name())
                .put("critical_difference", ranking.criticalDifference());
        IntFunction<Json> ranked = i -> standing(arms.get(i))
                .put("mean_rank", ranking.meanRanks().get(i))
                .put("control_p", ranking.againstControl().get(i));
        return new Json()
                .put("group", comparison.group())
                .put("test_set", comparison.set().name())
                .put("limit", comparison.set().limit().toString())
                .put("repetitions", comparison.design().repetitions(comparison.group()))
                .put("cost", comparison.set().anytime().isEmpty() ? "final" : "anytime")
                .put("reference", comparison.gaps().reference())
                .put("verdict", comparison.verdict())
                .put("summary", Lists.concat(findings.sentences(), findings.caveats()))
                .put("effects", Lists.map(EffectCase.of(comparison), StudyJson::effect))
                .put("friedman", friedman)
                .put("arms", Lists.generate(arms.size(), ranked))
                .put("pairs", Lists.map(comparison.pairs(), this::pair))
                .put("crossovers", Lists.map(comparison.crossovers(), this::crossover))
                .put("instances", Lists.map(comparison.instances(), StudyJson::instance));
    }

    private static Json instance(ArmComparison.InstanceTests tests) {
        return new Json()
                .put("name", tests.instance().name())
                .put("best", tests.best().name())
                .put("kruskal_p", tests.kruskalP())
                .put("rank_sum_p", tests.rankSumP());
    }

    private static Json effect(EffectCase one) {
        Effect effect = one.effect();
        return new Json()
                .put("algorithm", effect.plan().algorithm())
                .put("effect", effect.kind())
                .put("arm", effect.arm().name())
                .put("baseline", effect.baseline().name())
                .put("difference", estimate(effect.sources().estimate(), effect.confidence()))
                .put("margin", effect.plan().margin())
                .put("changes_no_run", effect.changesNoRun())
                .put("finding", one.finding().label(effect.kind()))
                .put("remedy", Optional.of(one.remedy()).filter(text -> !text.isEmpty()))
                .put("needs", effect.moreData());
    }

    private Json standing(ArmResults arm) {
        boolean hasConstraints =
                !arm.arm().spec().target().criteria().constraints().isEmpty();
        Function<ArmSample, Json> checkpoint = at -> effort(arm, at).put("gap_percent", estimate(at.gap(), confidence));
        return new Json()
                .put("name", arm.name())
                .put("gap_percent", estimate(arm.end().gap(), confidence))
                .put("by_tuning", Arrays.stream(arm.end().byTuning()).boxed().toList())
                .put(
                        "by_instance",
                        Arrays.stream(arm.end().byInstance()).boxed().toList())
                .put(arm.arm().timing().field(), arm.end().secondsPerRun())
                .put("adaptations", arm.end().adaptations())
                .put("kept_default", arm.arm().isTuned() ? arm.keptDefault() : Optional.empty())
                .put("failed_runs", arm.end().failures())
                .put("constraint_breaches", hasConstraints ? arm.breaches() : Optional.empty())
                .put("checkpoints", Lists.map(arm.samples(), checkpoint));
    }

    private Json pair(PairComparison pair) {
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

    private Json crossover(Crossover crossover) {
        Function<BreakEven, Json> breakEven = even -> new Json()
                .put("saved_seconds", estimate(even.saved(), confidence))
                .put("tuning_seconds", even.tuningSeconds())
                .put("solves", even.solves(confidence));
        return new Json()
                .put("tuned", crossover.tuned().name())
                .put("rival", crossover.rival().name())
                .put("leads", crossover.leads().map(at -> effort(crossover.tuned(), at)))
                .put("overtakes", crossover.overtakes().map(at -> effort(crossover.tuned(), at)))
                .put("break_even", crossover.breakEven().map(breakEven));
    }

    private static Json effort(ArmResults arm, ArmSample at) {
        return new Json().put("runs", at.trainingRuns()).put(arm.arm().timing().field(), at.trainingSeconds());
    }

    private static Json estimate(Estimate estimate, double level) {
        return ResultJson.withInterval(new Json().put("mean", estimate.mean()), estimate.interval(level));
    }
}
