package antrace.tuner.execution.process;

/** Decides how long to wait for output that is still open after its program has exited. */
final class LateOutput {
    // How long orphaned processes may hold the output open while they neither print nor compute.
    private static final double SILENT_SECONDS = 3;
    // How long background jobs may go on printing or computing, unless the run's time limit is longer.
    private static final double BACKGROUND_SECONDS = 20;
    // A process that uses more CPU time than this is computing. An idle one uses less during a silence.
    private static final double WORKING_SECONDS = 0.05;
    // More bytes than any pipe holds, so output beyond this amount was printed after the program's exit.
    private static final int PIPE_BYTES = 1 << 20;

    enum Decision {
        WAIT,
        /** Kill the background jobs, and wait for the filters to pass on what they still hold. */
        KILL_JOBS,
        /** Take the output as it is. */
        ACCEPT,
        /** Fail the run, since its last line so far may not be its result. */
        REFUSE
    }

    private final OutputReader out;
    private final OutputReader err;
    private final long bytesAtExit;
    private final double backgroundLimit;
    private long bytes;
    private double filterCpu;
    private double jobCpu = Double.NaN;
    private double activeAt = Double.NaN;
    private double finiteAt = Double.NaN;
    private double jobsWorkedAt;
    private double longestSleep;
    private boolean silenceTimedOut;

    LateOutput(OutputReader out, OutputReader err, double wallLimit) {
        this.out = out;
        this.err = err;
        this.bytesAtExit = out.bytesRead() + err.bytesRead();
        this.backgroundLimit = Math.max(BACKGROUND_SECONDS, Double.isFinite(wallLimit) ? wallLimit : 0);
    }

    /** Called repeatedly while the output is open. Times count in seconds from the start of the run. */
    Decision decide(OrphanedProcesses orphans, double now) {
        observe(orphans, now);
        if (orphans.areJobsOnlySleeping()) {
            return Decision.KILL_JOBS;
        }
        if (now - activeAt <= SILENT_SECONDS + longestSleep) {
            return now - finiteAt > backgroundLimit + longestSleep ? Decision.REFUSE : Decision.WAIT;
        }
        if (orphans.jobs().isEmpty() && orphans.filters().isEmpty()) {
            // Without /proc the writer cannot be found, and its silence is all that is known.
            silenceTimedOut = true;
            return Decision.ACCEPT;
        }
        if (silenceTimedOut || orphans.jobs().isEmpty()) {
            return Decision.REFUSE;
        }
        silenceTimedOut = true;
        activeAt = now;
        return Decision.KILL_JOBS;
    }

    /** When a background job was last seen computing, or 0. */
    double jobsWorkedAt() {
        return jobsWorkedAt;
    }

    /** Whether the wait for some processes was abandoned only because they had been silent for a while. */
    boolean hasSilenceTimedOut() {
        return silenceTimedOut;
    }

    private void observe(OrphanedProcesses orphans, double now) {
        boolean first = Double.isNaN(activeAt);
        boolean reading = out.isBusy() || err.isBusy();
        long read = out.bytesRead() + err.bytesRead();
        double filters = OrphanedProcesses.cpuSeconds(orphans.filters());
        double jobs = OrphanedProcesses.cpuSeconds(orphans.jobs());
        if (jobs > jobCpu + WORKING_SECONDS) {
            jobsWorkedAt = now;
        }
        if (first || jobsWorkedAt == now || jobs < jobCpu) {
            jobCpu = jobs;
        }
        if (first || reading || read > bytes || filters > filterCpu + WORKING_SECONDS || jobsWorkedAt == now) {
            activeAt = now;
            bytes = read;
            filterCpu = filters;
        }
        // What is left in the pipe or in a filter is finite, so there is no time limit on reading it.
        boolean emptyingPipe = reading && read - bytesAtExit <= PIPE_BYTES;
        if (first
                || (orphans.jobs().isEmpty()
                        && (emptyingPipe || !orphans.filters().isEmpty()))) {
            finiteAt = now;
        }
        longestSleep = Math.max(longestSleep, orphans.longestSleep());
    }
}
