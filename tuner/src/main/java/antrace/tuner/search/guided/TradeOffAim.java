package antrace.tuner.search.guided;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.ConstraintBorder;
import antrace.tuner.search.racing.EstimatedFront;
import antrace.tuner.search.racing.FailurePolicy;
import antrace.tuner.search.racing.FinalRace;
import antrace.tuner.search.racing.FrontRace;
import antrace.tuner.search.racing.InstanceOrders;
import antrace.tuner.search.racing.TradeOffResults;
import antrace.tuner.spec.Criteria;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Observation;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Guides a race towards the front of several objectives, or towards the lowest cost within constraints. Each output has its own models. */
final class TradeOffAim implements SearchAim {
    // The models call a difference between two finalists clear at this probability.
    private static final double CLEAR = 0.8;

    private final SearchContext context;
    private final SearchProblem problem;
    private final Criteria criteria;
    private final FailurePolicy failures;
    private final Encoding encoding;
    private final Rng rng;
    private final FrontRace frontRace;
    /** One for each of the {@linkplain Criteria#deciding deciding outputs}. */
    private final List<SurrogateTrainer> trainers;

    private List<Fit> fits = List.of();
    private long fittedRuns;

    TradeOffAim(
            SearchContext context,
            InstanceOrders orders,
            FailurePolicy failures,
            Encoding encoding,
            FinalRace finalRace,
            Rng rng) {
        this.context = context;
        this.problem = context.problem();
        this.criteria = problem.criteria();
        this.failures = failures;
        this.encoding = encoding;
        this.rng = rng;
        this.frontRace = new FrontRace(context, orders, failures, finalRace, this::isClearlyBetter);
        this.trainers = Lists.map(
                criteria.deciding(), output -> new SurrogateTrainer(context, failures, encoding, output, rng));
    }

    @Override
    public int runCount() {
        return trainers.get(0).runCount();
    }

    @Override
    public List<Observation> runs() {
        return trainers.get(0).ownRuns();
    }

    @Override
    public Proposals fit() {
        refit();
        return proposals(EstimatedFront.USUAL_MARGIN);
    }

    @Override
    public List<Configuration> ranking(List<Configuration> entrants, List<Case> cases) {
        return new TradeOffResults(context, cases).ranking(entrants);
    }

    @Override
    public Search finalRace(boolean reusesFit, InstanceAllocation allocation, int batch) {
        if (!reusesFit || fits.isEmpty()) {
            refit();
        }
        TradeOffProposals usual = proposals(EstimatedFront.USUAL_MARGIN);
        // If all finalists fail, the next best configurations take their place.
        failures.keepInReserve(usual.ranking().toList());
        Stream<Configuration> expected = criteria.hasSeveralObjectives()
                ? usual.expectedFront(FrontRace.MOST_MEMBERS).stream()
                : alongTheBorder(usual);
        return frontRace.race(
                Stream.concat(expected, usual.ranking())
                        .filter(failures::mayRunAgain)
                        .toList(),
                batch);
    }

    /** The models' optimum for each of several margins, and among them the best configuration that has run. */
    private Stream<Configuration> alongTheBorder(TradeOffProposals usual) {
        List<Configuration> optima = EstimatedFront.FINALISTS_MARGINS.stream()
                .flatMap(margin -> proposals(margin).best().stream())
                .toList();
        return Stream.of(optima.stream().limit(2), usual.ranking().limit(1), optima.stream())
                .flatMap(some -> some);
    }

    private void refit() {
        fits = Lists.map(trainers, SurrogateTrainer::fit);
        fittedRuns = context.budget().runs();
    }

    private TradeOffProposals proposals(double margin) {
        int objectives = criteria.objectives().size();
        List<Map<Configuration, Double>> estimates = Lists.map(fits, Fit::estimates);
        List<EstimatedFront.Limit> limits = Lists.generate(fits.size() - objectives, k -> {
            var own = estimates.get(objectives + k);
            double share = problem.guided().finalShare();
            return new EstimatedFront.Limit(
                    own, new ConstraintBorder(context, criteria.constraints().get(k), byTrial(own), share));
        });
        List<Configuration> estimated = fits.get(0)
                .ranking()
                .filter(c -> estimates.stream().allMatch(own -> own.containsKey(c)))
                .toList();
        return new TradeOffProposals(
                encoding,
                fits,
                problem,
                new EstimatedFront(estimated, estimates.subList(0, objectives), limits, margin),
                rng);
    }

    private Map<Trial, Double> byTrial(Map<Configuration, Double> estimates) {
        return context.history().trials().stream()
                .filter(trial -> estimates.containsKey(trial.configuration()))
                .collect(Collectors.toMap(trial -> trial, trial -> estimates.getOrDefault(trial.configuration(), 0.0)));
    }

    private boolean isClearlyBetter(int objective, Configuration one, Configuration other) {
        if (fittedRuns != context.budget().runs()) {
            refit();
        }
        return fits.get(objective).chanceOfCostingLess(one, other) >= CLEAR;
    }
}
