package antrace.tuner.search.guided;

import antrace.core.collect.Lists;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.selection.ClearSplits;
import antrace.tuner.spec.Output;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.GaussianProcess;
import antrace.tuner.surrogate.InstanceWeights;
import antrace.tuner.surrogate.Observation;
import antrace.tuner.surrogate.RunTimes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;

/** What the runs of any search show about how the training instances differ. There must be runs. */
public final class UnlikeInstances {
    // The responses and the hyperparameters settle over a few fits.
    private static final int FITS = 3;

    private final SearchContext context;
    private final Encoding encoding;
    private final Output cost;
    private final List<Observation> runs;

    public UnlikeInstances(SearchContext context) {
        this.context = context;
        this.encoding = new Encoding(
                context.problem().space(), context.problem().initial().get(0));
        this.cost = Output.cost(context.history().goal());
        this.runs = new TrainingRuns(context, encoding, cost).own();
    }

    /** The test of which instances prefer different parameters. Empty if too few have run. */
    public Optional<ClearSplits> splits() {
        GaussianProcess process = new GaussianProcess(
                SurrogateTrainer.setup(context, encoding, cost),
                context.problem().rng(SearchProblem.RandomStream.PORTFOLIO));
        for (int fit = 0; fit < FITS; fit++) {
            process.fit(runs);
        }
        return process.splits();
    }

    /** For each instance that has run, how much the parameters move the tuned cost there. Empty if all instances count the same. */
    public Map<Integer, Double> stakes() {
        return context.tunesRunTime()
                ? new RunTimes(encoding.dimensions(), runs).spreads()
                : context.comparesMeans() ? InstanceWeights.of(runs) : Map.of();
    }

    /** For each instance that has run, the logarithm of a low cost there. */
    public Map<Integer, Double> levels() {
        double least = 1e-4
                        * runs.stream()
                                .filter(run -> !run.failed())
                                .mapToDouble(run -> Math.abs(run.cost()))
                                .average()
                                .orElse(0)
                + Double.MIN_NORMAL;
        Map<Integer, Double> levels = new TreeMap<>();
        Lists.groups(Lists.filter(runs, run -> !run.failed()), Observation::instance)
                .forEach((instance, own) -> levels.put(
                        instance,
                        StrictMath.log(
                                least + Math.abs(StatUtils.percentile(Lists.doubles(own, Observation::cost), 30)))));
        return levels;
    }
}
