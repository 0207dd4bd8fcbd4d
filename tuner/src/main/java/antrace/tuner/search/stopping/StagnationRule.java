package antrace.tuner.search.stopping;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.history.StopReason;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import antrace.tuner.statistics.RelativeChange;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The rule {@code stop.stagnation}. After each period of that many runs, the incumbent meets the incumbent of the
 * period's start on new cases. A change of incumbent alone shows nothing, since noise changes it all the time.
 */
final class StagnationRule {
    // A wrong stop loses more than a wrong continuation, so modest evidence of an improvement is enough.
    private static final double CONFIDENCE = 0.8;

    // A comparison takes about a tenth of a period's runs.
    private static final int RUNS_FOR_A_CASE = 20;
    private static final int FEWEST_CASES = 5;
    private static final int MOST_CASES = 100;

    private final SearchContext context;
    private final FreshCases cases;
    private Configuration reference;
    private long periodStart;

    StagnationRule(SearchContext context, FreshCases cases) {
        this.context = context;
        this.cases = cases;
        this.reference = context.problem().initial().get(0);
    }

    void beginPeriod(Configuration incumbent) {
        reference = incumbent;
        periodStart = context.budget().worth();
    }

    /** The check that is due, if it takes at most {@code mostRuns}. It begins the next period. */
    Optional<Check> check(Configuration incumbent, long period, long mostRuns) {
        int wanted = (int) Math.max(FEWEST_CASES, Math.min(MOST_CASES, period / RUNS_FOR_A_CASE));
        if (context.budget().worth() - periodStart < period || 2L * cases.count(wanted) > mostRuns) {
            return Optional.empty();
        }
        List<Configuration> pair = List.of(reference, incumbent);
        beginPeriod(incumbent);
        if (pair.get(0).equals(incumbent)) {
            return Optional.of(new Check(StopReason.STAGNATION, List.of(), () -> true));
        }
        // A configuration that was capped has fallen behind, and must not run again.
        if (pair.stream().anyMatch(context.history()::isCappedOut)) {
            return Optional.empty();
        }
        List<Case> fresh = cases.next(wanted, pair);
        return Optional.of(new Check(
                StopReason.STAGNATION,
                Trial.all(pair, fresh),
                () -> !secondIsBetter(context.history().costMatrix(pair, fresh))));
    }

    private boolean secondIsBetter(double[][] costs) {
        RelativeChange change = context.history()
                .goal()
                .change(
                        Arrays.stream(costs).mapToDouble(row -> row[1]).toArray(),
                        Arrays.stream(costs).mapToDouble(row -> row[0]).toArray());
        boolean isExact = context.problem().deterministic()
                && costs.length == context.problem().instances();
        return change.percent() < 0
                && (isExact || change.count() < 2 || change.differences().tTestP() / 2 <= 1 - CONFIDENCE);
    }
}
