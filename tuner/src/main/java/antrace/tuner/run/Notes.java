package antrace.tuner.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What is known of a run besides the figures that it is judged by.
 *
 * @param sizeUnits for each figure that the program printed with a unit of size, such as MB, that unit. The cost has the empty name
 * @param statistics figures that only result files and figures show, under the names of their columns
 */
public record Notes(Set<RunNote> flags, Map<String, String> sizeUnits, Map<String, Double> statistics) {
    public static final Notes NONE = new Notes(Set.of(), Map.of(), Map.of());

    /** The best cost at the end of a run whose cost is the anytime cost. */
    public static final String FINAL_COST = "final_cost";

    /** The last effort of a run that reports its progress in another unit than seconds. */
    public static final String WORK = "work";

    /** 1 for a study's test run that was not made by itself, but taken from the start of a longer run. */
    public static final String FROM_LONGER_RUN = "from_longer_run";

    /** How often a run's rule of adaptation changed a parameter. */
    public static final String ADAPTATIONS = "adaptations";

    Notes and(Notes more) {
        Notes all = new Notes(new TreeSet<>(flags), new TreeMap<>(sizeUnits), new LinkedHashMap<>(statistics));
        all.flags.addAll(more.flags);
        all.sizeUnits.putAll(more.sizeUnits);
        all.statistics.putAll(more.statistics);
        return all;
    }
}
