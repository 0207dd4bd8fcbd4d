package antrace.tuner.scenario;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.run.Case;
import antrace.tuner.selection.Traits;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.Target;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One competitor of a study.
 *
 * @param defaultConfiguration the configuration that an untuned arm runs, or the default that a tuned arm's tunings start from
 * @param tunings one scenario for each repetition of the tuning; empty if the arm is not tuned
 * @param testTargets the arm's target for each test set, by the set's name
 */
public record Arm(
        ArmInfo info,
        ParameterSpace space,
        Configuration defaultConfiguration,
        List<Scenario> tunings,
        Map<String, TestTarget> testTargets) {
    /**
     * The arm's target on one test set.
     *
     * @param skipped how many of the target's instances (the training instances) come before the test set's first
     * @param entry the set's name in the study file, which the sets of its several lengths share
     * @param shorter the sets of the same entry whose runs this target's longer runs may give, in the order of an outcome's prefixes
     * @param traits those of the set's instances, or none
     */
    public record TestTarget(Target target, int skipped, String entry, List<String> shorter, List<Traits> traits) {
        /** The job for one test run. The case's instance counts from 1 within the test set. */
        public Job job(Configuration configuration, int id, Case on) {
            return Job.ofTest(configuration, id, new Case(skipped + on.instance(), on.seed()));
        }
    }

    /** Whether the arm is tested on this set. A group may list only some of the study's test sets. */
    public boolean runsOn(InstanceSet set) {
        return testTargets.containsKey(set.name());
    }

    public TestTarget testTarget(InstanceSet set) {
        return requireNonNull(testTargets.get(set.name()));
    }

    /** The distinct names of these arms, for a message. */
    public static String names(Stream<Arm> arms) {
        return arms.map(arm -> arm.info().name()).distinct().collect(joining(", "));
    }
}
