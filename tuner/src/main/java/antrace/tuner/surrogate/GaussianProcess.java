package antrace.tuner.surrogate;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.tuner.selection.ClearSplits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The guided race's model of cost: a Gaussian process, whose sources of variance {@link Variance} lists. It can follow
 * ridges, cliffs and interactions of any number of parameters. Each fit starts from what the previous fit has learnt.
 */
public final class GaussianProcess implements Surrogate {
    // A configuration that the user gave may be special: it may be a narrow optimum, or switch a feature off.
    private static final double EXTRA_VARIANCE_OF_GIVEN = 0.1;

    // Up to this many runs, exact inference takes little longer than sparse inference.
    private static final int MOST_RUNS_OF_EXACT = 600;

    // The instances are grouped after this many runs, and again whenever the runs have doubled, while inference is
    // exact.
    private static final int RUNS_TO_GROUP = 130;
    private static final int MOST_GROUPS = 6;

    private final Setup setup;
    private final HyperparameterLearner learner;
    private final Rng rng;
    private Optional<ProcessPosterior> previous = Optional.empty();
    private List<Sample> samples = List.of();
    private int runsToGroup = RUNS_TO_GROUP;

    public GaussianProcess(Setup setup, Rng rng) {
        this.setup = setup;
        this.learner = new HyperparameterLearner(setup, rng);
        this.rng = rng;
    }

    @Override
    public Posterior fit(List<Observation> runs) {
        return fit(runs, Optional.empty());
    }

    @Override
    public Posterior fitAbove(Posterior ofShortRuns, List<Observation> runs) {
        return fit(runs, Optional.of(ofShortRuns));
    }

    /** The test of which instances prefer different parameters, by the last fit's runs. Empty if too few instances have run. */
    public Optional<ClearSplits> splits() {
        InstanceGroups inUse = learner.current().groups;
        learner.use(InstanceGroups.NONE);
        Optional<ClearSplits> splits = InstanceAffinity.splits(
                learner.current(), samples, previous.orElseThrow().mean()::at, setup.traits());
        learner.use(inUse);
        return splits;
    }

    private Posterior fit(List<Observation> runs, Optional<Posterior> ofShortRuns) {
        if (!setup.traits().isEmpty()
                && previous.isPresent()
                && samples.size() >= runsToGroup
                && runs.size() <= MOST_RUNS_OF_EXACT) {
            runsToGroup = 2 * samples.size();
            learner.use(splits().map(own -> InstanceGroups.of(own.tree(MOST_GROUPS), setup.traits()))
                    .orElse(InstanceGroups.NONE));
        }
        Responses responses = responses(runs);
        ShortRunTrend shortRuns =
                ofShortRuns.map(own -> ShortRunTrend.of(own, runs, responses)).orElse(ShortRunTrend.NONE);
        double unit = responses.deviation() * Math.sqrt(shortRuns.unexplained());
        Surface priorMean = shortRuns.mean();
        IntFunction<Sample> sample = i -> {
            Observation run = runs.get(i);
            double extra = run.configuration() < setup.given() ? EXTRA_VARIANCE_OF_GIVEN : 0;
            return new Sample(
                    run,
                    (responses.values()[i] - priorMean.at(run.point())) / unit,
                    responses.weights()[i],
                    extra);
        };
        List<List<Sample>> groups = Lists.map(
                Arrays.asList(responses.groups()),
                members -> Arrays.stream(members).mapToObj(sample).toList());
        learner.learn(groups, learningSteps(runs.size()));

        Hyperparameters hyper = learner.current();
        samples = groups.stream().flatMap(List::stream).toList();
        Map<Integer, Double> shares = responses.shares(runs, setup.instances());
        Inference inference = runs.size() <= MOST_RUNS_OF_EXACT
                ? new ExactInference(hyper, samples, shares, setup.deterministic(), rng)
                : new SparseInference(hyper, samples, shares, setup.deterministic(), rng);
        previous = Optional.of(new ProcessPosterior(inference, hyper, shortRuns, responses, unit));
        return previous.get();
    }

    private Responses responses(List<Observation> runs) {
        return switch (setup.criterion()) {
            case RANKS, MEAN -> RelativeCosts.responses(runs, previous, setup);
            case RUN_TIME -> new RunTimes(setup.dimensions(), runs).responses(previous);
            case EXACT -> ExactCosts.responses(runs, learner.current());
        };
    }

    /** The more runs there are, the less a new batch changes the hyperparameters. */
    private int learningSteps(int runs) {
        return previous.isEmpty() ? 20 : Math.max(4, Math.min(10, 1500 / runs));
    }
}
