package antrace.solver.colony.control;

import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;

/** Moves each trail this share of the way back to τ0 when a dynamic problem changes. */
public record ChangeSmoothing(double share) implements Control {
    @Override
    public void afterChange(Colony colony) {
        colony.trails().smooth(share);
    }
}
