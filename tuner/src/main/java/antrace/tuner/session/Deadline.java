package antrace.tuner.session;

import antrace.tuner.history.Budget;
import antrace.tuner.history.Decision;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleSupplier;

/**
 * Estimates how many more runs fit before a wall-clock deadline, after leaving time for the test and the reports. The
 * pace is measured, so it includes the workers and the search's own time.
 */
public final class Deadline {
    private static final double TEST_MARGIN = 1.25;
    private static final double SECONDS_FOR_REPORTS = 1.5;
    private static final double SHARE_FOR_REPORTS = 0.02;

    // However long the test is expected to take, the search keeps this share of the time.
    private static final double LEAST_SEARCH_SHARE = 0.5;

    // The pace is a mean over about this many recent runs, or over a tenth of all.
    private static final double MEMORY = 50;

    // A launch's first runs also start the target's processes, which says little about the later pace.
    private static final int STARTING_RUNS = 30;
    private static final double SHORTEST_SECONDS = 0.001;

    private final DoubleSupplier clock;
    private final int testCases;
    private final int testedConfigurations;
    private final DoubleSummaryStatistics defaultSeconds = new DoubleSummaryStatistics();
    private double recentRunSeconds;

    /** Exponentially weighted sums of the time and the runs of the batches so far. */
    private double recentSeconds;

    private double recentRuns;
    private double lastTime = Double.NaN;
    private long lastWorth;
    private long runsOfLaunch;

    /**
     * @param clock gives the seconds that this launch and the earlier ones have spent
     * @param testedConfigurations how many configurations may run on the test cases, the default included
     */
    public Deadline(DoubleSupplier clock, int testCases, int testedConfigurations) {
        this.clock = clock;
        this.testCases = testCases;
        this.testedConfigurations = testedConfigurations;
    }

    /** Takes the seconds of a full training run. */
    void note(boolean isDefault, double seconds) {
        if (isDefault) {
            defaultSeconds.accept(seconds);
        }
        recentRunSeconds += (seconds - recentRunSeconds) / (recentRunSeconds == 0 ? 1 : MEMORY);
    }

    /** Reads the clock, after training runs that are worth this many full runs. */
    Decision.ClockRead read(double limit, long worth) {
        double now = clock.getAsDouble();
        if (Double.isNaN(lastTime) || worth > lastWorth) {
            notePace(now, worth);
        }
        double measured =
                recentRuns > 0 ? Math.max(Double.MIN_NORMAL, recentSeconds / recentRuns) : Double.POSITIVE_INFINITY;
        double pace = runsOfLaunch < STARTING_RUNS
                ? Math.min(measured, Math.max(SHORTEST_SECONDS, recentRunSeconds))
                : measured;
        // The default may be far slower than the configurations that the search has come to.
        double slowness = recentRunSeconds > 0 ? Math.max(1, defaultSeconds.getAverage() / recentRunSeconds) : 1;
        double reserve = TEST_MARGIN * pace * testCases * (slowness + testedConfigurations - 1)
                + SECONDS_FOR_REPORTS
                + SHARE_FOR_REPORTS * limit;
        double searchEnd = Math.max(LEAST_SEARCH_SHARE * limit, limit - reserve);
        return new Decision.ClockRead(now, (long) Math.min(Budget.MAX_RUNS, Math.max(0, searchEnd - now) / pace));
    }

    private void notePace(double now, long worth) {
        if (!Double.isNaN(lastTime)) {
            boolean endsStart = runsOfLaunch < STARTING_RUNS && runsOfLaunch + worth - lastWorth >= STARTING_RUNS;
            runsOfLaunch += worth - lastWorth;
            double kept =
                    endsStart ? 0 : Math.exp((double) (lastWorth - worth) / Math.max(MEMORY, (double) worth / 10));
            recentSeconds = kept * recentSeconds + now - lastTime;
            recentRuns = kept * recentRuns + (double) (worth - lastWorth);
        }
        lastTime = now;
        lastWorth = worth;
    }
}
