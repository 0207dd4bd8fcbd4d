package antrace.tuner.search.random;

import antrace.core.space.Configuration;
import antrace.core.text.Words;
import antrace.tuner.history.RaceKind;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.racing.FailurePolicy;
import antrace.tuner.search.racing.InstanceOrder;
import antrace.tuner.search.racing.InstanceOrders;
import antrace.tuner.search.racing.PilotRuns;
import antrace.tuner.search.racing.Race;
import antrace.tuner.search.racing.RaceRules;
import antrace.tuner.search.racing.RaceSpec;
import antrace.tuner.search.racing.WinnerEvidence;
import antrace.tuner.search.sampling.Sampler;
import java.util.ArrayList;
import java.util.List;

/** The baseline: uniform samples, which all run on the same cases. No test drops any, and the best-ranked sample wins. */
public final class RandomSearch extends StagedSearch {
    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final Sampler sampler;
    private final InstanceOrders orders;
    private final FailurePolicy failures;
    private long runsAtLastSampling;

    public RandomSearch(SearchContext context) {
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        this.sampler = context.newSampler();
        this.orders = new InstanceOrders(context);
        this.failures = new FailurePolicy(context);
    }

    /** How the search would spend this many runs, in a sentence. */
    public static String describe(SearchProblem problem, long runs) {
        long each = runsEach(problem, runs);
        return "Up to " + runs / each + " uniform samples with " + Words.count(each, "run") + " each.";
    }

    @Override
    protected void start() {
        PilotRuns pilot = new PilotRuns(context, orders, sampler::uniform);
        await(
                pilot,
                () -> context.inherited()
                        .incumbent()
                        .ifPresentOrElse(this::sampleMore, () -> firstComparison(pilot.configurations())));
    }

    private void firstComparison(List<Configuration> entrants) {
        long runs = budget.totalRuns();
        Sampler.fill(entrants, runs / runsEach(problem, runs), sampler::uniform);
        compare(entrants, 0, orders.fromStart(), runs);
    }

    /** If runs are left, as after the budget was raised, new samples are compared with the best configuration on its cases. */
    private void sampleMore(Configuration best) {
        if (budget.runs() == runsAtLastSampling) {
            return;
        }
        runsAtLastSampling = budget.runs();
        InstanceOrder order = orders.elitist(List.of(best), 0);
        long remaining = budget.remainingRuns();
        List<Configuration> entrants = new ArrayList<>(List.of(best));
        new WinnerEvidence(context).defaultToMeet(best).forEach(entrants::add);
        // An inherited incumbent may have run on a single case, which is too few for a comparison.
        long each = Math.max(
                problem.runsFor(Math.max(1, order.planned())),
                context.inherited().isEmpty() ? 0 : runsEach(problem, remaining));
        Sampler.fill(entrants, 1 + remaining / each, sampler::uniform);
        if (entrants.size() > 1) {
            compare(entrants, 1, order, remaining);
        }
    }

    private void compare(List<Configuration> entrants, int elites, InstanceOrder order, long runs) {
        Race race = new Race(
                context,
                failures,
                new RaceSpec(RaceKind.RANDOM, entrants, elites, order, runs, RaceRules.rankingOnly(entrants.size())));
        await(race, () -> sampleMore(race.survivors().get(0)));
    }

    /** Each sample runs on twice the cases of a race's first test, if the budget allows. */
    private static long runsEach(SearchProblem problem, long runs) {
        int blocks = problem.settings().firstTest();
        return problem.runsFor(runs >= 2 * problem.minimumRuns() ? 2L * blocks : blocks);
    }
}
