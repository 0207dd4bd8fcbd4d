package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.text.Words;
import antrace.tuner.history.RaceKind;
import antrace.tuner.run.Case;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.Sampler;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The baseline: uniform samples, which all run on the same cases. No test drops any, and the best-ranked sample wins. A front and
 * constraints need more evidence than that, so the best samples then get the final race of the other searches.
 */
public final class RandomSearch extends StagedSearch {
    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final Sampler sampler;
    private final InstanceOrders orders;
    private final FailurePolicy failures;
    private final FinalRace finalRace;
    private final FrontRace frontRace;
    private long runsAtLastSampling;

    /** The cases of the last comparison. */
    private List<Case> cases = List.of();

    public RandomSearch(SearchContext context) {
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        this.sampler = context.newSampler();
        this.orders = new InstanceOrders(context);
        this.failures = new FailurePolicy(context);
        this.finalRace =
                new FinalRace(context, orders, failures, problem.guided().finalShare());
        this.frontRace = new FrontRace(context, orders, failures, finalRace, FrontChoice.Models.NONE);
    }

    /** How the search would spend this many runs, in a sentence. */
    public static String describe(SearchProblem problem, long runs) {
        long finalRuns = problem.criteria().isTradeOff()
                ? Math.round((double) runs * problem.guided().finalShare())
                : 0;
        long each = runsEach(problem, runs - finalRuns);
        return "Up to " + (runs - finalRuns) / each + " uniform samples with " + Words.count(each, "run") + " each"
                + (finalRuns > 0 ? ", then a final race of about " + Words.count(finalRuns, "run") : "") + ".";
    }

    @Override
    protected void start() {
        PilotRuns pilot = new PilotRuns(context, orders, sampler::uniform);
        await(
                pilot,
                () -> context.inherited()
                        .incumbent()
                        .ifPresentOrElse(
                                best -> sampleMore(List.of(best)), () -> firstComparison(pilot.configurations())));
    }

    private void firstComparison(List<Configuration> entrants) {
        long runs = Math.max(Math.min(problem.minimumRuns(), budget.totalRuns()), budget.worth() + runsToSample());
        Sampler.fill(entrants, runs / runsEach(problem, runs), sampler::uniform);
        compare(entrants, 0, orders.fromStart(), runs);
    }

    /** If runs are left, as after a period or after the budget was raised, new samples are compared with the leaders on their cases. */
    private void sampleMore(List<Configuration> leaders) {
        if (budget.runs() == runsAtLastSampling) {
            end(leaders);
            return;
        }
        runsAtLastSampling = budget.runs();
        InstanceOrder order = (problem.criteria().isTradeOff() && !cases.isEmpty())
                ? orders.beginningWith(cases)
                : orders.elitist(leaders, 0);
        long remaining = runsToSample();
        List<Configuration> entrants = new ArrayList<>(leaders);
        new WinnerEvidence(context)
                .defaultToMeet(leaders.get(0))
                .filter(byDefault -> !leaders.contains(byDefault))
                .forEach(entrants::add);
        // An inherited incumbent may have run on a single case, which is too few for a comparison.
        long each = Math.max(
                problem.runsFor(Math.max(1, order.planned())),
                context.inherited().isEmpty() ? 0 : runsEach(problem, remaining));
        // A period that is shorter than one sample's runs still gets a sample.
        remaining = Math.max(remaining, Math.min(each, runsLeft()));
        Sampler.fill(entrants, leaders.size() + remaining / each, sampler::uniform);
        if (entrants.size() > leaders.size()) {
            compare(entrants, leaders.size(), order, remaining);
        } else {
            end(leaders);
        }
    }

    private void compare(List<Configuration> entrants, int elites, InstanceOrder order, long runs) {
        RaceRules rules = RaceRules.rankingOnly(entrants.size());
        RaceRules ranked = problem.criteria().isTradeOff()
                ? rules.rankedBy((alive, own) -> new TradeOffResults(context, own).ranking(alive))
                : rules;
        Race race = new Race(context, failures, new RaceSpec(RaceKind.RANDOM, entrants, elites, order, runs, ranked));
        await(race, () -> {
            cases = race.cases();
            sampleMore(
                    problem.criteria().isTradeOff()
                            ? leadersOfTradeOff(race.survivors())
                            : race.survivors().subList(0, 1));
        });
    }

    private List<Configuration> leadersOfTradeOff(List<Configuration> ranking) {
        return Stream.concat(new TradeOffResults(context, cases).front(ranking).stream(), ranking.stream())
                .distinct()
                .limit(FrontRace.MOST_MEMBERS)
                .toList();
    }

    private void end(List<Configuration> leaders) {
        if (problem.criteria().isTradeOff()) {
            await(frontRace.race(leaders, leaders.size()), () -> {
                // The budget may have been raised during the final race.
                if (finalRace.endAndHasRoomFor(runsEach(problem, budget.totalRuns()))) {
                    sampleMore(Lists.filter(
                            leaders, leader -> failures.mayRunAgain(leader) || leader.equals(leaders.get(0))));
                }
            });
        }
    }

    /** Stagnation shows only between two comparisons, so under that rule each takes one of its periods. */
    private long runsToSample() {
        return Math.min(runsLeft(), budget.limit().stop().stagnation().orElse(Long.MAX_VALUE));
    }

    private long runsLeft() {
        return budget.isEnding()
                ? 0
                : problem.criteria().isTradeOff() ? Math.max(0, finalRace.runsLeftForRounds()) : budget.remainingRuns();
    }

    /** Each sample runs on twice the cases of a race's first test, if the budget allows. */
    private static long runsEach(SearchProblem problem, long runs) {
        int blocks = problem.settings().firstTest();
        return problem.runsFor(runs >= 2 * problem.minimumRuns() ? 2L * blocks : blocks);
    }
}
