package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.FrontResult;
import antrace.tuner.analysis.OutputMeans;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.history.History;
import antrace.tuner.output.Json;
import antrace.tuner.run.Phase;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.SampleMean;
import java.util.List;
import java.util.Optional;

/** The fields of result.json for a tuning with several objectives or with constraints. */
record FrontJson(History history, FrontResult front) {
    void addTo(Json result) {
        Criteria criteria = front.criteria();
        if (criteria.hasSeveralObjectives()) {
            result.put(
                            "objectives",
                            Lists.map(
                                    criteria.objectives(),
                                    objective -> new Json()
                                            .put("name", objective.name())
                                            .put("goal", objective.goal())))
                    .put("compromise", FrontSummary.COMPROMISE)
                    .put("front_measured_on", front.isTested() ? Phase.TEST : Phase.TRAIN)
                    .put(
                            "front",
                            Lists.map(
                                    front.inOrder(),
                                    member -> member(member).put("dominated", front.isDominated(member))));
        }
        if (!criteria.constraints().isEmpty()) {
            result.put("meets_constraints", front.meetsConstraints()).put("constraints", constraints(front.winner()));
        }
    }

    Json member(FrontResult.Member member) {
        Criteria criteria = front.criteria();
        Json intervals = new Json();
        criteria.outputs()
                .forEach(output -> intervals.put(
                        output.name(), interval(new Json(), member.means().of(output))));
        return new Json()
                .put("id", member.id())
                .put("parameters", history.typedValues(member.id()))
                .put("objectives", means(member.means(), criteria.objectives()))
                .put("measures", means(member.means(), criteria.measures()))
                .put("intervals", intervals)
                .put("training", means(member.training(), criteria.outputs()))
                .put("failed_runs", member.means().failedRuns())
                .put("constraints", constraints(member));
    }

    private List<Json> constraints(FrontResult.Member member) {
        return Lists.map(
                front.criteria().constraints(),
                constraint -> new Json()
                        .put("constraint", constraint.toString())
                        .put("training", mean(member.training().of(constraint.output())))
                        .put(
                                "test",
                                member.test()
                                        .map(test -> mean(test.of(constraint.output()))
                                                .put("finding", test.finding(constraint)))));
    }

    private static Json means(OutputMeans means, List<Output> outputs) {
        Json json = new Json();
        outputs.forEach(output -> json.put(output.name(), means.of(output).value()));
        return json;
    }

    private static Json mean(SampleMean mean) {
        return interval(new Json().put("mean", mean.value()), mean);
    }

    private static Json interval(Json json, SampleMean mean) {
        Optional<Differences.Interval> interval = mean.interval(TestResult.CONFIDENCE);
        return json.put("low", interval.map(Differences.Interval::low))
                .put("high", interval.map(Differences.Interval::high));
    }
}
