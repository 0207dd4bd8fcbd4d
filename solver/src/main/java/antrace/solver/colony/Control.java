package antrace.solver.colony;

import java.util.Map;

/** A component that observes a colony, and may change its parameters or trails after each trail update. */
public interface Control {
    default void start(Colony colony) {}

    default void afterIteration(Colony colony) {}

    /** Called when a dynamic problem's distances have changed, which may be within an iteration. */
    default void afterChange(Colony colony) {}

    /** Adds this control's state to a row of the trace. */
    default void describe(Colony colony, Map<String, Number> row) {}

    /** Adds this control's figures to the {@linkplain Solution#measures measures} of a run that has ended. */
    default void measure(Colony colony, Map<String, Double> measures) {}
}
