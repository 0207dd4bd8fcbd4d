package antrace.tuner.history.study;

import antrace.tuner.run.Goal;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.Timing;
import antrace.tuner.spec.ValueTypes;
import java.util.List;
import java.util.Optional;

/**
 * Describes one arm of a study.
 *
 * @param online whether the target adapts its own parameters during a run
 * @param spec that of its tunings, or else of its one configuration. The study decides the seeds and the test
 * @param testSets the names of the test sets that the arm runs on; empty for all
 */
public record ArmInfo(ArmId id, boolean online, Spec spec, ValueTypes types, List<String> testSets) {
    public ArmInfo {
        spec = spec.with(0, Spec.Test.ONCE);
    }

    public boolean runsOn(InstanceSet set) {
        return testSets.isEmpty() || testSets.contains(set.name());
    }

    public String name() {
        return id.name();
    }

    /** The algorithm, program or class. */
    public String target() {
        return spec.target().runner().name();
    }

    public boolean isBuiltIn() {
        return spec.target().algorithm().isPresent();
    }

    public Goal goal() {
        return spec.target().scoring().goal();
    }

    public Timing timing() {
        return spec.target().timing();
    }

    /** The name of the strategy that tunes the arm. */
    public Optional<String> search() {
        return spec.search().map(own -> own.strategy().toString());
    }

    public boolean isTuned() {
        return spec.search().isPresent();
    }

    /** Whether the arm is tuned offline, adapts online, does both or does neither, in a word or two. */
    public String kind() {
        return isTuned() ? (online ? "tuned online" : "offline") : (online ? "online" : "fixed");
    }
}
