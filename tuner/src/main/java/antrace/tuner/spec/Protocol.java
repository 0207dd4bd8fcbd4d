package antrace.tuner.spec;

import java.util.Locale;

/** How a program is given a run, and how it gives the result. */
public enum Protocol {
    /** A process for each run, which gets arguments and prints its cost. */
    PLAIN,
    /** Like {@link #PLAIN}, with the conventions of irace's target runners. */
    IRACE,
    /** A process for each worker, which reads a JSON request for each run and prints a JSON reply. */
    JSON_LINES;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
