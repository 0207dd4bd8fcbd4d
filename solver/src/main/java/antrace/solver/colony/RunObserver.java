package antrace.solver.colony;

/** Watches a run from the run's own thread, and may end it early. */
public interface RunObserver {
    /** Takes each new best solution. A dynamic problem has no best solution that lasts, so its runs report none. */
    void improved(Solution best);

    /** Asked after each tour. If it returns true, the run ends with its best solution so far. */
    boolean shouldStop();
}
