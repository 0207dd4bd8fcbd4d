package antrace.tuner.scenario.yaml;

import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.run.Phase;
import antrace.tuner.scenario.TestPlan;
import antrace.tuner.spec.PortfolioSettings;
import antrace.tuner.spec.Protocol;
import antrace.tuner.yaml.Mapping;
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
                .requireKnownKeys("test", "repetitions, elites, iteration_elites");
    }

    static Optional<Integer> repetitions(Mapping scenario) {
        return section(scenario).find("repetitions").map(node -> (int) node.whole("repetitions", 1, MAX_REPETITIONS));
    }

    /** The planned runs on each test instance. */
    static int repetitions(Mapping scenario, TargetSetup setup) {
        // irace makes one run for each line of its list.
        if (setup.spec()
                .command()
                .filter(command -> command.protocol() == Protocol.IRACE)
                .isPresent()) {
            return given(scenario, setup)
                    .orElse(Math.max(fewest(scenario, setup), setup.instances().mostRepeats()));
        }
        double toReachUsualRuns =
                Math.ceil((double) USUAL_RUNS / Math.max(1, setup.instances().count(Phase.TEST)));
        return given(scenario, setup)
                .orElse(
                        setup.spec().deterministic()
                                ? 1
                                : Math.max(fewest(scenario, setup), (int)
                                        Math.min(USUAL_MAX_REPETITIONS, toReachUsualRuns)));
    }

    /** Members that run side by side are compared with as many seeds of the single winner. */
    private static int fewest(Mapping scenario, TargetSetup setup) {
        return setup.spec().deterministic()
                ? 1
                : PortfolioSection.read(scenario).orElse(PortfolioSettings.NONE).width();
    }

    static TestPlan read(Mapping scenario, TargetSetup setup) {
        Mapping test = section(scenario);
        int fewest = given(scenario, setup).orElse(fewest(scenario, setup));
        if (fewest < fewest(scenario, setup) && setup.instances().count(Phase.TEST) > 0) {
            throw test.get("repetitions")
                    .error(
                            "members that run side by side are compared with " + fewest(scenario, setup)
                                    + " seeds of the single winner on each test instance. Give the scenario instances, and at least that many repetitions.");
        }
        return new TestPlan(
                fewest,
                Math.min(RaceRecord.MOST_ELITES, test.count("elites", 1, Integer.MAX_VALUE, 1)),
                test.flag("iteration_elites"));
    }

    /** Without instances, each repetition counts as an instance of its own. */
    private static Optional<Integer> given(Mapping scenario, TargetSetup setup) {
        return setup.instances().isAbsent() ? Optional.of(1) : repetitions(scenario);
    }

    /** Says which test instances do not count, if there are any. */
    static Optional<String> leftOutWarning(ScenarioInfo info) {
        List<InstanceInfo> leftOut = new ArrayList<>(info.instances(Phase.TEST));
        leftOut.removeAll(Set.copyOf(info.heldOut()));
        return leftOut.stream()
                .findFirst()
                .map(
                        first -> info.hasInstances()
                                ? "the test instance " + first.name()
                                        + " is also a training instance, and is left out of the test"
                                        + (leftOut.size() > 1 ? ", as are " + (leftOut.size() - 1) + " more." : ".")
                                : "the target is deterministic and has no instances, so a test would only repeat training runs. None is made.");
    }
}
