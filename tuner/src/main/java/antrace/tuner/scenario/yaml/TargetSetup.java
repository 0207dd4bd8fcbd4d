package antrace.tuner.scenario.yaml;

import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.Criteria;
import antrace.tuner.history.FidelityRange;
import antrace.tuner.history.Goal;
import antrace.tuner.history.ValueTypes;
import antrace.tuner.search.settings.RaceSettings;
import antrace.tuner.target.Target;
import java.util.List;
import java.util.Map;

/**
 * The part of a scenario that depends on its kind of target.
 *
 * @param initial the initial configurations, with the default first
 * @param settings what a resume must match, besides the criteria, the fidelity, the space and the instances
 * @param runsCanFail whether runs can fail
 * @param usualRepetitions the runs on each test instance, unless the scenario sets {@code test.repetitions}
 */
record TargetSetup(
        ParameterSpace space,
        ValueTypes types,
        List<Configuration> initial,
        InstancesSection<?> instances,
        Target target,
        Goal goal,
        Criteria criteria,
        FidelityRange fidelity,
        Map<String, String> settings,
        RaceSettings race,
        boolean runsCanFail,
        boolean deterministic,
        int usualRepetitions) {}
