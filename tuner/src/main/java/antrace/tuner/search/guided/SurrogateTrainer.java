package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.racing.FailurePolicy;
import antrace.tuner.spec.Output;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.FittedValues;
import antrace.tuner.surrogate.Observation;
import antrace.tuner.surrogate.Posterior;
import antrace.tuner.surrogate.Regression;
import antrace.tuner.surrogate.RiskTree;
import antrace.tuner.surrogate.Surrogate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Fits the surrogate models of one output, such as the cost, to the runs so far. */
final class SurrogateTrainer {

    private static final int FIRST_REGRESSION_ROUNDS = 3;

    // Failures in a region where this share of the runs fails are left to the failure tree. As poor costs, they would
    // make the process shun the working configurations at the region's border.
    private static final double FAILING_REGION = 0.5;

    // However many runs a warm start has, their total weight is at most this multiple of the budget's runs.
    private static final double MOST_WARM_START_WEIGHT = 3;

    // The warm start's runs lose weight whenever the regression's error on the tuning's own runs exceeds its error on
    // the warm start's runs by this factor.
    private static final double TOLERANCE = 1.3;
    private static final double TRUST_DECAY = 0.3;
    private static final double LEAST_TRUST = 0.05;
    private static final int FEWEST_TO_JUDGE = 20;

    private final SearchContext context;
    private final FailurePolicy failures;
    private final Encoding encoding;

    private final TrainingRuns runs;
    private final Surrogate process;
    private final Regression regression;
    private final ShortRunModel shortRuns;

    private double warmStartTrust = 1;

    SurrogateTrainer(SearchContext context, FailurePolicy failures, Encoding encoding, Output output, Rng rng) {
        this.context = context;
        this.failures = failures;
        this.encoding = encoding;
        this.runs = new TrainingRuns(context, encoding, output);
        this.regression = new Regression(encoding.dimensions(), output.goal());
        Surrogate.Setup setup = setup(context, encoding, output);
        this.process = GuidedParts.surrogate(setup, rng);
        this.shortRuns = new ShortRunModel(GuidedParts.surrogate(setup, rng));
    }

    int runCount() {
        return runs.count();
    }

    /** The tuning's own full runs so far. */
    List<Observation> ownRuns() {
        return runs.own();
    }

    /** Fits the models to all runs, of which there must be at least one. */
    Fit fit() {
        List<Observation> own = runs.own();
        RiskTree failureTree = failureTree(own);
        List<Observation> all = Stream.concat(
                        trustedEarlier(),
                        own.stream().filter(run -> !run.failed() || failureTree.at(run.point()) < FAILING_REGION))
                .toList();
        judgeWarmStart(all);
        Posterior posterior = shortRuns
                .fit(runs.shortRuns())
                .map(ofShort -> process.fitAbove(ofShort, all))
                .orElseGet(() -> process.fit(all));
        return new Fit(posterior, failureTree, runs, failures::mayRunAgain);
    }

    /** Runs on an instance on which nothing fails, or everything, do not show which configurations fail. */
    private RiskTree failureTree(List<Observation> own) {
        Set<Integer> risky = context.history().failuresByInstance().riskyInstances();
        return new RiskTree(
                encoding.dimensions(),
                own.stream()
                        .filter(run -> risky.contains(run.instance()) && !run.capped())
                        .map(run -> new RiskTree.Example(run.point(), run.failed()))
                        .toList());
    }

    private Stream<Observation> trustedEarlier() {
        double most = MOST_WARM_START_WEIGHT
                * (double) context.budget().totalRuns()
                / Math.max(1, runs.earlier().size());
        double trust = warmStartTrust * Math.min(1, most);
        // Runs without any weight would still take the places of others in the model.
        return runs.earlier().stream()
                .filter(unused -> warmStartTrust >= LEAST_TRUST)
                .map(run -> run.withTrust(trust));
    }

    private void judgeWarmStart(List<Observation> all) {
        int earlier = runs.earlier().size();
        if (earlier > 0 && warmStartTrust >= LEAST_TRUST && all.size() - earlier >= FEWEST_TO_JUDGE) {
            regression.fit(all, regression.isFitted() ? 1 : FIRST_REGRESSION_ROUNDS);
            FittedValues fitted = regression.read(all);
            if (fitted.error(earlier, all.size()) > TOLERANCE * fitted.error(0, earlier)) {
                // The warm start's runs mislead the model, perhaps because they were made with another target.
                warmStartTrust = warmStartTrust * TRUST_DECAY;
            }
        }
    }

    static Surrogate.Setup setup(SearchContext context, Encoding encoding, Output output) {
        SearchProblem problem = context.problem();
        return new Surrogate.Setup(
                encoding.dimensions(),
                output.goal(),
                problem.instances(),
                problem.traits(),
                problem.initial().size(),
                problem.deterministic(),
                criterion(context));
    }

    private static Surrogate.Criterion criterion(SearchContext context) {
        if (context.tunesRunTime()) {
            return Surrogate.Criterion.RUN_TIME;
        }
        // A warm start's runs may be of another instance or target, which to the model is noise.
        if (context.hasExactCosts() && context.problem().warmStart().runs().isEmpty()) {
            return Surrogate.Criterion.EXACT;
        }
        return context.comparesMeans() ? Surrogate.Criterion.MEAN : Surrogate.Criterion.RANKS;
    }
}
