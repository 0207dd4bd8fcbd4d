package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Pareto;
import antrace.tuner.statistics.SampleMean;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** What the runs on some cases show about the objectives and the constraints. Each configuration must have run on all the cases. */
public final class TradeOffResults {
    private final SearchContext context;
    private final Criteria criteria;
    private final List<Case> cases;
    private final Map<Output, Map<Configuration, SampleMean>> means = new HashMap<>();

    private final Map<Output, Map<Integer, Double>> worstLosses = new HashMap<>();
    private final Map<Constraint, Boolean> atFloor = new HashMap<>();

    public TradeOffResults(SearchContext context, List<Case> cases) {
        this.context = context;
        this.criteria = context.problem().criteria();
        this.cases = cases;
    }

    /**
     * The configurations by their means, best first: by their excess over the limits, then by how many others dominate
     * them, and then by their distance from the best value of every objective.
     */
    public List<Configuration> ranking(List<Configuration> configurations) {
        List<double[]> scaled = scaledLosses(configurations);
        double[] excesses = Lists.doubles(configurations, c -> excess(c, 0));
        long[] dominators = IntStream.range(0, scaled.size())
                .mapToLong(i -> IntStream.range(0, scaled.size())
                        .filter(j -> excesses[j] <= excesses[i] && Pareto.dominates(scaled.get(j), scaled.get(i)))
                        .count())
                .toArray();
        return IntStream.range(0, scaled.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> excesses[i])
                        .thenComparingLong(i -> dominators[i])
                        .thenComparingDouble(i -> StatUtils.sumSq(scaled.get(i))))
                .map(configurations::get)
                .toList();
    }

    /** Those that meet the constraints and are not dominated, by their means, in an order of which every beginning covers their front well. */
    List<Configuration> front(List<Configuration> configurations) {
        List<Configuration> within = Lists.filter(configurations, c -> excess(c, 0) == 0);
        List<Configuration> undominated =
                within.isEmpty() ? within : Lists.map(Pareto.front(scaledLosses(within)), within::get);
        return undominated.isEmpty() ? undominated : EstimatedFront.spread(undominated, scaledLosses(undominated));
    }

    /** Each configuration's mean objectives, {@linkplain Pareto#normalised scaled} among these configurations. */
    List<double[]> scaledLosses(List<Configuration> configurations) {
        return Pareto.normalised(Lists.map(
                configurations, c -> Lists.doubles(criteria.objectives(), objective -> meanLoss(objective, c))));
    }

    /** The sum of the shares by which the bounds at this confidence level lie beyond the limits. A level of 0 gives the means.
     * A run without a value is beyond any limit.
     */
    public double excess(Configuration configuration, double confidence) {
        return Lists.sum(criteria.constraints(), constraint -> {
            double excess = constraint.excess(constraint.bound(mean(constraint.output(), configuration), confidence));
            return Double.isNaN(excess)
                    ? Double.POSITIVE_INFINITY
                    : Math.max(0, excess) / (constraint.limit() == 0 ? 1 : Math.abs(constraint.limit()))
                            + (double) missingValues(constraint, configuration) / cases.size();
        });
    }

    public boolean showConstraintsMet(Configuration configuration, double confidence) {
        return criteria.constraints().stream()
                .allMatch(constraint -> missingValues(constraint, configuration) == 0
                        && constraint.isShownBy(mean(constraint.output(), configuration), confidence));
    }

    /** Whether a constrained output of a noisy target has been the same in all these runs. */
    boolean hasFlatConstraint(Configuration configuration) {
        return !context.problem().deterministic()
                && criteria.constraints().stream()
                        .anyMatch(constraint ->
                                mean(constraint.output(), configuration).error() == 0);
    }

    boolean showConstraintBroken(Configuration configuration, double confidence) {
        return criteria.constraints().stream()
                .anyMatch(constraint -> constraint.isRefutedBy(
                        mean(constraint.output(), configuration), isAtFloor(constraint) ? 0 : confidence));
    }

    /** Whether the limit is the best that any run has reached, as in violations <= 0. No runs can then make up for a breach. */
    private boolean isAtFloor(Constraint constraint) {
        return atFloor.computeIfAbsent(
                constraint,
                unused -> context.history().trials().stream()
                                .mapToDouble(trial -> constraint.excess(
                                        constraint.valueOf(context.history().outcome(trial))))
                                .filter(Double::isFinite)
                                .min()
                                .orElse(1)
                        == 0);
    }

    boolean hasBetterMean(Output objective, Configuration one, Configuration other) {
        return meanLoss(objective, one) < meanLoss(objective, other);
    }

    /**
     * Whether one configuration has the better mean, and a paired t-test at this one-sided level agrees. The test may take logarithms where it can, since instances of different sizes would otherwise drown the difference.
     */
    boolean showBetter(Output objective, Configuration one, Configuration other, double confidence) {
        if (!hasBetterMean(objective, one, other)) {
            return false;
        }
        List<Case> paired =
                Lists.filter(cases, on -> Double.isFinite(loss(objective, one, on) - loss(objective, other, on)));
        double[] losses = paired.stream()
                .flatMapToDouble(on -> DoubleStream.of(loss(objective, one, on), loss(objective, other, on)))
                .toArray();
        return showLead(paired, losses, confidence) || showLead(paired, Pareto.logarithmsIfOneSign(losses), confidence);
    }

    /** {@code losses} has the leader's and then the other's loss on each case. */
    private boolean showLead(List<Case> paired, double[] losses, double confidence) {
        SampleMean lead = meanOf(IntStream.range(0, paired.size())
                .mapToObj(i -> new SampleMean.Reading(paired.get(i).instance(), losses[2 * i + 1] - losses[2 * i])));
        return lead.value() > lead.margin(confidence);
    }

    boolean tieEverywhere(Output objective, Configuration one, Configuration other) {
        return cases.stream().allMatch(on -> loss(objective, one, on) == loss(objective, other, on));
    }

    /** The worst of all values if the configuration has no result. */
    private double meanLoss(Output objective, Configuration configuration) {
        double mean = mean(objective, configuration).value();
        return Double.isNaN(mean) ? Float.MAX_VALUE : objective.goal().oriented(mean);
    }

    private SampleMean mean(Output output, Configuration configuration) {
        return means.computeIfAbsent(output, unused -> new HashMap<>())
                .computeIfAbsent(
                        configuration,
                        unused -> meanOf(cases.stream()
                                .map(on -> new SampleMean.Reading(
                                        on.instance(), valueOrWorst(output, configuration, on)))));
    }

    /** A run without a value counts as the worst that any run has had on its instance, so that stopping early gains nothing. */
    private double valueOrWorst(Output output, Configuration configuration, Case on) {
        double value = output.of(outcome(configuration, on));
        return Double.isNaN(value)
                ? output.goal()
                        .oriented(worstLosses
                                .computeIfAbsent(output, this::worstByInstance)
                                .getOrDefault(on.instance(), Double.NaN))
                : value;
    }

    private Map<Integer, Double> worstByInstance(Output output) {
        Map<Integer, Double> worst = new HashMap<>();
        for (Trial trial : context.history().trials()) {
            double loss = output.loss(context.history().outcome(trial));
            if (Double.isFinite(loss)) {
                worst.merge(trial.on().instance(), loss, Math::max);
            }
        }
        return worst;
    }

    /** A case on which every configuration fails is broken, and counts against none. */
    private long missingValues(Constraint constraint, Configuration configuration) {
        return Lists.count(
                cases,
                on -> context.history().hasSuccessOn(on)
                        && Double.isNaN(constraint.valueOf(outcome(configuration, on))));
    }

    private SampleMean meanOf(Stream<SampleMean.Reading> readings) {
        return SampleMean.of(
                readings, context.problem().instances(), context.problem().deterministic());
    }

    private double loss(Output objective, Configuration configuration, Case on) {
        return objective.loss(outcome(configuration, on));
    }

    private Outcome outcome(Configuration configuration, Case on) {
        return context.history().outcome(new Trial(configuration, on));
    }
}
