package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Pareto;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Estimates of one output on one scale, although each generation has run on other cases. The survivors of earlier
 * generations show by how much a new case shifts the output.
 *
 * @param forecasts for each run of a survivor, its configuration's estimate before that run. Unlike the last estimates,
 *     they do not contain the run's own luck
 */
public record OutputEstimates(Map<Configuration, Double> byConfiguration, Map<Trial, Double> forecasts) {
    // Older results weigh less, since the errors of the shifts add up over the generations.
    private static final double FADING = 0.8;
    private static final int FEWEST_CASES_FOR_DRIFT = 4;

    /** A fading mean, and the number of the last case that it has seen. */
    private record Mean(double sum, double weight, long lastCase) {
        Mean then(Mean newer) {
            return new Mean(FADING * sum + newer.sum, FADING * weight + newer.weight, newer.lastCase);
        }

        double value(double drift) {
            return sum / weight - drift * (double) lastCase;
        }
    }

    /** Those of the configurations that have results, ordered by their estimates. {@code margin} is in standard errors. */
    public static EstimatedFront front(SearchContext context, List<Configuration> configurations, double margin) {
        Criteria criteria = context.problem().criteria();
        List<Map<Configuration, Double>> objectives =
                Lists.map(criteria.objectives(), objective -> of(context.history(), objective, false).byConfiguration);
        List<EstimatedFront.Limit> limits = Lists.map(criteria.constraints(), constraint -> {
            OutputEstimates own = of(context.history(), constraint.output(), true);
            return new EstimatedFront.Limit(
                    own.byConfiguration,
                    new ConstraintBorder(
                            context,
                            constraint,
                            own.forecasts,
                            context.problem().evolve().finalShare()));
        });
        List<Map<Configuration, Double>> all =
                Lists.concat(objectives, Lists.map(limits, EstimatedFront.Limit::estimates));
        return new EstimatedFront(
                Lists.filter(configurations, c -> all.stream().allMatch(own -> own.containsKey(c))),
                objectives,
                limits,
                margin);
    }

    /**
     * Survivors are partly chosen for their luck, so the scale drifts over the generations. That hardly changes the order
     * of the members, but it would move them across a limit. The cases come in random order, so any trend in their shifts
     * is drift.
     */
    private static OutputEstimates of(RunHistory history, Output output, boolean removesDrift) {
        List<Trial> trials =
                Lists.filter(history.trials(), trial -> Double.isFinite(output.loss(history.outcome(trial))));
        double[] losses =
                Pareto.logarithmsIfOneSign(Lists.doubles(trials, trial -> output.loss(history.outcome(trial))));
        Map<Case, List<Integer>> byCase = IntStream.range(0, trials.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> trials.get(i).on(), LinkedHashMap::new, Collectors.toList()));
        Map<Configuration, Mean> means = new LinkedHashMap<>();
        Map<Trial, Mean> before = new HashMap<>();
        SimpleRegression shifts = new SimpleRegression();
        double lastLevel = 0;
        for (List<Integer> runs : byCase.values()) {
            double level = Lists.mean(runs, i -> losses[i]);
            double shift = runs.stream()
                    .flatMap(i -> Stream.ofNullable(means.get(trials.get(i).configuration()))
                            .map(past -> past.value(0) - losses[i]))
                    .mapToDouble(own -> own)
                    .average()
                    .orElse(lastLevel - level);
            for (int i : runs) {
                Trial trial = trials.get(i);
                Optional.ofNullable(means.get(trial.configuration())).ifPresent(past -> before.put(trial, past));
                means.merge(trial.configuration(), new Mean(losses[i] + shift, 1, shifts.getN()), Mean::then);
            }
            shifts.addData((double) shifts.getN(), shift);
            lastLevel = level + shift;
        }
        if (before.isEmpty()) {
            // Without survivors there are no forecasts, and the last estimates stand in.
            trials.forEach(trial -> before.put(trial, Objects.requireNonNull(means.get(trial.configuration()))));
        }
        double drift = (removesDrift && shifts.getN() >= FEWEST_CASES_FOR_DRIFT) ? shifts.getSlope() : 0;
        return new OutputEstimates(values(means, drift), values(before, drift));
    }

    private static <K> Map<K, Double> values(Map<K, Mean> means, double drift) {
        Map<K, Double> values = new LinkedHashMap<>();
        means.forEach((key, mean) -> values.put(key, mean.value(drift)));
        return values;
    }
}
