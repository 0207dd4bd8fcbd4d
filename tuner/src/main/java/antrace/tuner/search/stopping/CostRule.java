package antrace.tuner.search.stopping;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.StopReason;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.TradeOffResults;
import antrace.tuner.search.racing.WinnerEvidence;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.SampleMean;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The rule {@code stop.cost}. When the incumbent's runs suggest that its mean cost is good enough within any constraints, new runs must show it. */
final class CostRule {
    // The chance of a wrong stop, over all checks together.
    private static final double ERROR = 0.05;
    private static final int FEWEST_RUNS = 20;

    // A check runs on all instances, since a rare hard one can decide the mean. Up to this many, it runs on each twice.
    private static final int FEW_INSTANCES = 30;

    // Checks that fail take at most this share of the runs.
    private static final double MOST_SHARE = 0.15;

    private final SearchContext context;
    private final SearchProblem problem;
    private final FreshCases cases;
    private final Map<Configuration, DoubleSummaryStatistics> losses = new HashMap<>();

    /** How many runs each configuration had after the check that it failed. */
    private final Map<Configuration, Long> runsWhenChecked = new HashMap<>();

    private int checks;

    CostRule(SearchContext context, FreshCases cases) {
        this.context = context;
        this.problem = context.problem();
        this.cases = cases;
    }

    /** Takes the result of a full run. Each run must come once. */
    void note(Trial trial, Outcome outcome) {
        double loss = Output.cost(context.history().goal()).loss(outcome);
        if (!Double.isNaN(loss)) {
            losses.computeIfAbsent(trial.configuration(), unused -> new DoubleSummaryStatistics())
                    .accept(loss);
        }
    }

    /** The check that is due, if it takes at most {@code mostRuns}. */
    Optional<Check> check(Configuration incumbent, double enough, long mostRuns) {
        double limit = context.history().goal().oriented(enough);
        DoubleSummaryStatistics own = losses.get(incumbent);
        int runs = cases.count(wantedRuns()) + WinnerEvidence.casesNeeded(problem);
        if (own == null
                || own.getAverage() > limit
                || own.getCount() < 2 * runsWhenChecked.getOrDefault(incumbent, 0L)
                || context.history().isCappedOut(incumbent)
                || runs > mostRuns
                || (double) checks * runs
                        > MOST_SHARE * (double) context.budget().worth()
                || breaksConstraints(incumbent)) {
            return Optional.empty();
        }
        checks++;
        runsWhenChecked.put(incumbent, own.getCount() + runs);
        // These levels sum to ERROR over any number of checks.
        double confidence = 1 - ERROR / (checks * (checks + 1.0));
        List<Case> fresh =
                cases.next(wantedRuns(), List.of(incumbent, problem.initial().get(0)));
        List<Trial> trials = new ArrayList<>(Trial.all(List.of(incumbent), fresh));
        // No final race follows, so the default runs beside the incumbent on some of the cases.
        if (!new WinnerEvidence(context).supports(incumbent)) {
            trials.addAll(
                    Trial.all(problem.initial().subList(0, 1), fresh.subList(0, WinnerEvidence.casesNeeded(problem))));
        }
        return Optional.of(new Check(StopReason.COST, trials, () -> {
            SampleMean mean = mean(incumbent, fresh);
            return mean.value() + mean.margin(confidence) <= limit
                    && new TradeOffResults(context, fresh).showConstraintsMet(incumbent, confidence)
                    && new WinnerEvidence(context).supports(incumbent);
        }));
    }

    private boolean breaksConstraints(Configuration configuration) {
        if (!problem.criteria().isTradeOff()) {
            return false;
        }
        List<Trial> own = Lists.filter(
                context.history().trials(), trial -> trial.configuration().equals(configuration));
        return new TradeOffResults(context, Lists.map(own, Trial::on)).excess(configuration, 0) > 0;
    }

    private int wantedRuns() {
        int instances = problem.instances();
        return instances > FEW_INSTANCES
                ? instances
                : instances * Math.max(2, (FEWEST_RUNS + instances - 1) / instances);
    }

    private SampleMean mean(Configuration configuration, List<Case> fresh) {
        Stream<SampleMean.Reading> readings = fresh.stream()
                .map(on ->
                        new SampleMean.Reading(on.instance(), context.history().costs(List.of(configuration), on)[0]));
        // With one run on each instance, their differences must stand in for the noise, which they include.
        return (problem.instances() > FEW_INSTANCES && !problem.deterministic())
                ? SampleMean.of(readings, problem.instances(), problem.deterministic())
                : SampleMean.overGivenInstances(readings, problem.deterministic());
    }
}
