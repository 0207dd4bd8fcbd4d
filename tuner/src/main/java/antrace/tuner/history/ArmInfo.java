package antrace.tuner.history;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Describes one arm of a study.
 *
 * @param target the algorithm, program or class
 * @param search the search strategy that tunes the arm; empty if the arm is not tuned
 * @param online whether the target adapts its own parameters during a run
 * @param settings the settings that must be unchanged for a resume
 * @param testSets the names of the test sets that the arm runs on; empty for all
 */
public record ArmInfo(
        ArmId id,
        String target,
        Optional<String> search,
        boolean online,
        Map<String, String> settings,
        ValueTypes types,
        List<String> testSets) {
    public boolean runsOn(InstanceSet set) {
        return testSets.isEmpty() || testSets.contains(set.name());
    }

    public String name() {
        return id.name();
    }

    public Timing timing() {
        return Timing.of(settings);
    }

    public boolean isTuned() {
        return search.isPresent();
    }

    /** Whether the arm is tuned offline, adapts online, does both or does neither, in a word or two. */
    public String kind() {
        return isTuned() ? (online ? "tuned online" : "offline") : (online ? "online" : "fixed");
    }
}
