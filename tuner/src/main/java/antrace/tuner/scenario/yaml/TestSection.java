package antrace.tuner.scenario.yaml;

import antrace.tuner.history.Definition;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Phase;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.scenario.TestPlan;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a scenario's {@code test} section. */
final class TestSection {
    // The default repetitions aim at this total of test runs, for a stable mean even with few test instances.
    private static final int USUAL_RUNS = 30;
    private static final int USUAL_MAX_REPETITIONS = 10;
    private static final int MAX_REPETITIONS = 1000;

    private TestSection() {}

    static Mapping section(Mapping scenario) {
        return scenario.get("test")
                .mapping("{repetitions: 5}")
                .requireKnownKeys("test", "repetitions", "elites", "iteration_elites");
    }

    static Optional<Integer> repetitions(Mapping scenario) {
        return section(scenario).find("repetitions").map(node -> (int) node.whole("repetitions", 1, MAX_REPETITIONS));
    }

    static int usualRepetitions(int instances, boolean deterministic) {
        return deterministic
                ? 1
                : Math.min(USUAL_MAX_REPETITIONS, (int) Math.ceil((double) USUAL_RUNS / Math.max(1, instances)));
    }

    static TestPlan read(Mapping scenario, TargetSetup setup) {
        Mapping test = section(scenario);
        // Without instances, each repetition counts as an instance of its own.
        Optional<Integer> given = setup.instances().isAbsent() ? Optional.of(1) : repetitions(scenario);
        return new TestPlan(
                given.orElse(setup.usualRepetitions()),
                given.orElse(1),
                test.find("elites")
                        .map(node -> (int) Math.min(RaceRecord.MOST_ELITES, node.whole("elites", 1, Integer.MAX_VALUE)))
                        .orElse(1),
                test.find("iteration_elites").map(Node::truth).orElse(false),
                List.of());
    }

    /** Says which test instances do not count, if there are any. */
    static Optional<String> leftOutWarning(Definition definition) {
        List<InstanceInfo> leftOut = new ArrayList<>(definition.instances(Phase.TEST));
        leftOut.removeAll(Set.copyOf(definition.heldOut()));
        return leftOut.stream()
                .findFirst()
                .map(
                        first -> definition.hasInstances()
                                ? "the test instance " + first.name()
                                        + " is also a training instance, and is left out of the test"
                                        + (leftOut.size() > 1 ? ", as are " + (leftOut.size() - 1) + " more." : ".")
                                : "the target is deterministic and has no instances, so a test would only repeat training runs. None is made.");
    }
}
