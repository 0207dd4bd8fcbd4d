package antrace.tuner.search.guided;

import static java.util.Objects.requireNonNull;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.surrogate.Posterior;
import antrace.tuner.surrogate.RiskTree;
import antrace.tuner.surrogate.Surface;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What one fit of the surrogate models says about configurations: their cost, with a penalty where runs fail. */
final class Fit {
    // What is added to the cost where all runs fail. On the model's scale, a poor configuration costs about 1.
    private static final double FAILURE_PENALTY = 3;

    private final Posterior posterior;
    private final RiskTree failureTree;
    private final TrainingRuns runs;
    private final Predicate<Configuration> mayRunAgain;
    private final Map<Configuration, Double> penalised = new LinkedHashMap<>();
    private final List<Configuration> ranking;
    private final List<Configuration> challengers;

    Fit(Posterior posterior, RiskTree failureTree, TrainingRuns runs, Predicate<Configuration> mayRunAgain) {
        this.posterior = posterior;
        this.failureTree = failureTree;
        this.runs = runs;
        this.mayRunAgain = mayRunAgain;
        posterior
                .estimates()
                .forEach(own -> penalised.put(runs.configuration(own.configuration()), own.mean() + penalty(own)));
        this.ranking = sortedBy(own -> estimate(runs.configuration(own.configuration())));
        this.challengers = sortedBy(own -> estimate(runs.configuration(own.configuration())) - own.deviation());
    }

    /** The configurations of the model's runs that may run again, best first. */
    Stream<Configuration> ranking() {
        return ranking.stream().filter(mayRunAgain);
    }

    /** Like {@link #ranking}, but a configuration that has had few runs gets the benefit of the doubt. */
    Stream<Configuration> challengers() {
        return challengers.stream().filter(mayRunAgain);
    }

    /** These configurations by their estimated cost alone, best first. Those without an estimate come last. */
    List<Configuration> byCost(List<Configuration> some) {
        return Stream.concat(sortedBy(Posterior.Estimate::mean).stream().filter(some::contains), some.stream())
                .distinct()
                .toList();
    }

    /** The estimate for each configuration of the model's runs, on the scale of {@link #mean}. */
    Map<Configuration, Double> estimates() {
        return penalised;
    }

    double estimate(Configuration tried) {
        return requireNonNull(penalised.get(tried));
    }

    /** The variance of the difference between the cost at this point and that of a configuration that has run. */
    double varianceFrom(Configuration tried, double[] point) {
        return posterior.varianceFrom(runs.number(tried), point);
    }

    double distance(double[] one, double[] other) {
        return posterior.distance(one, other);
    }

    Surface mean() {
        return posterior.mean().plus(FAILURE_PENALTY, failureTree);
    }

    /** A surface from the posterior. */
    Surface draw(Rng rng) {
        return posterior.draw(rng).plus(FAILURE_PENALTY, failureTree.withBordersHalfway());
    }

    /** By how many percent one configuration is better than another. Empty if the costs change sign, so that a percentage means nothing. */
    OptionalDouble gain(Configuration one, Configuration other) {
        double lead = posterior.logRatio(runs.number(other), runs.point(other))
                - posterior.logRatio(runs.number(one), runs.point(one));
        int sign = runs.signOfLosses();
        return sign == 0 ? OptionalDouble.empty() : OptionalDouble.of(-100 * sign * StrictMath.expm1(-sign * lead));
    }

    double relevance(int axis) {
        return posterior.relevance(axis);
    }

    double distance(Configuration one, Configuration other) {
        return posterior.distance(runs.point(one), runs.point(other));
    }

    double chanceOfCostingLess(Configuration one, Configuration other) {
        return posterior.chanceOfCostingLess(runs.number(one), runs.number(other));
    }

    private double penalty(Posterior.Estimate estimate) {
        return FAILURE_PENALTY * failureTree.at(runs.point(estimate.configuration()));
    }

    private List<Configuration> sortedBy(ToDoubleFunction<Posterior.Estimate> score) {
        return posterior.estimates().stream()
                .map(estimate -> Map.entry(runs.configuration(estimate.configuration()), score.applyAsDouble(estimate)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
