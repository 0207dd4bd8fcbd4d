package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.text.Words;
import antrace.tuner.history.RaceKind;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.Sampler;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.FailurePolicy;
import antrace.tuner.search.racing.FinalRace;
import antrace.tuner.search.racing.InstanceOrder;
import antrace.tuner.search.racing.InstanceOrders;
import antrace.tuner.search.racing.PilotRuns;
import antrace.tuner.search.racing.Race;
import antrace.tuner.search.racing.RaceRules;
import antrace.tuner.search.racing.RaceSpec;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.surrogate.Encoding;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A search that surrogate models aim. In each round, some configurations run once on a block of cases, and the models
 * learn from all runs so far which configurations to try next. A race among the most promising ones picks the winner.
 */
public final class GuidedRace extends StagedSearch {

    // A deterministic target in a small space ends up asking only for runs that it already has.
    private static final int MOST_IDLE_ROUNDS = 3;

    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;

    private final FailurePolicy failures;

    private final RunBounds bounds;
    private final PilotRuns pilot;
    private final SearchAim aim;
    private final InstanceAllocation allocation;
    private final FinalRace finalRace;
    private final RoundPlanner planner;
    private final ShortRounds shortRounds;

    /** How many rounds in a row have made no new run. */
    private int idleRounds;

    public GuidedRace(SearchContext context) {
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        Encoding encoding = new Encoding(problem.space(), problem.initial().get(0));
        Rng rng = problem.rng(SearchProblem.RandomStream.PROPOSALS);
        Sampler sampler = context.newSampler();
        InstanceOrders orders = new InstanceOrders(context);
        this.failures = new FailurePolicy(context);

        this.bounds = new RunBounds(context);
        this.pilot = bounds.apply()
                ? PilotRuns.bounded(context, orders, sampler::sobol, this::bounded)
                : new PilotRuns(context, orders, sampler::sobol);

        this.allocation = new InstanceAllocation(context, orders, rng);
        this.finalRace =
                new FinalRace(context, orders, failures, problem.guided().finalShare());
        this.aim = problem.criteria().isTradeOff()
                ? new TradeOffAim(context, orders, failures, encoding, finalRace, rng)
                : new CostAim(context, orders, failures, encoding, finalRace, bounds, rng);
        CandidateSelector candidates = new CandidateSelector(context, sampler, encoding, failures::mayRunAgain, rng);
        this.planner = new RoundPlanner(context, failures, encoding, aim, candidates, allocation, bounds, finalRace);
        this.shortRounds = new ShortRounds(context, planner, new InstanceAllocation(context, orders, rng), finalRace);
    }

    /** How the search would spend this many runs, in a sentence. */
    public static String describe(SearchProblem problem, long runs) {
        int batch = batchSize(problem, runs);
        long finalRuns = Math.round((double) runs * problem.guided().finalShare());
        return (problem.fidelity().hasShortRuns() ? ShortRounds.describe(problem, runs) + " Without them, a" : "A")
                + " model proposes about " + (runs - finalRuns) / problem.runsFor(1) + " configurations, " + batch
                + " at a time, with " + Words.count(problem.runsFor(1), "run")
                + " each. Then comes a final race of about " + Words.count(finalRuns, "run") + ".";
    }

    /** How many configurations are proposed from one fit of the models. */
    public static int batchSize(SearchProblem problem, long runs) {
        return RoundPlanner.batchSize(problem, runs);
    }

    @Override
    protected void start() {
        await(pilot, () -> {
            planner.start(pilot.configurations());
            nextRound();
        });
    }

    private void nextRound() {

        planner.next(idleRounds < MOST_IDLE_ROUNDS)
                .ifPresentOrElse(
                        round -> await(bounded(pilot.probes(round.entrants())), unused -> startRound(round)),
                        this::finalRace);
    }

    private Batch bounded(List<Trial> trials) {
        return trials.isEmpty() ? Batch.of(trials) : bounds.batch(List.of(trials), Double.POSITIVE_INFINITY);
    }

    private void startRound(RoundPlanner.Round round) {
        if (budget.isEnding()) {
            nextRound();
        } else if (bounds.apply()) {
            runPlannedRounds(round);
        } else if (planner.runsAhead()) {
            // Runs that have started ahead must all be asked for. The race alone would skip those of a configuration
            // that fails.
            List<Trial> upcoming = Stream.concat(
                            round.trials().stream(),
                            planner.startAhead().stream()
                                    .flatMap(later -> later.trials().stream())
                                    .filter(trial -> !context.history().has(trial)))
                    .distinct()
                    .toList();
            await(new Batch(round.trials(), Map.of(), upcoming), unused -> race(round));
        } else {
            // An entrant may have been capped since the round was planned.
            round.without(context.history()::isCappedOut).ifPresentOrElse(rest -> race(rest), () -> {
                idleRounds++;
                nextRound();
            });
        }
    }

    /** A bound does not depend on the other runs of its batch, so all planned rounds run at once. Their races then only rank them. */
    private void runPlannedRounds(RoundPlanner.Round next) {
        if (next.trials().stream().allMatch(context.history()::has)) {
            race(next);
            return;
        }
        List<List<Trial>> rounds = Stream.concat(Stream.of(next), planner.startAhead().stream())
                .map(RoundPlanner.Round::trials)
                .toList();
        await(bounds.batch(rounds, Double.POSITIVE_INFINITY), result -> {
            if (result.complete()) {
                race(next);
            } else {
                nextRound();
            }
        });
    }

    private void race(RoundPlanner.Round round) {
        List<Configuration> incumbent = round.entrants().subList(0, round.hasIncumbent() ? 1 : 0);
        // One case is too little to displace the best configuration so far, so it stays first.
        RaceRules.Ranker ranker = (alive, cases) -> Stream.concat(
                        incumbent.stream().filter(alive::contains), aim.ranking(alive, cases).stream())
                .distinct()
                .toList();

        RaceRules rules = RaceRules.rankingOnly(round.entrants().size())
                .withCapping(problem.settings().capping().filter(unused -> !bounds.apply()))
                .rankedBy(ranker);
        InstanceOrder order = InstanceOrder.of(List.of(round.cases()));
        Race race = new Race(
                context,
                failures,
                new RaceSpec(RaceKind.ROUND, round.entrants(), incumbent.size(), order, budget.remainingRuns(), rules));
        await(race, () -> {
            if (problem.runsCanFail()) {
                failures.keepInReserve(race.survivors());
            }

            planner.roundEnded(aim.ranking(race.survivors(), race.cases()));
            idleRounds = round.isNew() ? 0 : idleRounds + 1;
            await(shortRounds.after(round), this::nextRound);
        });
    }

    private void finalRace() {
        if (aim.runCount() == 0) {
            return;
        }
        await(aim.finalRace(planner.reusesLastFit(), allocation, planner.batchSize()), () -> {
            // Runs are left if the finalists needed few, or if the budget was raised during the final race.
            if (finalRace.endAndHasRoomFor(GuidedSettings.SMALLEST_BATCH * problem.runsFor(1))) {
                idleRounds = 0;
                nextRound();
            }
        });
    }
}
