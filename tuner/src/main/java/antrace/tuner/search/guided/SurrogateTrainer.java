package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.history.Status;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.FailurePolicy;
import antrace.tuner.search.settings.WarmStart;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.FittedValues;
import antrace.tuner.surrogate.Observation;
import antrace.tuner.surrogate.Posterior;
import antrace.tuner.surrogate.SurrogateModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Fits the guided race's surrogate model to the tuning's runs and to those of a warm start, and ranks the
 * configurations that have run.
 */
final class SurrogateTrainer {
    // In the ranking, the model's prediction counts as this many runs of a configuration, or as fewer if the noise is
    // small. Beyond that number, the configuration's own runs outweigh the model.
    private static final double MODEL_RUNS = 6;
    private static final double FEWEST_MODEL_RUNS = 0.05;
    private static final int FEWEST_REPEATS = 5;
    // Two estimates of one variance may differ by this factor through chance alone.
    private static final double VARIANCE_TOLERANCE = 2;

    private static final int FIRST_FITS = 3;
    private static final int STARTS = 30;
    // However many runs a warm start has, their total weight is at most this multiple of the budget's runs.
    private static final double MOST_EARLIER = 3;
    // The warm start's runs lose weight whenever the model's error on the tuning's own runs exceeds its error on the
    // warm start's runs by this factor.
    private static final double TOLERANCE = 1.3;
    private static final double TRUST_DECAY = 0.3;
    private static final int FEWEST_TO_JUDGE = 20;

    private final SearchProblem problem;
    private final RunHistory history;
    private final BudgetTracker budget;
    private final FailurePolicy failures;
    private final Encoding encoding;
    private final SurrogateModel model;
    private final Rng rng;
    private final Map<Configuration, Integer> numbers = new LinkedHashMap<>();
    private final List<double[]> points = new ArrayList<>();
    private final Map<Case, Integer> cases = new HashMap<>();
    private final List<Observation> earlier = new ArrayList<>();
    private final Set<Trial> runs = new LinkedHashSet<>();

    private final int earlierCases;
    private List<Configuration> ranking;

    private boolean fitted;
    private double warmStartTrust = 1;

    SurrogateTrainer(SearchContext context, FailurePolicy failures, Encoding encoding, Rng rng) {
        this.problem = context.problem();
        this.history = context.history();
        this.budget = context.budget();
        this.failures = failures;
        this.encoding = encoding;
        this.model = new SurrogateModel(encoding.dimensions(), history.goal());
        this.rng = rng;
        this.ranking = problem.initial();
        for (WarmStart.Earlier run : problem.guided().warmStart().runs()) {
            int number = number(run.configuration());
            earlier.add(new Observation(
                    number,
                    points.get(number),
                    cases.computeIfAbsent(run.on(), on -> cases.size()),
                    run.cost(),
                    run.capped(),
                    1));
        }
        this.earlierCases = cases.size();
        cases.clear();
    }

    /** Adds the trials to the training data, leaving out any that have no result. */
    void add(List<Trial> trials) {
        trials.stream().filter(history::has).forEach(runs::add);
    }

    int runCount() {
        return earlier.size() + runs.size();
    }

    boolean mayRunAgain(Configuration configuration) {
        return !history.wasCapped(configuration) && !failures.rulesOut(configuration);
    }

    /** The configurations that have run and may run again, best first, judged by the last fit and by their own runs. */
    Stream<Configuration> ranking() {
        return ranking.stream().filter(this::mayRunAgain);
    }

