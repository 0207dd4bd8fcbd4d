package antrace.tuner.provenance;

import static java.util.Objects.requireNonNull;

import antrace.tuner.evaluation.Assignment;
import antrace.tuner.evaluation.Pool;
import antrace.tuner.history.Measures;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.Status;
import antrace.tuner.target.Job;
import antrace.tuner.target.Target;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Makes the cheapest stored runs again, to see whether the target still gives their costs. That finds changes which no digest
 * does: in a library, a module or a file of settings.
 *
 * <p>A target that is noisy even with a seed differs too, so runs that differ are repeated. Under noise, the stored cost is as
 * likely to be the odd one out as any repeat. If it is the odd one out in d runs with m repeats each, the chance of that is
 * (m + 1)<sup>-d</sup>, and the target has changed once that chance is small.
 */
final class Reruns {
    private static final double SIGNIFICANCE = 0.001;
    private static final int FIRST_SAMPLE = 4;
    private static final int LARGEST_SAMPLE = 24;
    private static final int MOST_REPEATS = 32;
    private static final double LEAST_SECONDS = 5;
    private static final double SHARE_OF_STORED_TIME = 0.01;
    // A difference is worth more time than the first look.
    private static final double CONFIRMATION_FACTOR = 10;
    // Noise that is seeded with the clock's seconds looks constant for less than this.
    private static final long PAUSE_MILLISECONDS = 1100;

    /** A stored run, with what it takes to make it again. */
    record Stored(Target target, Job job, Outcome outcome) {}

    /**
     * A run whose cost is another now.
     *
     * @param isProven false if time or differing runs were too few to rule out noise
     */
    record Difference(Stored run, Outcome now, boolean isProven) {}

    private final Pool workers;
    private final Map<Stored, Outcome> differing = new LinkedHashMap<>();
    private double secondsLeft;

    private Reruns(Pool workers, double seconds) {
        this.workers = workers;
        this.secondsLeft = seconds;
    }

    /** Empty if the costs are the same, if the target is noisy, or if all runs are too long. The targets are prepared. */
    static Optional<Difference> compare(List<Stored> sample, double allowance, Pool workers) {
        Reruns reruns = new Reruns(workers, allowance);
        List<Stored> first =
                reruns.affordable(sample.stream().limit(FIRST_SAMPLE).toList());
        reruns.findDifferences(first);
        if (reruns.differing.isEmpty()) {
            return Optional.empty();
        }
        reruns.secondsLeft = CONFIRMATION_FACTOR * allowance;
        return reruns.confirm(sample.subList(first.size(), sample.size()));
    }

    /** The seconds that the first look may take. */
    static double allowance(Stream<Outcome> stored) {
        return Math.max(
                LEAST_SECONDS,
                SHARE_OF_STORED_TIME * stored.mapToDouble(Reruns::seconds).sum());
    }

    /**
     * The cheapest runs that have a cost, after the cheapest of those that matter most, such as the winner's. Equal costs come
     * last, since they say little more than one of them.
     */
    static <T> List<T> sample(List<T> runs, Function<T, Outcome> outcome, Predicate<T> matters, double allowance) {
        List<T> cheapest = runs.stream()
                .filter(run -> outcome.apply(run).status() == Status.DONE)
                .sorted(Comparator.comparingDouble(run -> seconds(outcome.apply(run))))
                .toList();
        Set<Double> costs = new HashSet<>();
        return Stream.of(
                        cheapest.stream()
                                .filter(matters)
                                .filter(run -> seconds(outcome.apply(run)) < allowance / FIRST_SAMPLE)
                                .limit(1),
                        cheapest.stream()
                                .limit(10L * LARGEST_SAMPLE)
                                .filter(run -> costs.add(outcome.apply(run).cost())),
                        cheapest.stream())
                .flatMap(some -> some)
                .distinct()
                .limit(LARGEST_SAMPLE)
                .toList();
    }

    private Optional<Difference> confirm(List<Stored> further) {
        int repeats = 1;
        for (; !isProven(repeats) && repeats < MOST_REPEATS; repeats++) {
            List<Stored> runs = List.copyOf(differing.keySet());
            if (affordable(runs).size() < runs.size()) {
                break;
            }
            // Rare noise makes few runs differ, and a rare change does too. More runs tell them apart sooner than more
            // repeats.
            if (repeats == 1 && runs.size() < FIRST_SAMPLE) {
                findDifferences(affordable(further));
                runs = List.copyOf(differing.keySet());
            }
            if (repeats == 2) {
                pause();
            }
            if (make(runs).entrySet().stream()
                    .anyMatch(again -> !isSame(again.getValue(), requireNonNull(differing.get(again.getKey()))))) {
                return Optional.empty();
            }
        }
        Map.Entry<Stored, Outcome> example = differing.entrySet().iterator().next();
        return repeats == 1
                ? Optional.empty()
                : Optional.of(new Difference(example.getKey(), example.getValue(), isProven(repeats)));
    }

    private boolean isProven(int repeats) {
        return repeats > 2 && Math.pow(repeats + 1, -differing.size()) <= SIGNIFICANCE;
    }

    private void findDifferences(List<Stored> runs) {
        make(runs).forEach((run, now) -> {
            // A target that fails now is reported as soon as the tuning needs it.
            if (now.fault().isEmpty() && !isSame(run.outcome, now) && !(mayBeTime(run.outcome) && mayBeTime(now))) {
                differing.put(run, now);
            }
        });
    }

    /** As many of the first as fit into the time that is left. */
    private List<Stored> affordable(List<Stored> runs) {
        double seconds = 0;
        for (int count = 0; count < runs.size(); count++) {
            seconds += seconds(differing.getOrDefault(runs.get(count), runs.get(count).outcome));
            if (seconds > secondsLeft) {
                return runs.subList(0, count);
            }
        }
        return runs;
    }

    private Map<Stored, Outcome> make(List<Stored> runs) {
        Map<Stored, Outcome> outcomes = new LinkedHashMap<>();
        workers.<Stored>runs(run -> new Assignment(run.target, run.job)).each(runs, outcomes::put);
        secondsLeft -= outcomes.values().stream().mapToDouble(Reruns::seconds).sum();
        return outcomes;
    }

    private static boolean isSame(Outcome one, Outcome other) {
        return one.status() == other.status() && Double.compare(one.cost() + 0.0, other.cost() + 0.0) == 0;
    }

    /** The run's own time on a coarse clock repeats exactly, and still changes with the machine and its load. */
    private static boolean mayBeTime(Outcome run) {
        double milliseconds = 1000 * run.cost();
        return run.cost() >= 0
                && run.cost() <= seconds(run) + 0.01
                && Math.abs(milliseconds - Math.rint(milliseconds)) < 1e-9;
    }

    private static double seconds(Outcome run) {
        return run.measures().getOrDefault(Measures.WALL_SECONDS, run.seconds());
    }

    private static void pause() {
        try {
            Thread.sleep(PAUSE_MILLISECONDS);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }
}
