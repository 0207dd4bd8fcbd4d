package antrace.tuner.session;

import antrace.tuner.history.Decision;
import antrace.tuner.run.Outcome;
import antrace.tuner.spec.Budget;
import java.util.function.DoubleSupplier;

/** Divides the time before a wall-clock deadline among the search, the test and the reports. */
public final class Deadline {
    private static final double TEST_MARGIN = 1.25;
    private static final double SECONDS_FOR_REPORTS = 1.5;
    private static final double SHARE_FOR_REPORTS = 0.02;
    // Repetitions that the user has not asked for get at most this share of the time.
    private static final double USUAL_TEST_SHARE = 0.25;
    // However long the test is expected to take, the search keeps this share of the time.
    private static final double LEAST_SEARCH_SHARE = 0.5;

    /**
     * The runs that the test may make.
     *
     * @param others how many configurations may be tested beside the default
     */
    public record TestSize(int instances, int fewestRepetitions, int mostRepetitions, int others) {}

    private final DoubleSupplier clock;
    private final Pace pace;
    private final TestSize test;

    /** {@code clock} gives the seconds that this launch and the earlier ones have spent. */
    public Deadline(DoubleSupplier clock, Pace pace, TestSize test) {
        this.clock = clock;
        this.pace = pace;
        this.test = test;
    }

    /** The repetitions for a test that begins now. The limit is infinite if there is no deadline. */
    public int testRepetitions(double limit) {
        return repetitionsWithin((1 - SHARE_FOR_REPORTS) * limit - SECONDS_FOR_REPORTS - clock.getAsDouble());
    }

    /** Takes a full training run. */
    void note(boolean isDefault, Outcome run) {
        pace.noteRun(isDefault, run);
    }

    /** Reads the clock, after training runs that are worth this many full runs. */
    Decision.ClockRead read(double limit, long worth) {
        double now = clock.getAsDouble();
        pace.noteTime(now, worth);
        double reserve = testSeconds(repetitionsWithin(USUAL_TEST_SHARE * limit))
                + SECONDS_FOR_REPORTS
                + SHARE_FOR_REPORTS * limit;
        double searchEnd = Math.max(LEAST_SEARCH_SHARE * limit, limit - reserve);
        return new Decision.ClockRead(now, (long)
                Math.min(Budget.MAX_RUNS, Math.max(0, searchEnd - now) / pace.ofSearch()));
    }

    private int repetitionsWithin(double seconds) {
        int repetitions = test.mostRepetitions;
        while (repetitions > test.fewestRepetitions && testSeconds(repetitions) > seconds) {
            repetitions--;
        }
        return repetitions;
    }

    private double testSeconds(int repetitions) {
        return TEST_MARGIN * pace.ofTest(repetitions * test.instances, test.others);
    }
}
