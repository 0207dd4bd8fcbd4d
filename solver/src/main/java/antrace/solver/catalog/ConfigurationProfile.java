package antrace.solver.catalog;

import antrace.core.space.Configuration;
import antrace.core.text.Words;

/**
 * What a comparison must know of a configuration of any algorithm.
 *
 * @param online whether it changes its own parameters by what a run finds
 * @param localSearch which tours get which, in words
 * @param opening whether a 2-opt phase goes before the ants
 * @param freeOpening whether that phase is outside the limit
 */
public record ConfigurationProfile(boolean online, String localSearch, boolean opening, boolean freeOpening) {
    public static ConfigurationProfile of(Configuration values) {
        String kind =
                values.isActive(CommonParameters.LOCAL_SEARCH) ? values.get(CommonParameters.LOCAL_SEARCH) : "none";
        int ants = values.get(CommonParameters.LS_ANTS);
        boolean opening = values.isActive(AdaptiveColonySystems.TWO_OPT_ITERATIONS)
                && values.get(AdaptiveColonySystems.TWO_OPT_ITERATIONS) > 0;
        return new ConfigurationProfile(
                values.isActive(HeterogeneousAlgorithms.INTERVAL)
                        || values.isActive(AdaptiveColonySystems.STALL)
                        || MultiCasteColonySystem.migrates(values)
                        || (values.isActive(MultiColonyAnt.COLONIES) && values.get(MultiColonyAnt.COLONIES) > 1),
                kind.equals("none")
                        ? "no local search"
                        : kind + " on " + (ants == 0 ? "all ants" : Words.count(ants, "ant")),
                opening,
                opening && !values.get(AdaptiveColonySystems.COUNT_TWO_OPT));
    }
}
