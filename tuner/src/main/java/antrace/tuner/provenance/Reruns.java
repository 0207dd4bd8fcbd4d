package antrace.tuner.provenance;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.tuner.execution.Assignment;
import antrace.tuner.execution.Pool;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * Makes the cheapest stored runs again, to see whether the target still gives their costs. That finds changes that the
 * programs' digests miss: in a library, a module or a file of settings.
 *
 * <p>A target that is noisy even with a fixed seed also gives different costs, so after a difference the runs are
 * repeated. Under noise, a stored cost is as likely to be the odd one out as any repeat. Suppose that d stored costs are
 * the odd ones out: their m repeats agree, or lie ten times as close to each other as to the stored cost. Noise does that with a
 * probability of at most (m + 1)<sup>-d</sup>, and the target counts as changed once that probability is small. The
 * bound holds only for runs that were not chosen by their costs, so the winner's run does not count as evidence.
 */
final class Reruns {
    private static final double SIGNIFICANCE = 0.001;
    private static final int FIRST_SAMPLE = 4;
    private static final int LARGEST_SAMPLE = 24;
    private static final int FEWEST_REPEATS = 3;
    private static final int MOST_REPEATS = 32;
    private static final double FAR_BEYOND_NOISE = 10;
    private static final double TICK_SECONDS = 0.011;
    private static final double LEAST_SECONDS = 5;
    private static final double SHARE_OF_STORED_TIME = 0.01;
    // Confirming a difference may take this many times as long as the first check.
    private static final double CONFIRMATION_FACTOR = 10;
    // A target that seeds its noise with the current second repeats its costs within a second, so one pause is longer.
    private static final long PAUSE_MILLISECONDS = 1100;

    /** A stored run, with the target and the job that are needed to repeat it. */
    record Stored(Target target, Job job, Outcome outcome, boolean isOfWinner) {}

    /**
     * A run whose cost now differs from the stored one.
     *
     * @param isProven false if there was too little time, or too few runs differed, to rule out noise
     * @param isExact whether all repeats had the same cost
     */
    record Difference(Stored run, Outcome now, boolean isProven, boolean isExact) {}

    /** {@code repeatsCosts} says whether runs were made again, and all had their stored costs. */
    record Result(boolean repeatsCosts, Optional<Difference> difference) {}

    private final Pool workers;
    private final Map<Stored, Outcome> madeAgain = new LinkedHashMap<>();
    private final Map<Stored, DoubleSummaryStatistics> newCosts = new HashMap<>();
    private final List<Stored> differing = new ArrayList<>();
    private double secondsLeft;

    private Reruns(Pool workers, double seconds) {
        this.workers = workers;
        this.secondsLeft = seconds;
    }

    /**
     * Repeats runs of the sample, and looks for one whose cost has changed. The targets must already be prepared.
     */
    static Result compare(List<Stored> sample, double allowance, Pool workers) {
        Reruns reruns = new Reruns(workers, allowance);
        List<Stored> first =
                reruns.affordable(sample.stream().limit(FIRST_SAMPLE).toList());
        reruns.findDifferences(first);
        if (reruns.differing.isEmpty()) {

            return new Result(
                    !first.isEmpty()
                            && reruns.madeAgain.entrySet().stream()
                                    .allMatch(again -> isSame(again.getKey().outcome, again.getValue())),
                    Optional.empty());
        }
        reruns.secondsLeft = CONFIRMATION_FACTOR * allowance;
        return new Result(false, reruns.confirm(sample.subList(first.size(), sample.size())));
    }

    /** The seconds that the first check may take. */
    static double allowance(Stream<Outcome> stored) {
        return Math.max(
                LEAST_SECONDS,
                SHARE_OF_STORED_TIME * stored.mapToDouble(Outcome::wallSeconds).sum());
    }

    /**
     * The cheapest runs that have a cost: first one run of the winner, then one run of each other configuration, and
     * then any others.
     */
    static List<Run> sample(List<Run> runs, int winner, double allowance) {
        List<Run> cheapest = runs.stream()
                .filter(run -> run.status() == Status.DONE)
                .sorted(Comparator.comparingDouble(run -> run.outcome().wallSeconds()))
                .toList();
        List<Run> quick = Lists.filter(cheapest, run -> run.outcome().wallSeconds() < allowance / FIRST_SAMPLE);
        Set<Integer> taken = new HashSet<>(Set.of(winner));
        List<Run> ofWinner = Lists.first(quick, run -> run.configuration() == winner).stream()
                .toList();
        List<Run> oneEach = Lists.filter(quick, run -> taken.add(run.configuration()));
        return Lists.concat(ofWinner, oneEach, cheapest).stream()
                .distinct()
                .limit(LARGEST_SAMPLE)
                .toList();
    }

