package antrace.tuner.run;

/**
 * An observation about one run that may matter when the run is compared with other runs.
 */
public enum RunNote {
    /** The output line with the cost held several numbers, of which the tuner chose one. */
    SEVERAL_NUMBERS,
    /** An earlier release read the cost from a last line that gives a time, a memory size or an exit status. */
    STATISTIC_AS_COST,
    /** A duration in another unit was converted to seconds. */
    CONVERTED_UNIT,
    /** A target runner printed two lines of one number each, which irace takes for the cost and the time. */
    COST_AND_TIME_LINES,
    /** A target runner's output ended with more lines of numbers than irace allows, and the last line was used. */
    MANY_NUMBER_LINES,
    /** Processes that the program left behind kept its output open without writing to it, and were killed. */
    KILLED_SILENT_PROCESSES,
    /** The program said that it had not solved the instance. */
    UNSOLVED,
    /** The first solution came after the start of the anytime axis, and an earlier release assumed a cost until then. */
    LATE_FIRST_SOLUTION,
    /** A study's run printed its progress in one burst, which says nothing about time, so its curve is over its work. */
    CURVE_OVER_WORK,
    /** The run's answer broke the target's {@code valid}. */
    WRONG_ANSWER,
    /** The evaluator has yet to report this run's time. */
    AWAITS_TIME,
    /** An earlier release took any duration that the program printed for a bare number. */
    UNITS_IGNORED
}
