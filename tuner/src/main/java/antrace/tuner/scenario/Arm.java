package antrace.tuner.scenario;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.ArmInfo;
import antrace.tuner.history.Case;
import antrace.tuner.history.InstanceSet;
import antrace.tuner.target.Job;
import antrace.tuner.target.Target;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One competitor of a study.
 *
 * @param usual what it runs with, or what its tunings start from
 * @param tunings one for each repetition; none if it is not tuned
 * @param testTargets under the names of the test sets
 */
public record Arm(
        ArmInfo info,
        ParameterSpace space,
        Configuration usual,
        List<Scenario> tunings,
        Map<String, TestTarget> testTargets) {
    /**
     * The arm's target on one test set.
     *
     * @param skipped how many instances the target knows before the set's first
     */
    public record TestTarget(Target target, int skipped) {
        /** The instance counts from 1 within the set. */
        public Job job(Configuration configuration, int id, int instance, long seed) {
            return new Job(configuration, id, new Case(skipped + instance, seed), OptionalDouble.empty());
        }
    }

    public TestTarget testTarget(InstanceSet set) {
        return requireNonNull(testTargets.get(set.name()));
    }

    /** The distinct names of these arms, for a message. */
    public static String names(Stream<Arm> arms) {
        return arms.map(arm -> arm.info().name()).distinct().collect(joining(", "));
    }
}
