package antrace.tuner.analysis;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.statistics.SampleMean;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One configuration's mean of each output, over some of its runs.
 *
 * @param byName the means, by the outputs' names. They leave out failed runs
 * @param failedRuns how many of the runs lack an output, because they failed or were stopped at the cutoff
 */
public record OutputMeans(Map<String, SampleMean> byName, int failedRuns) {
    /** What the runs show of a constraint, at the one-sided level {@link TestResult#CONFIDENCE}. */
    public enum Finding {
        HELD,
        BROKEN,
        UNCLEAR;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The constraints that one configuration's test runs show to be broken. */
    public static List<Constraint> broken(TargetSpec target, int instances, Stream<Run> runs) {
        return target.criteria().constraints().isEmpty()
                ? List.of()
                : of(target, instances, runs.toList()).broken(target.criteria());
    }

    /** {@code available} is the number of instances that the runs could have had. */
    static OutputMeans of(TargetSpec target, int available, List<Run> runs) {
        Map<String, SampleMean> byName = new LinkedHashMap<>();
        List<Output> outputs = target.criteria().outputs();
        List<Constraint> constraints = target.criteria().constraints();
        for (Output output : outputs) {
            byName.put(
                    output.name(),
                    SampleMean.of(
                            runs.stream()
                                    .map(run -> new SampleMean.Reading(run.on().instance(), output.of(run.outcome()))),
                            available,
                            target.deterministic()));
        }
        return new OutputMeans(byName, (int) runs.stream()
                .filter(run -> outputs.stream().anyMatch(output -> Double.isNaN(output.of(run.outcome())))
                        || constraints.stream().anyMatch(constraint -> Double.isNaN(constraint.valueOf(run.outcome()))))
                .count());
    }

    public SampleMean of(Output output) {
        return requireNonNull(byName.get(output.name()));
    }

    public List<Constraint> broken(Criteria criteria) {
        return Lists.filter(criteria.constraints(), constraint -> finding(constraint) == Finding.BROKEN);
    }

    /** A failed run might have broken the constraint, so with one the constraint is never said to have held. */
    public Finding finding(Constraint constraint) {
        SampleMean mean = of(constraint.output());
        if (constraint.isRefutedBy(mean, TestResult.CONFIDENCE)) {
            return Finding.BROKEN;
        }
        return (failedRuns == 0 && constraint.isShownBy(mean, TestResult.CONFIDENCE)) ? Finding.HELD : Finding.UNCLEAR;
    }

    /** The means of these outputs, negated where need be so that less is better. A missing mean is the worst. */
    double[] losses(List<Output> outputs) {
        return outputs.stream()
                .mapToDouble(output -> output.goal().oriented(of(output).value()))
                .map(loss -> Double.isNaN(loss) ? Float.MAX_VALUE : loss)
                .toArray();
    }
}
