package antrace.tuner.run;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The vector of figures that a run gives, from which each objective and each constraint takes its value. A run with one cost has
 * the vector of length one.
 *
 * @param cost the run's own cost, or NaN if there is none
 * @param named the further objectives and measures, under the scenario's names for them
 */
public record Figures(double cost, Map<String, Double> named) {
    public Figures {
        // SQLite stores -0 as 0, and ranks tell the two apart, so a resume would otherwise see another result.
        cost += 0.0;
        if (!named.isEmpty()) {
            named = new LinkedHashMap<>(named);
            named.replaceAll((name, value) -> value + 0.0);
        }
    }
}
