package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.FrontResult;
import antrace.tuner.analysis.Preference;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.analysis.TrainingCosts;
import antrace.tuner.history.History;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.output.Json;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Differences;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A tuning's result.json. The file holds no times unless they are an output, so that under a limit of work the same seed gives the same file. */
public final class ResultJson {
    private ResultJson() {}

    public static Json of(History history) {
        ScenarioInfo info = history.info();
        Json result = new Json()
                .put("name", info.name())
                .put("algorithm", info.algorithm())
                .put("goal", info.criteria().objectives().get(0).goal())
                .put("strategy", history.search().strategy())
                .put("strategy_revision", history.revision().number())
                .put("seed", info.spec().seed())
                .put("finished", history.finished())
                .put("budget", history.budget().limits())
                .put("stopped_by", history.stoppedBy())
                .put("runs", history.runs(Phase.TRAIN).size())
                .put(
                        "failed_runs",
                        Lists.count(
                                history.runs(Phase.TRAIN), run -> run.outcome().lacksCost()))
                .put("best", configuration(history, history.best()))
                .put("default", configuration(history, History.DEFAULT))
                .put("elites", Lists.map(history.elites(), id -> configuration(history, id)))
                .put(
                        "portfolio",
                        history.search()
                                .portfolio()
                                .map(unused -> Lists.map(history.members(), id -> configuration(history, id))))
                .put("rule", PortfolioSummary.of(history).flatMap(PortfolioSummary::ruleOfIds))
                .put("training", TrainingCosts.of(history).map(ResultJson::training))
                .put("test", TestResult.of(history).map(test -> test(test, history)))
                .put("fidelity", ShortRunSection.of(history).map(ShortRunSection::json));
        FrontResult.of(history).ifPresent(front -> new FrontJson(history, front).addTo(result));
        return result;
    }

    static Json of(History history, Optional<Preference> preference) {
        Function<Preference, Json> preferred =
                own -> new FrontJson(history, FrontResult.of(history).orElseThrow())
                        .member(own.member())
                        .put("limits", Lists.map(own.limits(), Constraint::toString));
        return of(history).put("preferred", preference.map(preferred));
    }

    private static Json configuration(History history, int id) {
        return new Json().put("id", id).put("parameters", history.typedValues(id));
    }

    private static Json training(TrainingCosts costs) {
        Function<DoubleSummaryStatistics, Json> json =
                own -> new Json().put("mean", TrainingCosts.mean(own)).put("runs", own.getCount());
        return new Json()
                .put("best", json.apply(costs.best()))
                .put("default", json.apply(costs.byDefault()))
                .put("paired", costs.arePaired())
                .put("optimistic", true);
    }

    private static Json test(TestResult test, History history) {
        Json json = new Json().put("instances", test.all().size()).put("repetitions", history.testRepetitions());
        Criteria criteria = history.info().criteria();
        if (criteria.hasSeveralObjectives()) {
            Json objectives = new Json();
            for (Output own : criteria.objectives()) {
                objectives.put(
                        own.name(),
                        comparison(
                                new Json(),
                                history.info(),
                                TestResult.of(history, own).orElseThrow(),
                                own));
            }
            json.put("objectives", objectives);
        } else {
            List<Integer> tested = List.copyOf(
                    Lists.groups(history.runs(Phase.TEST), Run::configuration).keySet());
            Function<Integer, Json> withMean =
                    id -> configuration(history, id).put("mean", TestResult.meanOf(history, id));
            comparison(json, history.info(), test, criteria.objectives().get(0))
                    .put("configurations", Lists.map(tested, withMean));
        }
        return json.put("portfolio", PortfolioSummary.of(history).flatMap(PortfolioSummary::json))
                .put("summary", new Summary(history).verdict());
    }

    private static Json comparison(Json json, ScenarioInfo info, TestResult test, Output objective) {

        return json.put("best", arm(test, TestResult.Row::best, objective))
                .put("default", arm(test, TestResult.Row::byDefault, objective))
                .put("change_percent", change(test, test.interval()))
                .put("wins", test.wins())
                .put("losses", test.losses())
                .put("signed_rank_p", test.changes().differences().signedRankP())
                .put("verdict", test.verdict())
                .put("families", FamilySection.json(info, test));
    }

    public static Json withInterval(Json json, Optional<Differences.Interval> interval) {
        interval.ifPresent(own -> json.put("low", own.low()).put("high", own.high()));
        return json;
    }

    static Json change(TestResult test, Optional<Differences.Interval> interval) {
        return withInterval(new Json().put("mean", test.changes().percent()), interval)
                .put("confidence", TestResult.CONFIDENCE);
    }

    private static Json arm(TestResult test, ToDoubleFunction<TestResult.Row> cost, Output objective) {
        // An instance's best known value is a cost, and says nothing about another objective.
        OptionalDouble gap = objective.source() == Output.Source.COST ? test.meanGap(cost) : OptionalDouble.empty();
        return new Json()
                .put("mean", test.mean(cost))
                .put("mean_gap_percent", gap)
                .put("failed_instances", test.failures(cost));
    }
}
