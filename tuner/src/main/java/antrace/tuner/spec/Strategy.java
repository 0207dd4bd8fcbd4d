package antrace.tuner.spec;

import java.util.Locale;

/** The search strategies that a user can name, each with its current revision. */
public enum Strategy {
    CLASSIC(3),
    GUIDED(4),
    RANDOM(2),
    EVOLVE(3);

    /** The strategy that {@code tuner race} uses, unless the scenario or a flag names another. */
    public static final Strategy DEFAULT = GUIDED;

    private final int revision;

    Strategy(int revision) {
        this.revision = revision;
    }

    public int revision() {
        return revision;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
