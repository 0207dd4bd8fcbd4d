package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.text.Words;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Case;
import antrace.tuner.history.RaceKind;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BudgetTracker;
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
import antrace.tuner.search.racing.RaceRanking;
import antrace.tuner.search.racing.RaceRules;
import antrace.tuner.search.racing.RaceSpec;
import antrace.tuner.search.sampling.Sampler;
import antrace.tuner.search.settings.GuidedSettings;
import antrace.tuner.surrogate.Encoding;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A search that a surrogate model guides. In each round, some configurations run once on a new case, and the model learns
 * from all runs so far which configurations to try next. A race among the most promising ones picks the winner.
 */
public final class GuidedRace extends StagedSearch {
    private static final int USUAL_SMALLEST_BATCH = 10;
    private static final int USUAL_BATCHES = 60;
    private static final int ROUND_SIZE = 20;

    // From this size on, the next batch is planned while the current one runs, so that no worker waits for the model.
    private static final int OVERLAPPING_BATCH = 2 * ROUND_SIZE;
    private static final int MOST_FINALISTS = 4;

    // A deterministic target in a small space ends up asking only for runs that it already has.
    private static final int MOST_IDLE_ROUNDS = 3;

    // In a round, a single run decides on capping and not a sum of several, so the capping slack is this many times
    // larger.
    private static final double CAPPING_SLACK = 3;

    /** A planned round. Its first {@code kept} entrants are the best configurations so far. */
    private record Round(List<Configuration> entrants, int kept, InstanceOrder order, List<Trial> trials) {}

    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final InstanceOrders orders;
    private final FailurePolicy failures;
    private final RaceRanking ranking;
    private final PilotRuns pilot;
    private final SurrogateTrainer trainer;
    private final CandidateSelector candidates;
    private final RoundWinners winners;
    private final FinalRace finalRace;
    private final Deque<Round> planned = new ArrayDeque<>();
    private Budget plannedFor;

    /** Each round has a block of cases of its own, so this is also the number of the next round's block. */
    private long roundsPlanned;

    /** How many rounds in a row have made no new run. */
    private int idleRounds;

    public GuidedRace(SearchContext context) {
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        Encoding encoding = new Encoding(problem.space(), problem.initial().get(0));
        Rng rng = problem.rng(SearchProblem.RandomStream.PROPOSALS);
        Sampler sampler = context.newSampler();
        this.orders = new InstanceOrders(context);
        this.failures = new FailurePolicy(context);
        this.ranking = new RaceRanking(context.history(), problem.settings().test());
        this.pilot = new PilotRuns(context, orders, sampler::sobol);
        this.trainer = new SurrogateTrainer(context, failures, encoding, rng);
        this.candidates = new CandidateSelector(problem, sampler, encoding, trainer, rng);
        this.winners = new RoundWinners(ranking);
        this.finalRace =
                new FinalRace(context, orders, failures, problem.guided().finalShare());
        this.plannedFor = budget.limit();
        this.roundsPlanned = orders.blocksUsed();
    }

    /** How the search would spend this many runs, in a sentence. */
    public static String describe(SearchProblem problem, long runs) {
        int batch = batchSize(problem, runs);
        long finalRuns = Math.round((double) runs * problem.guided().finalShare());
        return "A model proposes about " + (runs - finalRuns) / problem.runsFor(1) + " configurations, " + batch
                + " at a time, with " + Words.count(problem.runsFor(1), "run")
                + " each. Then comes a final race of about " + Words.count(finalRuns, "run") + ".";
    }

    /** How many configurations are proposed from one fit of the model. */
    public static int batchSize(SearchProblem problem, long runs) {
        int given = problem.guided().batch();
        return given > 0 ? given : (int) Math.max(USUAL_SMALLEST_BATCH, runs / problem.runsFor(1) / USUAL_BATCHES);
    }

    @Override
    protected void start() {
        trainer.add(context.inherited().trials());
        await(pilot, this::nextRound);
    }

    private void nextRound() {
        plan();
        if (planned.isEmpty()) {
            finalRace();
            return;
        }
        long before = budget.runs();
        List<Trial> probes = pilot.probes(planned.element().entrants);
        if (probes.isEmpty()) {
            startRound(before);
        } else {
            await(Batch.of(probes), unused -> {
                trainer.add(probes);
                startRound(before);
            });
        }
    }

    private void startRound(long runsBefore) {
        if (plansAhead()) {
            // Runs that have started ahead must all be asked for. The race alone would skip those of a configuration
            // that fails.
            await(
                    new Batch(planned.element().trials, Map.of(), plannedTrials()),
                    unused -> race(planned.remove(), runsBefore));
        } else {
            race(planned.remove(), runsBefore);
        }
    }

