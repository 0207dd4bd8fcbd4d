package antrace.tuner.search.settings;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import java.util.List;

/** The runs of an earlier tuning, in the order in which it made them. */
public record WarmStart(List<Earlier> runs) {
    public static final WarmStart NONE = new WarmStart(List.of());

    /** The cost is turned so that less is better, and infinite after a failure. */
    public record Earlier(Configuration configuration, Case on, double cost, boolean capped) {}
}
