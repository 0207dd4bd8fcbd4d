package antrace.tuner.spec;

import java.util.Locale;

/** How the tuner times a program's runs. */
public enum Clock {
    WALL,
    /** The CPU time of all the run's processes, which other work on the machine hardly changes. */
    CPU;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
