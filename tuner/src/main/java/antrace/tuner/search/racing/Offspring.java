package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import java.util.Map;

/**
 * Configurations that were sampled around elites.
 *
 * @param parents maps each new configuration to the elite around which it was sampled, in the order of sampling
 * @param softRestart whether some elite's sampling model had become too narrow, and was widened first
 */
public record Offspring(Map<Configuration, Configuration> parents, boolean softRestart) {
    static final Offspring NONE = new Offspring(Map.of(), false);
}
