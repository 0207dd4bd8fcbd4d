package antrace.tuner.search.guided;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import antrace.tuner.search.WarmStart;
import antrace.tuner.spec.Output;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Observation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The runs of the tuning and of its warm start, as the surrogate models see them. */
final class TrainingRuns {
    private final RunHistory history;
    private final Encoding encoding;
    private final Output output;
    private final Map<Configuration, Integer> numbers = new HashMap<>();
    private final List<Configuration> configurations = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();
    private final Map<Case, Integer> cases = new HashMap<>();
    private final List<Observation> earlier = new ArrayList<>();

    private boolean hasPositiveLoss;
    private boolean hasNegativeLoss;

    /** {@code output} is the figure that the models take as the cost. */
    TrainingRuns(SearchContext context, Encoding encoding, Output output) {
        this.output = output;
        this.history = context.history();
        this.encoding = encoding;
        context.problem().initial().forEach(this::number);
        for (WarmStart.Earlier run : context.problem().warmStart().runs()) {
            // The earlier tuning may have had other instances, so its instances are numbered after the tuning's own.
            Case on = new Case(
                    context.problem().instances() + run.on().instance(),
                    run.on().seed());
            earlier.add(observation(run.configuration(), on, run.cost(), run.capped()));
        }
    }

    int count() {
        return earlier.size() + history.trials().size();
    }

    /** The warm start's runs. */
    List<Observation> earlier() {
        return earlier;
    }

    /** The tuning's own runs so far. They are read anew each time, since an evaluator may have changed their costs. */
    List<Observation> own() {
        return Lists.map(
                List.copyOf(history.trials()),
                run -> observation(
                        run.configuration(),
                        run.on(),
                        loss(run),
                        history.outcome(run).isLowerBound(history.goal())));
    }

    /** The tuning's short runs so far. */
    List<Observation> shortRuns() {
        return Lists.map(history.shortTrials(), run -> observation(run.configuration(), run.on(), loss(run), false));
    }

    /** The configuration's number in the models. The initial configurations have the lowest numbers. */
    int number(Configuration configuration) {
        return numbers.computeIfAbsent(configuration, fresh -> {
            configurations.add(fresh);
            points.add(encoding.point(fresh));
            return points.size() - 1;
        });
    }

    /** 1 or -1 if the losses that the models have seen all have that sign, and otherwise 0. */
    int signOfLosses() {
        return Boolean.compare(hasPositiveLoss, hasNegativeLoss);
    }

    Configuration configuration(int number) {
        return configurations.get(number);
    }

    double[] point(Configuration configuration) {
        return point(number(configuration));
    }

    double[] point(int number) {
        return points.get(number);
    }

    private double loss(Trial run) {
        history.evaluate(List.of(run.configuration()), run.on());
        double loss = output.loss(history.outcome(run));
        return Double.isNaN(loss) ? Double.POSITIVE_INFINITY : loss;
    }

    private Observation observation(Configuration configuration, Case on, double cost, boolean capped) {
        hasPositiveLoss |= cost > 0 && Double.isFinite(cost);
        hasNegativeLoss |= cost < 0;
        int number = number(configuration);
        int caseNumber = cases.computeIfAbsent(on, fresh -> cases.size());
        return new Observation(number, points.get(number), on.instance(), caseNumber, cost, capped, 1);
    }
}
