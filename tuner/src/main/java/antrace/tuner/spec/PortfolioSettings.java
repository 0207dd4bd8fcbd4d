package antrace.tuner.spec;

import java.util.Locale;

/**
 * The options of a portfolio. docs/scenario.md explains each.
 *
 * @param size the most members
 */
public record PortfolioSettings(int size, Choice choose) {
    public static final PortfolioSettings NONE = new PortfolioSettings(1, Choice.FEATURES);
    public static final int LARGEST = 8;

    /** How the members are used on a new instance. */
    public enum Choice {
        /** A rule picks one by the instance's features or its family. */
        FEATURES,
        /** All run side by side, and the best result counts. */
        PARALLEL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean runsSideBySide() {
        return choose == Choice.PARALLEL;
    }

    /** How many runs on an instance make one result. */
    public int width() {
        return runsSideBySide() ? size : 1;
    }
}
