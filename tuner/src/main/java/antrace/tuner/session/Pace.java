package antrace.tuner.session;

import antrace.tuner.run.Outcome;
import java.util.DoubleSummaryStatistics;

/** Estimates the wall-clock time that each run adds to a tuning, which depends on the workers and on the search's own time. */
public final class Pace {
    // A mean is over about this many recent runs, or over a tenth of all.
    private static final double MEMORY = 50;
    // Workers that start together end together, so a mean must span several such waves.
    private static final double WAVES = 4;
    // A launch's first runs also start the target's processes, which says little about the later pace.
    private static final int STARTING_RUNS = 30;
    private static final double SHORTEST_SECONDS = 0.001;
    // Test runs all start at once, so their pace is at most this many times that of workers that never wait.
    private static final double SLACK_IN_TEST = 1.5;

    private final int workers;
    private final int cores;
    private final DoubleSummaryStatistics defaultSeconds = new DoubleSummaryStatistics();
    private long timedRuns;
    private double runSeconds;
    private double cpuSeconds;
    /** Exponentially weighted sums of the time and the runs of the batches so far. */
    private double recentSeconds;

    private double recentRuns;
    private double firstTime = Double.NaN;
    private double lastTime = Double.NaN;
    private long lastWorth;
    private long runsOfLaunch;

    public Pace(int workers, int cores) {
        this.workers = workers;
        this.cores = cores;
    }

    /** Takes a full training run. */
    void noteRun(boolean isDefault, Outcome run) {
        double seconds = run.wallSeconds();
        if (isDefault) {
            defaultSeconds.accept(seconds);
        }
        double weight = 1 / Math.min((double) ++timedRuns, MEMORY);
        runSeconds += weight * (seconds - runSeconds);
        cpuSeconds += weight * (run.usage().cpuSeconds().orElse(0) - cpuSeconds);
    }

    /** Takes a reading of the clock, after training runs that are worth this many full runs. */
    void noteTime(double now, long worth) {
        if (Double.isNaN(lastTime)) {
            firstTime = now;
        } else if (worth > lastWorth) {
            boolean wasStarting = isStarting();
            runsOfLaunch += worth - lastWorth;
            double memory = Math.max(Math.max(MEMORY, WAVES * workers), (double) worth / 10);
            double kept = (wasStarting && !isStarting()) ? 0 : Math.exp((double) (lastWorth - worth) / memory);
            recentSeconds = kept * recentSeconds + now - lastTime;
            recentRuns = kept * recentRuns + (double) (worth - lastWorth);
        } else {
            return;
        }
        lastTime = now;
        lastWorth = worth;
    }

    /** The seconds for each further training run. Until that is measured, the workers are taken to be kept busy. */
    double ofSearch() {
        double measured =
                recentRuns > 0 ? Math.max(Double.MIN_NORMAL, recentSeconds / recentRuns) : Double.POSITIVE_INFINITY;
        if (isStarting()) {
            return Math.min(measured, ofBusyWorkers());
        }
        // Runs that have started ahead are told all at once, which shows no pace.
        return Math.max(measured, Math.min(ofBusyWorkers(), (lastTime - firstTime) / (double) runsOfLaunch));
    }

    /** The seconds in which the default and some others each make this many test runs. */
    double ofTest(int cases, int others) {
        // The default may be far slower than the configurations that the search has come to.
        double slowness = runSeconds > 0 ? Math.max(1, defaultSeconds.getAverage() / runSeconds) : 1;
        // Without CPU times, the workers may be more than the cores can keep busy.
        double pace = cpuSeconds > 0 ? Math.min(ofSearch(), SLACK_IN_TEST * ofBusyWorkers()) : ofSearch();
        double seconds = pace * cases * (slowness + others);
        return cases == 0 ? 0 : Math.max(seconds, slowness * runSeconds);
    }

    private double ofBusyWorkers() {
        return Math.max(Math.max(SHORTEST_SECONDS, runSeconds) / workers, cpuSeconds / cores);
    }

    private boolean isStarting() {
        return runsOfLaunch < Math.max(STARTING_RUNS, 2 * workers);
    }
}
