package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.FrontResult;
import antrace.tuner.analysis.OutputMeans;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.History;
import antrace.tuner.output.Json;
import antrace.tuner.run.Phase;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.SampleMean;
import java.util.List;
import java.util.function.Function;

/** The fields of result.json for a tuning with several objectives or with constraints. */
record FrontJson(History history, FrontResult front) {
    void addTo(Json result) {
        Criteria criteria = front.criteria();
        if (criteria.hasSeveralObjectives()) {
            Function<Output, Json> objective =
                    own -> new Json().put("name", own.name()).put("goal", own.goal());
            result.put("objectives", Lists.map(criteria.objectives(), objective))
                    .put("compromise", FrontSummary.COMPROMISE)
                    .put("front_measured_on", front.isTested() ? Phase.TEST : Phase.TRAIN)
                    .put(
                            "front",
                            Lists.map(front.inOrder(), one -> member(one).put("dominated", front.isDominated(one))));
        }
        if (!criteria.constraints().isEmpty()) {
            result.put("meets_constraints", front.meetsConstraints()).put("constraints", constraints(front.winner()));
        }
    }

    Json member(FrontResult.Member member) {
        Criteria criteria = front.criteria();
        OutputMeans means = member.means();
        Function<Output, Object> mean = output -> means.of(output).value();
        Function<Output, Object> inTraining =
                output -> member.training().of(output).value();
        return new Json()
                .put("id", member.id())
                .put("parameters", history.typedValues(member.id()))
                .put("objectives", each(criteria.objectives(), mean))
                .put("measures", each(criteria.measures(), mean))
                .put("intervals", each(criteria.outputs(), output -> interval(new Json(), means.of(output))))
                .put("training", each(criteria.outputs(), inTraining))
                .put("failed_runs", means.failedRuns())
                .put("constraints", constraints(member));
    }

    private List<Json> constraints(FrontResult.Member member) {
        Function<Constraint, Json> json = own -> new Json()
                .put("constraint", own.toString())
                .put("training", mean(member.training().of(own.output())))
                .put(
                        "test",
                        member.test().map(test -> mean(test.of(own.output())).put("finding", test.finding(own))));
        return Lists.map(front.criteria().constraints(), json);
    }

    private static Json each(List<Output> outputs, Function<Output, Object> value) {
        Json json = new Json();
        outputs.forEach(output -> json.put(output.name(), value.apply(output)));
        return json;
    }

    private static Json mean(SampleMean mean) {
        return interval(new Json().put("mean", mean.value()), mean);
    }

    private static Json interval(Json json, SampleMean mean) {
        return ResultJson.withInterval(json, mean.interval(TestResult.CONFIDENCE));
    }
}
