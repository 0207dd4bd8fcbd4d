package antrace.tuner.search;

import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import java.util.List;

/** The runs of an earlier tuning, in the order in which that tuning made them. */
public record WarmStart(List<Earlier> runs) {
    public static final WarmStart NONE = new WarmStart(List.of());

    /** One earlier run. Its cost is negated if need be so that less is better, and is infinite if the run failed. */
    public record Earlier(Configuration configuration, Case on, double cost, boolean capped) {}
}
