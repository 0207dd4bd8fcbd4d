package antrace.tuner.spec;

import antrace.core.text.Numbers;
import antrace.tuner.run.Case;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The efforts that a target accepts for a run, in its own unit, such as iterations. {@code high} is that of a full run.
 * If both ends are whole numbers, every run gets a whole number.
 */
public record FidelityRange(double low, double high) {
    /** The range of a target that makes only full runs. */
    public static final FidelityRange NONE = new FidelityRange(1, 1);

    private static final int DIGITS = 4;

    public boolean hasShortRuns() {
        return low < high;
    }

    /** The share of a full run that is nearest to the wanted one, among those that the target accepts. */
    public double shareNear(double wanted) {
        return effort(wanted) / high;
    }

    /** What the target is given for a run with this share of a full run's effort. */
    public double effort(double share) {
        if (share == Case.FULL_FIDELITY) {
            return high;
        }
        boolean isWhole = low == Math.rint(low) && high == Math.rint(high);
        return Math.max(
                low,
                isWhole
                        ? Math.rint(share * high)
                        : new BigDecimal(share * high)
                                .round(new MathContext(DIGITS))
                                .doubleValue());
    }

    @Override
    public String toString() {
        return Numbers.format(low) + " to " + Numbers.format(high);
    }
}