    private Optional<Difference> confirm(List<Stored> further) {
        int repeats = 1;
        for (;
                !isProven(repeats) && (repeats < FEWEST_REPEATS || (repeats < MOST_REPEATS && isProven(MOST_REPEATS)));
                repeats++) {
            List<Stored> runs = List.copyOf(madeAgain.keySet());
            if (affordable(runs).size() < runs.size()) {
                break;
            }
            if (repeats == FEWEST_REPEATS - 1) {
                pause();
            }
            if (!isRepeatable(runs)) {
                return Optional.empty();
            }
            // If few runs differ, more runs give evidence sooner than more repeats.
            if (repeats == 1 && evidence() < FIRST_SAMPLE - 1) {
                List<Stored> more = affordable(further);
                findDifferences(more);
                if (!isRepeatable(more)) {
                    return Optional.empty();
                }
            }
        }
        Stored example = differing.get(0);
        return repeats == 1
                ? Optional.empty()
                : Optional.of(new Difference(
                        example, requireNonNull(madeAgain.get(example)), isProven(repeats), spread(example) == 0));
    }

    private boolean isRepeatable(List<Stored> runs) {
        return make(runs).entrySet().stream()
                .allMatch(again -> isSame(again.getValue(), requireNonNull(madeAgain.get(again.getKey())))
                        || isFarBeyondNoise(again.getKey(), again.getValue()));
    }

    /** A cost that may be the run's time does not count, since another load on the machine shifts all times. */
    private boolean isFarBeyondNoise(Stored run, Outcome now) {
        return Math.abs(now.cost() - run.outcome.cost()) > FAR_BEYOND_NOISE * spread(run)
                && !(mayBeTime(run.outcome) && mayBeTime(now));
    }

    private double spread(Stored run) {
        DoubleSummaryStatistics costs = requireNonNull(newCosts.get(run));
        return Double.isNaN(costs.getSum()) ? 0 : costs.getMax() - costs.getMin();
    }

    private static boolean mayBeTime(Outcome run) {
        return run.cost() >= 0 && (run.cost() == run.seconds() || run.cost() <= run.wallSeconds() + TICK_SECONDS);
    }

    private boolean isProven(int repeats) {
        return repeats >= FEWEST_REPEATS && Math.pow(repeats + 1, -evidence()) <= SIGNIFICANCE;
    }

    private int evidence() {
        return (int) Lists.count(differing, run -> !run.isOfWinner);
    }

    private void findDifferences(List<Stored> runs) {
        Map<Stored, Outcome> outcomes = make(runs);
        for (Stored run : runs) {
            Outcome now = requireNonNull(outcomes.get(run));
            madeAgain.put(run, now);
            // A target that fails now, or whose unit was ignored, is reported when the tuning needs a new run.
            boolean hasOtherUnit = run.outcome.has(RunNote.UNITS_IGNORED) && now.has(RunNote.CONVERTED_UNIT);
            if (now.failure().isEmpty()
                    && !hasOtherUnit
                    && !isSame(run.outcome, now)
                    && !mayBeTimes(run.outcome, now)) {
                differing.add(run);
            }
        }
    }

    /** The longest prefix of the runs that fits into the time that is left. */
    private List<Stored> affordable(List<Stored> runs) {
        double seconds = 0;
        for (int count = 0; count < runs.size(); count++) {
            seconds += madeAgain
                    .getOrDefault(runs.get(count), runs.get(count).outcome)
                    .wallSeconds();
            if (seconds > secondsLeft) {
                return runs.subList(0, count);
            }
        }
        return runs;
    }

    private Map<Stored, Outcome> make(List<Stored> runs) {
        Map<Stored, Outcome> outcomes = new LinkedHashMap<>();
        workers.<Stored>runs(run -> new Assignment(run.target, run.job)).each(runs, outcomes::put);
        outcomes.forEach((run, now) -> newCosts.computeIfAbsent(run, unused -> new DoubleSummaryStatistics())
                .accept(now.cost()));
        secondsLeft -= Lists.sum(outcomes.values(), Outcome::wallSeconds);
        return outcomes;
    }

    private static boolean isSame(Outcome one, Outcome other) {
        return one.status() == other.status() && Double.compare(one.cost() + 0.0, other.cost() + 0.0) == 0;
    }

    /**
     * Whether both costs may be the run's own time on a coarse clock. Such a cost can repeat exactly, and yet change by
     * as much as the run's wall-clock time does, without any change of the program.
     */
    private static boolean mayBeTimes(Outcome before, Outcome now) {
        return Stream.of(before, now)
                        .allMatch(run ->
                                mayBeTime(run) && Math.abs(1000 * run.cost() - Math.rint(1000 * run.cost())) < 1e-9)
                && Math.abs(now.cost() - before.cost())
                        <= Math.abs(now.wallSeconds() - before.wallSeconds()) + TICK_SECONDS;
    }

    private static void pause() {
        try {
            Thread.sleep(PAUSE_MILLISECONDS);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }
}
