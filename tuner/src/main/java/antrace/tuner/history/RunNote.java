package antrace.tuner.history;

import java.util.Locale;

/** Something about a run that may matter when it is seen together with other runs. It is stored among its measures. */
public enum RunNote {
    /** The cost's line held several numbers, of which the tuner chose one. */
    SEVERAL_NUMBERS,
    /** The last of several lines gave the cost, and labels it as a time, a memory size or an exit status. */
    STATISTIC_AS_COST,
    /** A duration in another unit was converted to seconds. */
    CONVERTED_UNIT,
    /** A target runner printed two lines of one number each, which irace takes for the cost and the time. */
    COST_AND_TIME_LINES,
    /** A target runner ended with more lines of numbers than irace allows, and the last was taken. */
    MANY_NUMBER_LINES,
    /** Processes that the program left behind held its output open in silence, and were killed. */
    KILLED_SILENT_PROCESSES,
    /** The program said that it had not solved the instance. */
    UNSOLVED,
    /** The evaluator has yet to report this run's time. */
    AWAITS_TIME;

    public String key() {
        return Measures.NOTE + name().toLowerCase(Locale.ROOT);
    }
}
