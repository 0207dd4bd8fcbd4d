package antrace.solver.colony;

import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Counts a run's work against its limit, and keeps its best solution. */
final class Termination {
    // The listener of effort hears of a stagnant run whenever its tours have grown by one part in this many.
    private static final int REPORT_GROWTH = 16;

    private final Instance instance;
    private final Limit limit;
    private final CpuClock clock;
    private final long goodEnough;
    private final Ant best;
    private @Nullable ImprovementListener listener;
    private @Nullable RunObserver observer;
    private @Nullable EffortListener effortListener;
    private @Nullable ShorterLimits shorter;
    private long reportedLength = Long.MAX_VALUE;
    private long nextReport;
    private long tours;
    private long iterations;
    private double freeSeconds;
    private double secondsToBest;
    private boolean counting = true;
    private boolean spent;
    private boolean progressWasRead;

    Termination(Instance instance, Limit limit, CpuClock clock) {
        this.instance = instance;
        this.limit = limit;
        this.clock = clock;
        this.goodEnough = instance.kind() == ProblemKind.DYNAMIC_TSP ? -1 : instance.lengthWithin(limit.cost());
        this.best = new Ant(instance.size());
    }

    Ant best() {
        return best;
    }

    long tours() {
        return tours;
    }

    long iterations() {
        return iterations;
    }

    double seconds() {
        return clock.seconds();
    }

    /** The CPU time that counts against the limit. */
    double countedSeconds() {
        return counting ? seconds() - freeSeconds : 0;
    }

    double secondsToBest() {
        return secondsToBest;
    }

    double bestCost() {
        return instance.cost(best.length);
    }

    /** Whether the run must end at once, even within an iteration, so that a limit of tours is met exactly. */
    boolean isSpent() {
        return spent;
    }

    boolean allowsIteration() {
        return !spent && iterations < limit.iterations();
    }

    /** How many tours may still be built at once. The clock is read only between batches, so batches shrink as the time runs out. */
    int allowance(int threads) {
        double inTime = limit.isTimed()
                ? Math.max(
                        threads, (double) tours * (limit.seconds() + freeSeconds - seconds()) / (2 * seconds() + 1e-6))
                : Integer.MAX_VALUE;
        return (int) Math.min(inTime, (double) (counting ? limit.tours() - tours : Integer.MAX_VALUE));
    }

    boolean isCounting() {
        return counting;
    }

    /** Work from now until {@link #startCounting} does not count against the limit. */
    void stopCounting() {
        counting = false;
    }

    void startCounting() {
        freeSeconds = counting ? freeSeconds : seconds();
        counting = true;
    }

    void countIteration() {
        iterations += counting ? 1 : 0;
    }

    /** Tours that are already built count even if the time is up. */
    void countTour(Ant ant, boolean moreAreBuilt) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        keep(ant);
        spent |= best.length <= goodEnough;
        spent |= observer != null && observer.shouldStop();
        if (counting) {
            spent |= ++tours >= limit.tours()
                    || (limit.isTimed() && !moreAreBuilt && clock.reached(limit.seconds() + freeSeconds));
        }
        reportEffort();
    }

    /** Takes a solution without counting a tour, such as one that local search has just improved. */
    void offer(Ant ant) {
        keep(ant);
        spent |= best.length <= goodEnough;
        reportEffort();
    }

    void keep(Ant ant) {
        if (shorter != null && ant.length < best.length) {
            shorter.beforeImprovement(this);
        }
        if (!best.keepIfShorter(ant) || instance.kind() == ProblemKind.DYNAMIC_TSP) {
            return;
        }
        secondsToBest = seconds();
        if (listener != null) {
            listener.found(secondsToBest, instance.cost(best.length));
        }
        if (observer != null) {
            observer.improved(solution(instance.cost(best.length), Map.of()));
        }
    }

    /** The best solution and the work so far. */
    Solution solution(double cost, Map<String, Double> measures) {
        double seconds = seconds();
        return new Solution(Arrays.stream(best.tour).boxed().toList(), cost, tours, iterations, seconds, measures);
    }

    void onImprovement(ImprovementListener improvements) {
        listener = improvements;
    }

    void onEffort(EffortListener efforts) {
        effortListener = efforts;
    }

    void recordResultsUnder(ShorterLimits limits) {
        shorter = limits;
    }

    void reportTo(RunObserver runObserver) {
        observer = runObserver;
    }

    /** The share of the limit that is used, from 0 to 1. */
    double progress() {
        progressWasRead = true;
        double work =
                Math.max((double) tours / (double) limit.tours(), (double) iterations / (double) limit.iterations());
        return Math.min(1, limit.isTimed() ? Math.max(work, (seconds() - freeSeconds) / limit.seconds()) : work);
    }

    /** Whether the run so far may depend on its limit, because a component has read the run's progress. */
    boolean dependsOnLimit() {
        return progressWasRead;
    }

    private void reportEffort() {
        if (effortListener != null && (best.length < reportedLength || tours >= nextReport)) {
            reportedLength = best.length;
            nextReport = tours + 1 + tours / REPORT_GROWTH;
            spent |= !effortListener.reached(effort(), bestCost());
        }
    }

    /** The effort so far, in the unit of {@link Limit#effortUnit}. */
    private double effort() {
        if (limit.tours() != Limit.NONE.tours()) {
            return (double) tours;
        }
        if (limit.iterations() != Limit.NONE.iterations()) {
            return (double) iterations;
        }
        return countedSeconds();
    }
}
