package antrace.tuner.search.stopping;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.StopReason;
import antrace.tuner.run.Case;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.OutputEstimates;
import antrace.tuner.search.racing.TradeOffResults;
import antrace.tuner.spec.Criteria;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Pareto;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The rule {@code stop.stagnation}. After each period of that many runs, the leaders meet those of the period's start on new
 * cases. A change of leaders alone shows nothing, since noise changes them all the time.
 */
final class StagnationRule {
    // A wrong stop loses more than a wrong continuation, so modest evidence of an improvement is enough.
    private static final double CONFIDENCE = 0.8;

    // A comparison takes about a tenth of a period's runs.
    private static final int RUNS_FOR_A_CASE = 20;
    private static final int FEWEST_CASES = 5;
    private static final int MOST_CASES = 100;
    private static final int MEMBERS_FOR_AN_OBJECTIVE = 2;

    private final SearchContext context;
    private final Criteria criteria;
    private final FreshCases cases;
    private List<Configuration> reference;
    private long periodStart;

    StagnationRule(SearchContext context, FreshCases cases) {
        this.context = context;
        this.criteria = context.problem().criteria();
        this.cases = cases;
        this.reference = context.problem().initial().subList(0, 1);
    }

    void beginPeriod(Configuration incumbent) {
        reference = leaders(incumbent);
        periodStart = context.budget().worth();
    }

    /** The check that is due, if it takes at most {@code mostRuns}. It begins the next period. */
    Optional<Check> check(Configuration incumbent, long period, long mostRuns) {
        int wanted = (int) Math.max(FEWEST_CASES, Math.min(MOST_CASES, period / RUNS_FOR_A_CASE / mostLeaders()));
        if (context.budget().worth() - periodStart < period || 2L * mostLeaders() * cases.count(wanted) > mostRuns) {
            return Optional.empty();
        }
        List<Configuration> before = reference;
        beginPeriod(incumbent);
        List<Configuration> now = reference;
        if (before.containsAll(now)) {
            return Optional.of(new Check(StopReason.STAGNATION, List.of(), () -> true));
        }
        List<Configuration> all = Lists.distinct(Lists.concat(before, now));
        // A configuration that was capped has fallen behind, and must not run again.
        if (all.stream().anyMatch(context.history()::isCappedOut)) {
            return Optional.empty();
        }
        List<Case> fresh = cases.next(wanted, all);
        return Optional.of(
                new Check(StopReason.STAGNATION, Trial.all(all, fresh), () -> !isBetter(now, before, fresh)));
    }

    /** The incumbent or, with several objectives, members from all parts of the front that the runs so far suggest. */
    private List<Configuration> leaders(Configuration incumbent) {
        if (!criteria.hasSeveralObjectives()) {
            return List.of(incumbent);
        }
        List<Configuration> working = context.history().trials().stream()
                .map(Trial::configuration)
                .distinct()
                .filter(one -> context.history().failures(one).isEmpty())
                .toList();
        List<Configuration> front = working.isEmpty()
                ? working
                : OutputEstimates.front(context, working, 0).front();
        return front.isEmpty() ? List.of(incumbent) : front.subList(0, Math.min(front.size(), mostLeaders()));
    }

    private int mostLeaders() {
        return criteria.hasSeveralObjectives()
                ? MEMBERS_FOR_AN_OBJECTIVE * criteria.objectives().size()
                : 1;
    }

    /** Coming nearer to the constraints is an improvement too. */
    private boolean isBetter(List<Configuration> now, List<Configuration> before, List<Case> fresh) {
        TradeOffResults results = new TradeOffResults(context, fresh);
        ToDoubleFunction<List<Configuration>> excess = leaders -> leaders.stream()
                .mapToDouble(one -> results.excess(one, 0))
                .min()
                .orElseThrow();
        Differences change = criteria.hasSeveralObjectives()
                ? new Differences(Lists.doubles(fresh, on -> shortfall(now, before, on)))
                : changeOfCost(context.history().costMatrix(List.of(before.get(0), now.get(0)), fresh));
        boolean isExact = context.problem().deterministic()
                && fresh.size() == context.problem().instances();
        return excess.applyAsDouble(now) < excess.applyAsDouble(before)
                || (change.count() > 0
                        && change.mean() < 0
                        && (isExact || change.count() < 2 || change.tTestP() / 2 <= 1 - CONFIDENCE));
    }

    private Differences changeOfCost(double[][] costs) {
        return context.history()
                .goal()
                .change(
                        Arrays.stream(costs).mapToDouble(row -> row[1]).toArray(),
                        Arrays.stream(costs).mapToDouble(row -> row[0]).toArray())
                .differences();
    }

    /** On one case, how much further the old members are ahead of the new front than the new members are ahead of the old one. */
    private double shortfall(List<Configuration> now, List<Configuration> before, Case on) {
        List<double[]> losses = Pareto.normalised(Stream.concat(now.stream(), before.stream())
                .map(one -> criteria.objectives().stream()
                        .mapToDouble(
                                objective -> objective.loss(context.history().outcome(new Trial(one, on))))
                        .map(loss -> Double.isFinite(loss) ? loss : Float.MAX_VALUE)
                        .toArray())
                .toList());
        List<double[]> ofNew = losses.subList(0, now.size());
        List<double[]> ofOld = losses.subList(now.size(), losses.size());
        return meanLead(ofOld, ofNew) - meanLead(ofNew, ofOld);
    }

    private static double meanLead(List<double[]> members, List<double[]> others) {
        return Lists.mean(members, member -> Pareto.lead(member, others));
    }
}
