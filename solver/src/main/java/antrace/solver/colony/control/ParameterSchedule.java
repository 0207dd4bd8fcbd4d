package antrace.solver.colony.control;

import antrace.solver.colony.Colony;
import antrace.solver.colony.Control;
import java.util.Locale;
import java.util.Map;

/**
 * Moves one parameter on a schedule that is fixed before the run: evenly, or in one switch.
 *
 * @param until the share of the run's limit at which it reaches its end value
 */
public record ParameterSchedule(Dial dial, double from, double to, double until, boolean gradual) implements Control {
    public enum Dial {
        BETA,
        RHO,
        Q0
    }

    @Override
    public void start(Colony colony) {
        afterIteration(colony);
    }

    @Override
    public void afterIteration(Colony colony) {
        double value = value(colony);
        switch (dial) {
            case BETA -> colony.betaShift = value - from;
            case Q0 -> colony.q0Shift = value - from;
            case RHO -> colony.rho = value;
        }
    }

    @Override
    public void describe(Colony colony, Map<String, Number> row) {
        row.put(
                dial.name().toLowerCase(Locale.ROOT),
                switch (dial) {
                    case BETA -> from + colony.betaShift;
                    case Q0 -> from + colony.q0Shift;
                    case RHO -> colony.rho;
                });
    }

    private double value(Colony colony) {
        double progress = colony.progress();
        if (progress >= until) {
            return to;
        }
        // In hundredths of the way, since each new β means computing all weights again.
        return gradual ? from + (to - from) * Math.floor(100 * progress / until) / 100 : from;
    }
}
