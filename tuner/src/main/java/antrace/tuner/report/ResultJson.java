package antrace.tuner.report;

import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.Definition;
import antrace.tuner.history.History;
import antrace.tuner.history.Phase;
import antrace.tuner.history.Run;
import antrace.tuner.output.Json;
import antrace.tuner.statistics.Differences;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A tuning's result.json. The file holds no times, so that under a limit of work the same seed gives the same file. */
public final class ResultJson {
    private ResultJson() {}

    public static Json of(History history) {
        Definition definition = history.definition();
        return new Json()
                .put("name", definition.name())
                .put("algorithm", definition.algorithm())
                .put("goal", definition.goal())
                .put("strategy", definition.setting(Definition.STRATEGY))
                .put("strategy_revision", history.revision().number())
                .put("seed", Long.valueOf(definition.setting(Definition.SEED)))
                .put("finished", history.finished())
                .put("budget", Map.of(history.budget().unit(), history.budget().amount()))
                .put("runs", history.runs(Phase.TRAIN).size())
                .put(
                        "failed_runs",
                        history.runs(Phase.TRAIN).stream()
                                .filter(run -> run.outcome().lacksCost())
                                .count())
                .put("best", configuration(history, history.best()))
                .put("default", configuration(history, History.DEFAULT))
                .put(
                        "elites",
                        history.elites().stream()
                                .map(id -> configuration(history, id))
                                .toList())
                .put("test", TestResult.of(history).map(test -> test(test, history)));
    }

    private static Json configuration(History history, int id) {
        return new Json().put("id", id).put("parameters", history.values(id));
    }

    private static Json test(TestResult test, History history) {
        Differences changes = test.changes();
        return new Json()
                .put("instances", test.all().size())
                .put("repetitions", Integer.valueOf(history.definition().setting(Definition.REPETITIONS)))
                .put("best", arm(test, TestResult.Row::best))
                .put("default", arm(test, TestResult.Row::byDefault))
                .put(
                        "change_percent",
                        new Json()
                                .put("mean", changes.mean())
                                .put("low", test.interval().map(Differences.Interval::low))
                                .put("high", test.interval().map(Differences.Interval::high))
                                .put("confidence", TestResult.CONFIDENCE))
                .put("wins", test.wins())
                .put("losses", test.losses())
                .put("signed_rank_p", changes.signedRankP())
                .put(
                        "configurations",
                        history.runs(Phase.TEST).stream()
                                .map(Run::configuration)
                                .distinct()
                                .map(id -> configuration(history, id).put("mean", TestResult.meanOf(history, id)))
                                .toList())
                .put("verdict", test.verdict())
                .put("summary", test.sentence());
    }

    private static Json arm(TestResult test, ToDoubleFunction<TestResult.Row> cost) {
        return new Json()
                .put("mean", test.mean(cost))
                .put("mean_gap_percent", test.meanGap(cost))
                .put("failed_instances", test.failures(cost));
    }
}
