package antrace.tuner.scenario.builtin;

import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.solver.catalog.Twin;
import antrace.tuner.targets.builtin.AlgorithmTarget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a study switches off a built-in algorithm's adaptation.
 *
 * @param values the values of the twin's parameters that differ or have no effect, as text
 */
public record ColonyTwin(Map<String, String> values, String description) {
    /** The parameters that give a colony's head start and its local search. */
    public static final List<String> HEAD_START_AND_LOCAL_SEARCH = Twin.HEAD_START_AND_LOCAL_SEARCH;

    /** Empty if the algorithm does not adapt with this configuration. */
    public static Optional<ColonyTwin> of(AlgorithmTarget target, Configuration configuration) {
        return Twin.of(target.algorithm(), target.space(), configuration).map(twin -> {
            Map<String, String> values = new LinkedHashMap<>();
            // An idle parameter is fixed, so that a tuning spends no runs on it.
            twin.idle()
                    .forEach(name -> values.put(
                            name, Domain.format(target.space().parameter(name).defaultValue())));
            twin.values().forEach((name, value) -> values.put(name, Domain.format(value)));
            return new ColonyTwin(values, twin.description());
        });
    }
}