    /** Fits the model to all runs, of which there must be at least one. */
    Proposals fit() {
        double trust =
                warmStartTrust * Math.min(1, MOST_EARLIER * (double) budget.totalRuns() / Math.max(1, earlier.size()));
        List<Observation> all = Stream.concat(
                        earlier.stream()
                                .map(o -> new Observation(
                                        o.configuration(), o.point(), o.on(), o.cost(), o.capped(), trust)),
                        runs.stream().map(this::observed))
                .toList();
        Posterior posterior = model.fit(all, fitted ? 1 : FIRST_FITS);
        fitted = true;
        FittedValues fittedValues = model.read(all);
        rank(all, fittedValues);
        if (!earlier.isEmpty()
                && runs.size() >= FEWEST_TO_JUDGE
                && fittedValues.error(earlier.size(), all.size()) > TOLERANCE * fittedValues.error(0, earlier.size())) {
            // The warm start's runs mislead the model, perhaps because they were made with another target.
            warmStartTrust = Math.max(1e-6, warmStartTrust * TRUST_DECAY);
        }
        List<double[]> starts = Stream.concat(
                        ranking(), Stream.of(problem.initial().get(0)))
                .limit(STARTS)
                .map(encoding::point)
                .toList();
        return new Proposals(encoding, posterior, starts, rng);
    }

    private void rank(List<Observation> all, FittedValues fittedValues) {
        double[] predicted = new double[points.size()];
        double[] errors = new double[points.size()];
        int[] counts = new int[points.size()];
        for (int i = 0; i < all.size(); i++) {
            int number = all.get(i).configuration();
            predicted[number] = fittedValues.predicted()[i];
            if (i >= earlier.size()) {
                errors[number] += fittedValues.observed()[i] - fittedValues.predicted()[i];
                counts[number]++;
            }
        }
        // With a deterministic target, the model adds nothing for a configuration that has run on all instances.
        double allCases = (double) problem.runsFor(Long.MAX_VALUE);
        List<Configuration> known = List.copyOf(numbers.keySet());
        double modelRuns = modelRuns(all, fittedValues);
        double[] estimates = new double[predicted.length];
        Arrays.setAll(
                estimates,
                n -> predicted[n] + errors[n] / Math.max(1, counts[n] + modelRuns * (1 - counts[n] / allCases)));
        ranking = IntStream.range(0, estimates.length)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> estimates[n]))
                .map(known::get)
                .toList();
    }

    /**
     * How many runs the model's prediction counts as: the variance of the noise divided by the variance of the model's
     * own error, among the better half of the runs. All runs of one configuration share the model's error, so their
     * differences show the noise alone.
     */
    private double modelRuns(List<Observation> all, FittedValues fittedValues) {
        double middle = StatUtils.percentile(fittedValues.predicted(), 50);
        Map<Integer, Double> last = new HashMap<>();
        List<Double> errors = new ArrayList<>();
        List<Double> noises = new ArrayList<>();
        for (int i = earlier.size(); i < all.size(); i++) {
            double error = fittedValues.observed()[i] - fittedValues.predicted()[i];
            if (fittedValues.predicted()[i] <= middle) {
                Double before = last.put(all.get(i).configuration(), error);
                if (before == null) {
                    errors.add(error * error);
                } else {
                    noises.add((error - before) * (error - before) / 2);
                }
            }
        }
        if (noises.size() < FEWEST_REPEATS) {
            return MODEL_RUNS;
        }
        double noise = median(noises);
        double own = median(errors) - VARIANCE_TOLERANCE * noise;
        return own * MODEL_RUNS > noise ? Math.max(FEWEST_MODEL_RUNS, noise / own) : MODEL_RUNS;
    }

    private static double median(List<Double> values) {
        return StatUtils.percentile(values.stream().mapToDouble(value -> value).toArray(), 50);
    }

    private Observation observed(Trial run) {
        int number = number(run.configuration());
        return new Observation(
                number,
                points.get(number),
                earlierCases + cases.computeIfAbsent(run.on(), on -> cases.size()),
                history.costs(List.of(run.configuration()), run.on())[0],
                history.outcome(run).status() == Status.CAPPED,
                1);
    }

    private int number(Configuration configuration) {
        return numbers.computeIfAbsent(configuration, fresh -> {
            points.add(encoding.point(fresh));
            return numbers.size();
        });
    }
}