    private void race(Round round, long runsBefore) {
        // One case is too little to displace the best configuration so far, so it stays first.
        RaceRules.Ranker ranker = (alive, cases) -> Stream.concat(
                        alive.stream().limit(round.kept).filter(round.entrants.get(0)::equals),
                        ranking.onCases(alive, cases).stream())
                .distinct()
                .toList();
        RaceRules rules = RaceRules.rankingOnly(round.entrants.size())
                .withCapping(problem.settings().capping().map(capping -> capping.withSlackTimes(CAPPING_SLACK)))
                .rankedBy(ranker);
        Race race = new Race(
                context,
                failures,
                new RaceSpec(RaceKind.ROUND, round.entrants, round.kept, round.order, budget.remainingRuns(), rules));
        await(race, () -> {
            trainer.add(round.trials);
            winners.add(
                    race.survivors(),
                    round.trials.stream().map(Trial::on).distinct().toList());
            if (problem.runsCanFail()) {
                failures.keepInReserve(race.survivors());
            }
            idleRounds = budget.runs() > runsBefore ? 0 : idleRounds + 1;
            nextRound();
        });
    }

    private void finalRace() {
        List<Configuration> proposed =
                trainer.runCount() == 0 ? List.of() : trainer.fit().finalCandidates();
        List<Configuration> tried = trainer.ranking().limit(MOST_FINALISTS).toList();
        // Like the default, the best of the user's other initial configurations enters the final race, whatever the
        // model predicts.
        Stream<Configuration> given = trainer.ranking()
                .filter(problem.initial().subList(1, problem.initial().size())::contains)
                .limit(1);
        List<Configuration> finalists = Stream.of(
                        tried.stream().limit(1),
                        given,
                        winners.proven(),
                        proposed.stream().limit(MOST_FINALISTS - 1L),
                        tried.stream())
                .flatMap(some -> some)
                .filter(trainer::mayRunAgain)
                .toList();
        await(
                finalRace.race(
                        finalists,
                        MOST_FINALISTS,
                        orders.reshuffled(roundsPlanned),
                        plansAhead() ? 2 * batchSize() : batchSize()),
                () -> {
                    // There is room for more rounds if the budget was raised during the final race.
                    if (finalRace.endAndHasRoomFor(GuidedSettings.SMALLEST_BATCH * problem.runsFor(1))) {
                        idleRounds = 0;
                        nextRound();
                    }
                });
    }

    /** Plans the rounds of the next batch when that is due, and those of two batches at the start if batches overlap. */
    private void plan() {
        if (!plannedFor.equals(budget.limit())) {
            plannedFor = budget.limit();
            while (!planned.isEmpty() && room() < 0) {
                planned.removeLast();
            }
        }
        int size = batchSize();
        int rounds = plansAhead() ? size / ROUND_SIZE : 1;
        for (int batches = 0;
                batches < 2
                        && idleRounds < MOST_IDLE_ROUNDS
                        && planned.size() <= (plansAhead() ? rounds : 0)
                        && hasRoom();
                batches++) {
            planBatch(size, rounds);
        }
    }

    private void planBatch(int size, int rounds) {
        double progress = finalRace.progress();
        Optional<Proposals> proposals =
                trainer.runCount() < initialDesignRuns() ? Optional.empty() : Optional.of(trainer.fit());
        List<Configuration> kept = trainer.ranking().limit(1).toList();
        List<Configuration> given = Stream.of(
                        kept,
                        roundsPlanned == 0 ? pilot.configurations() : List.<Configuration>of(),
                        Stream.concat(winners.takeForRematch().stream(), proposals.flatMap(Proposals::best).stream())
                                .toList())
                .flatMap(List::stream)
                .distinct()
                .toList();
        for (int i = 0; i < rounds && hasRoom(); i++) {
            InstanceOrder order = orders.cyclic(roundsPlanned++, 1);
            List<Case> cases = order.cases(0, order.extendTo(1));
            int roundSize = (int) Math.min(room(), (size + i) / rounds);
            List<Configuration> first = i == 0 ? given : kept;
            List<Configuration> entrants = proposals
                    .map(p -> candidates.guided(first, roundSize, cases, p, progress))
                    .orElseGet(() -> candidates.initialDesign(first, roundSize, cases));
            if (!entrants.isEmpty()) {
                planned.add(new Round(entrants, kept.size(), order, Trial.all(entrants, cases)));
            }
        }
    }

    private int batchSize() {
        return batchSize(problem, budget.totalRuns());
    }

    /** Planning ahead is impossible with capping or a budget of seconds, since both depend on the times of the runs before. */
    private boolean plansAhead() {
        return batchSize() >= OVERLAPPING_BATCH
                && problem.settings().capping().isEmpty()
                && !budget.limit().isTimed();
    }

    /** The runs before the model takes over: ten, two more for each parameter, and at most a fifth of the budget. */
    private long initialDesignRuns() {
        long wanted = (2L * problem.space().tunable().size() + USUAL_SMALLEST_BATCH) * problem.runsFor(1);
        return Math.max(1, Math.min(budget.totalRuns() / 5, wanted));
    }

    private boolean hasRoom() {
        return roundsPlanned == 0 || room() >= GuidedSettings.SMALLEST_BATCH;
    }

    /** How many more configurations can run before the final race. */
    private long room() {
        return (finalRace.runsLeftForRounds() - plannedTrials().size()) / problem.runsFor(1);
    }

    private List<Trial> plannedTrials() {
        return planned.stream()
                .flatMap(round -> round.trials.stream())
                .filter(trial -> !context.history().has(trial))
                .toList();
    }
}
