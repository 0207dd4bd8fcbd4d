package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.history.RaceKind;
import java.util.List;

/**
 * Specifies one race: its configurations, its cases and its rules.
 *
 * @param kind labels the race in reports
 * @param entrants the configurations to race, elites first. A tie goes to the entrant that is listed earlier
 * @param elites how many of the entrants are elites
 * @param runs the most runs that the race may spend
 * @param offspring the parents of the entrants that are not elites, for reports
 */
public record RaceSpec(
        RaceKind kind,
        List<Configuration> entrants,
        int elites,
        InstanceOrder order,
        long runs,
        RaceRules rules,
        Offspring offspring) {
    public RaceSpec(
            RaceKind kind, List<Configuration> entrants, int elites, InstanceOrder order, long runs, RaceRules rules) {
        this(kind, entrants, elites, order, runs, rules, Offspring.NONE);
    }
}
