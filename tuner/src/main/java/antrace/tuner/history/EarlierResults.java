package antrace.tuner.history;

import antrace.tuner.run.Case;
import java.util.List;
import java.util.Map;

/**
 * What a warm start has taken from an earlier tuning. The store keeps this copy, since that tuning may go on or be deleted.
 *
 * @param source the earlier tuning's folder, as the scenario names it
 * @param elites the values of its best configurations, the winner first
 */
public record EarlierResults(String source, List<Result> runs, List<Map<String, Object>> elites) {
    public static final EarlierResults NONE = new EarlierResults("", List.of(), List.of());

    /** One run. Less is better in its loss, which is infinite if the run failed. */
    public record Result(Map<String, Object> values, Case on, double loss, boolean capped) {}
}
