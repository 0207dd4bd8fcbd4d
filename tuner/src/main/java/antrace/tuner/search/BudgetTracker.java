package antrace.tuner.search;

import antrace.tuner.spec.Budget;
import java.util.HashMap;
import java.util.Map;

/** How much of the budget a search has spent, and what further runs will cost. Amounts are in seconds if the budget limits the runs' seconds, and otherwise in runs. */
public final class BudgetTracker {
    private static final double SHORTEST_SECONDS = 0.001;

    /** A moving mean of run times. Recent runs weigh most, since later configurations can be much slower or faster. */
    private static final class MeanTime {
        private static final int MEMORY = 100;

        private long runs;
        private int weight;
        private double seconds;

        void add(double runSeconds) {
            runs++;
            expect(runSeconds);
        }

        void expect(double runSeconds) {
            weight = Math.min(weight + 1, MEMORY);
            seconds += (Math.max(SHORTEST_SECONDS, runSeconds) - seconds) / weight;
        }
    }

    private final MeanTime overall = new MeanTime();
    private final Map<Integer, MeanTime> byInstance = new HashMap<>();
    private Budget limit;
    private double seconds;
    private long shortRuns;
    private double worthOfShortRuns;
    private boolean exhausted;

    /** The {@link #worth} up to which a deadline is expected to allow runs. */
    private double worthAtDeadline = Double.POSITIVE_INFINITY;

    /** The {@link #worth} at which a search that is {@linkplain #isEnding ending} must have ended. */
    private double worthAtEnd = Double.POSITIVE_INFINITY;

    public BudgetTracker(Budget limit) {
        this.limit = limit;
    }

    /** The whole budget. It changes between two batches if the user has resumed the tuning with another budget. */
    public Budget limit() {
        return limit;
    }

    /** The number of training runs whose results the search has been told. */
    public long runs() {
        return overall.runs + shortRuns;
    }

    /** How many full runs those runs are worth, rounded up. */
    public long worth() {
        return overall.runs + (long) Math.ceil(worthOfShortRuns - Budget.ROUNDING);
    }

    public long runsOn(int instance) {
        return byInstance.containsKey(instance) ? byInstance.get(instance).runs : 0;
    }

    /** The sum of the runs' seconds, whatever the budget limits. */
    public double seconds() {
        return seconds;
    }

    public double spent() {
        return limit.used((double) worth(), seconds);
    }

    public double remaining() {
        if (exhausted || runs() >= Budget.MAX_RUNS) {
            return 0;
        }
        double greatestWorth = Math.min(worthAtDeadline, Math.min(worthAtEnd, limit.limit(Budget.Unit.RUNS)));
        double leftOfRuns = price() * (greatestWorth - (double) worth());
        return Math.max(0, Math.min(secondsLeft(), leftOfRuns));
    }

    /** The number of full runs that the remaining budget allows. Under a budget of seconds, this is an estimate. */
    public long remainingRuns() {
        return Math.min((long) (remaining() / price()), Budget.MAX_RUNS);
    }

    /** The {@link #worth} of the runs so far plus {@link #remainingRuns}. */
    public long totalRuns() {
        return worth() + remainingRuns();
    }

    /**
     * What one run takes from the budget: 1 under a budget of runs, and otherwise its estimated seconds. That estimate
     * means little until a few runs have been timed.
     */
    public double price() {
        return limit.countsSeconds() ? Math.max(SHORTEST_SECONDS, overall.seconds) : 1;
    }

    /** What one run on this instance takes from the budget. */
    public double price(int instance) {
        MeanTime own = byInstance.get(instance);
        return (limit.countsSeconds() && own != null && own.weight > 0) ? own.seconds : price();
    }

    /**
     * Restarts the estimates of run time from the seconds of these trials, in place of those of the most recent runs.
     */
    public void expect(Map<Trial, Double> typicalRuns) {
        if (!typicalRuns.isEmpty()) {
            overall.weight = 0;
            byInstance.values().forEach(mean -> mean.weight = 0);
            typicalRuns.forEach((trial, took) -> {
                overall.expect(took);
                onInstance(trial).expect(took);
            });
        }
    }

    /** Charges one run. The session calls this before it tells the search the run's result. */
    public void charge(Trial trial, double runSeconds) {
        seconds += runSeconds;
        if (trial.on().isShort()) {
            shortRuns++;
            worthOfShortRuns += trial.on().fidelity();
        } else {
            overall.add(runSeconds);
            onInstance(trial).add(runSeconds);
        }
    }

    /** Called by the session when the user has changed the budget. */
    public void changeLimit(Budget changed) {
        limit = changed;
        worthAtDeadline = Double.POSITIVE_INFINITY;
        worthAtEnd = Double.POSITIVE_INFINITY;
    }

    /** Called by the session with each new estimate of the runs that fit before the deadline. */
    public void deadlineAllows(long runs) {
        worthAtDeadline = (double) (worth() + runs);
    }

    /** Whether the deadline allows fewer further runs than the other limits do. */
    public boolean isBoundByDeadline() {
        return worthAtDeadline < Math.min(limit.limit(Budget.Unit.RUNS), (double) worth() + secondsLeft() / price());
    }

    /** Tells the search to try nothing new, and to pick its winner within this many runs. */
    public void endWithin(long runs) {
        worthAtEnd = (double) (worth() + runs);
    }

    /** Lets the runs after an {@linkplain #endWithin ended} search have the rest of the budget. */
    public void goOn() {
        worthAtEnd = Double.POSITIVE_INFINITY;
    }

    /** Whether only the final race may still spend runs. */
    public boolean isEnding() {
        return Double.isFinite(worthAtEnd);
    }

    /** What is left of the limit on the runs' seconds; infinite if there is none. */
    public double secondsLeft() {
        return limit.limit(Budget.Unit.SECONDS) - spent();
    }

    /** Called by the session once it has refused a batch. From then on, the remaining budget is 0. */
    public void exhaust() {
        exhausted = true;
    }

    public boolean isExhausted() {
        return exhausted;
    }

    private MeanTime onInstance(Trial trial) {
        return byInstance.computeIfAbsent(trial.on().instance(), instance -> new MeanTime());
    }
}
