package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.history.RaceKind;
import java.util.List;

/**
 * Who enters a race, on which cases, and under which rules.
 *
 * @param kind labels the race in reports
 * @param entrants the elites come first, and a tie goes to the entrant that is listed earlier
 * @param elites how many of the entrants are elites
 * @param runs the most runs that the race may spend
 * @param offspring where the other entrants came from, for reports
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
