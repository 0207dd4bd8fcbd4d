package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.statistics.Pareto;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Orders configurations by a search's estimates of their objectives and of their constrained outputs. In all estimates,
 * less is better.
 */
public final class EstimatedFront {
    /** The search aims this many of the final race's standard errors within a limit, where that race can show that the limit holds. */
    public static final double USUAL_MARGIN = 2.2;
    /** The margins of the finalists, most useful first. They differ, since the border is only an estimate. */
    public static final List<Double> FINALISTS_MARGINS = List.of(USUAL_MARGIN, 4.0, 1.0, 8.0);

    // An objective in which the front hardly varies is still scaled by this share of its deviation over all
    // configurations.
    private static final double LEAST_SCALE = 0.3;
    private static final int MOST_SPREAD = 60;

    /** The estimates of one constraint's output, and the border among them. */
    public record Limit(Map<Configuration, Double> estimates, ConstraintBorder border) {}

    private final List<Map<Configuration, Double>> objectives;
    private final List<Limit> limits;
    private final double[] borders;
    private final double[] limitScales;
    private final double[] scales;
    private final List<Configuration> front;
    private final List<Configuration> ranking;

    /** Each of the {@code configurations} must have all the estimates. {@code margin} is in standard errors. */
    public EstimatedFront(
            List<Configuration> configurations,
            List<Map<Configuration, Double>> objectives,
            List<Limit> limits,
            double margin) {
        this.objectives = objectives;
        this.limits = limits;
        this.borders = Lists.doubles(limits, limit -> limit.border.at(margin));
        this.limitScales = Lists.doubles(limits, limit -> deviation(limit.estimates));
        List<Configuration> within = Lists.filter(configurations, c -> excess(c) == 0);
        List<Configuration> undominated =
                Lists.map(Pareto.front(Lists.map(within, c -> values(objectives, c))), within::get);
        this.scales = Lists.doubles(objectives, own -> scale(own, undominated));
        this.front = spread(undominated, Lists.map(undominated, this::scaled));
        List<double[]> ofFront = Lists.map(front, this::scaled);
        Map<Configuration, Double> behind =
                configurations.stream().collect(Collectors.toMap(c -> c, c -> -Pareto.lead(scaled(c), ofFront)));
        this.ranking = Stream.concat(
                        front.stream(),
                        configurations.stream()
                                .sorted(Comparator.<Configuration>comparingDouble(this::excess)
                                        .thenComparing(behind::get)))
                .distinct()
                .toList();
    }

    /** Some of these undominated configurations, in an order of which every beginning covers their front well. */
    public static List<Configuration> spread(List<Configuration> configurations, List<double[]> vectors) {
        if (vectors.isEmpty()) {
            return List.of();
        }
        double[] ideal = IntStream.range(0, vectors.get(0).length)
                .mapToDouble(k ->
                        vectors.stream().mapToDouble(vector -> vector[k]).min().orElseThrow())
                .toArray();
        return Lists.map(
                Pareto.spread(Lists.map(vectors, vector -> MathArrays.ebeSubtract(vector, ideal)), MOST_SPREAD),
                configurations::get);
    }

    /** The undominated configurations within the limits, the compromise first. */
    public List<Configuration> front() {
        return front;
    }

    /** The front, then the others within the limits by their distance from it, and then the rest by their excess. */
    public List<Configuration> ranking() {
        return ranking;
    }

    /** The configuration's objectives, each in units of the front's extent. */
    public double[] scaled(Configuration configuration) {
        return scaled(values(objectives, configuration));
    }

    public double[] scaled(double[] estimates) {
        return MathArrays.ebeDivide(estimates, scales);
    }

    /** How far the configuration lies beyond the borders; 0 within all of them. */
    public double excess(Configuration configuration) {
        return excess(values(Lists.map(limits, Limit::estimates), configuration));
    }

    /** How far these estimates of the constrained outputs lie beyond the borders, in standard deviations of the estimates. */
    public double excess(double[] estimates) {
        double sum = 0;
        for (int j = 0; j < borders.length; j++) {
            sum += Math.max(0, estimates[j] - borders[j]) / limitScales[j];
        }
        return sum;
    }

    private static double[] values(List<Map<Configuration, Double>> outputs, Configuration configuration) {
        return Lists.doubles(outputs, own -> Objects.requireNonNull(own.get(configuration)));
    }

    private static double scale(Map<Configuration, Double> estimates, List<Configuration> front) {
        DoubleSummaryStatistics onFront =
                front.stream().mapToDouble(c -> estimates.getOrDefault(c, 0.0)).summaryStatistics();
        return front.size() < 2
                ? deviation(estimates)
                : Math.max(onFront.getMax() - onFront.getMin(), LEAST_SCALE * deviation(estimates));
    }

    private static double deviation(Map<Configuration, Double> estimates) {
        double variance = StatUtils.variance(Lists.doubles(estimates.values(), own -> own));
        return variance > 0 ? Math.sqrt(variance) : 1;
    }
}
