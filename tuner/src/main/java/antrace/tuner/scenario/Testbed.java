package antrace.tuner.scenario;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.targets.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A target with its parameters and its instances, on which configurations can be evaluated.
 *
 * @param warnings what is allowed, but probably not what the user wants
 */
public record Testbed(
        ScenarioInfo info,
        ParameterSpace space,
        Configuration byDefault,
        Target target,
        OptionalInt workers,
        List<String> warnings) {
    public Testbed with(ScenarioInfo otherInfo, Target otherTarget) {
        return new Testbed(otherInfo, space, byDefault, otherTarget, workers, warnings);
    }

    /** The planned runs on each test instance. */
    public int repetitions() {
        return info.spec().test().repetitions();
    }

    /** Each held-out instance with the first {@code count} seeds of its repetitions. */
    public List<Case> testCases(int count) {
        Rng seeds = SearchProblem.RandomStream.TEST.of(info.spec().seed());
        Set<InstanceInfo> heldOut = Set.copyOf(info.heldOut());
        List<Case> cases = new ArrayList<>();
        for (InstanceInfo instance : info.instances(Phase.TEST)) {
            // All seeds are drawn, so that an instance's seeds do not depend on what is left out.
            List<Case> own = Stream.generate(() -> CaseSeries.seeded(instance.id(), seeds))
                    .distinct()
                    .limit(repetitions())
                    .toList();
            cases.addAll(own.subList(0, heldOut.contains(instance) ? count : 0));
        }
        return cases;
    }
}
