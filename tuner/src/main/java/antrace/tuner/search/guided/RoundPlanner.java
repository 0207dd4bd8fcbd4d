package antrace.tuner.search.guided;

import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.FailurePolicy;
import antrace.tuner.search.racing.FinalRace;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.InstanceWeights;
import antrace.tuner.surrogate.RunTimes;
import antrace.tuner.surrogate.Surface;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plans the rounds of a guided race. One fit of the models gives a batch of configurations, in one or more rounds. */
final class RoundPlanner {
    private static final int USUAL_SMALLEST_BATCH = 10;
    private static final int USUAL_BATCHES = 60;
    private static final int USUAL_ROUNDS_PER_BATCH = 8;

    // From this size on, a batch is planned while earlier ones run, so that no worker waits for the models.
    private static final int OVERLAPPING_BATCH = 40;

    private static final double SHARE_AHEAD_OF_DEADLINE = 0.33;
    // In each batch, this many configurations that have had only short runs get a full one.
    private static final int PROMOTED = 2;

    /** A planned round. If it {@code hasIncumbent}, its first entrant is the best configuration so far. If it {@code isNew}, one of its trials had no result when it was planned. */
    record Round(List<Configuration> entrants, boolean hasIncumbent, List<Case> cases, boolean isNew) {
        List<Trial> trials() {
            return Trial.all(entrants, cases);
        }

        /** This round without some of its entrants. Empty if none is left. */
        Optional<Round> without(Predicate<Configuration> isOut) {
            List<Configuration> rest = entrants.stream().filter(isOut.negate()).toList();
            return rest.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Round(rest, hasIncumbent && !isOut.test(entrants.get(0)), cases, isNew));
        }
    }

    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final FailurePolicy failures;
    private final Encoding encoding;
    private final SearchAim aim;
    private final CandidateSelector candidates;
    private final InstanceAllocation allocation;
    private final RunBounds bounds;
    private final FinalRace finalRace;

    private final Deque<Round> planned = new ArrayDeque<>();

    /** The configurations that have had the lowest cost in a round since the last batch was planned. */
    private final Set<Configuration> roundWinners = new LinkedHashSet<>();

    /** The configurations that have had short runs since the last batch was planned, and no full run. */
    private final Set<Configuration> screened = new LinkedHashSet<>();

    private Budget plannedFor;

    /** Under a deadline, how many of the planned rounds have been let start. The others can still be dropped. */
    private int started;

    RoundPlanner(
            SearchContext context,
            FailurePolicy failures,
            Encoding encoding,
            SearchAim aim,
            CandidateSelector candidates,
            InstanceAllocation allocation,
            RunBounds bounds,
            FinalRace finalRace) {
        this.bounds = bounds;
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        this.failures = failures;
        this.encoding = encoding;
        this.aim = aim;
        this.candidates = candidates;
        this.allocation = allocation;
        this.finalRace = finalRace;

        this.plannedFor = budget.limit();
    }

    static int batchSize(SearchProblem problem, long runs) {
        int given = problem.guided().batch();
        // Without noise each run teaches much, so the model should see it soon.
        int smallest = problem.hasOneRunForEachCost() ? GuidedSettings.SMALLEST_BATCH : USUAL_SMALLEST_BATCH;
        return given > 0 ? given : (int) Math.max(smallest, runs / problem.runsFor(1) / USUAL_BATCHES);
    }

    /** Plans the first batch. The {@code given} configurations all enter its first round, unless runs are inherited and few are left. */
    void start(List<Configuration> given) {
        if (context.inherited().isEmpty() || room() >= given.size()) {
            planBatch(given);
        }
    }

    /** Takes the next round out of the plan, after planning more if that is due. Empty if the rounds' runs are spent. */
    Optional<Round> next(boolean mayPlanMore) {
        if (budget.isEnding()) {
            planned.clear();
        }
        if (!plannedFor.equals(budget.limit())) {
            plannedFor = budget.limit();
            while (!planned.isEmpty() && room() < 0) {
                planned.removeLast();
            }
        }
        while (budget.limit().isTimed() && planned.size() > started && room() < 0) {
            planned.removeLast();
        }
        // The models have not seen the runs that are planned ahead, so those stay within about one batch.
        for (int batches = 0; batches < (overlaps() ? 2 : 1); batches++) {
            boolean isDue = planned.isEmpty() || (overlaps() && upcoming().size() <= batchSize() * problem.runsFor(1));
            if (mayPlanMore && isDue && hasRoomForRound()) {
                planBatch(List.of());
            }
        }
        started = Math.max(0, Math.min(started, planned.size()) - 1);
        return Optional.ofNullable(planned.poll());
    }

    /**
     * Whether the runs of planned rounds may start before their round. With capping or a budget of seconds they may
     * not, since both depend on the times of the runs before.
     */
    boolean runsAhead() {
        return problem.settings().capping().isEmpty() && !budget.limit().countsSeconds();
    }

    /**
     * Notes the result of a round. Its winner runs again, since the models smooth over a narrow optimum until a second
     * run confirms it. On a deterministic target, the challengers do that. With several objectives, a round has no single winner.
     */
    void roundEnded(List<Configuration> bestFirst) {
        if (!problem.deterministic()
                && !problem.criteria().hasSeveralObjectives()
                && bestFirst.size() >= GuidedSettings.SMALLEST_BATCH) {
            roundWinners.add(bestFirst.get(0));
        }
    }

    /** The planned rounds whose trials may start before their turn. A deadline's estimate may yet fall, so they stay well within it. */
    List<Round> startAhead() {
        long most = budget.isBoundByDeadline()
                ? (long) (SHARE_AHEAD_OF_DEADLINE * (double) budget.remainingRuns())
                : Long.MAX_VALUE;
        int rounds = 0;
        for (Round round : planned) {
            most -= round.trials().size();
            rounds += most >= 0 ? 1 : 0;
        }
        started = Math.max(started, rounds);
        return planned.stream().limit(started).toList();
    }

    /** The trials of the planned rounds that have no result yet. */
    List<Trial> upcoming() {
        return planned.stream()
                .flatMap(round -> round.trials().stream())
                .filter(trial -> !context.history().has(trial))
                .toList();
    }

    int batchSize() {
        // A few quick runs may promise far more runs than the seconds will buy.
        return batchSize(
                problem,
                budget.limit().countsSeconds() ? Math.min(budget.totalRuns(), 10 * budget.runs()) : budget.totalRuns());
    }

    /** Whether the last batch's fit chooses the finalists. It does if small batches overlap, so that no worker waits for a new one. */
    boolean reusesLastFit() {
        return overlaps() && (long) batchSize() * USUAL_BATCHES <= budget.totalRuns();
    }

    /** Whether all planned rounds have run, and the next batch will come from the models. */
    boolean isBetweenGuidedBatches() {
        return planned.isEmpty() && aim.runCount() >= initialDesignRuns();
    }

    /** Short runs of new proposals, from one fit of the models. Each slot has cases of short runs. */
    List<Trial> shortBatch(List<InstanceAllocation.Slot> slots) {
        Proposals proposals = aim.fit();
        List<Trial> trials = slots.stream()
                .flatMap(slot -> Trial.all(candidates.guided(List.of(), slot, proposals), slot.cases()).stream())
                .toList();
        trials.forEach(trial -> screened.add(trial.configuration()));
        return trials;
    }

    private boolean overlaps() {
        // Short runs come between the batches, and the next batch must learn from them.
        return runsAhead()
                && batchSize() >= OVERLAPPING_BATCH
                && !problem.fidelity().hasShortRuns();
    }

    private void planBatch(List<Configuration> required) {
        Optional<Proposals> proposals =
                aim.runCount() < initialDesignRuns() ? Optional.empty() : Optional.of(aim.fit());
        if (context.tunesRunTime() && !context.history().trials().isEmpty()) {
            RunTimes times = new RunTimes(encoding.dimensions(), aim.runs());
            allocation.setSpreads(times.spreads());
            bounds.learn(times);
        } else if (context.comparesMeans()) {
            allocation.setSpreads(InstanceWeights.of(aim.runs()));
        }
        Optional<Configuration> incumbent = proposals
                .map(Proposals::ranking)
                .orElseGet(() -> Stream.concat(context.inherited().elites().stream(), problem.initial().stream())
                        .filter(failures::mayRunAgain))
                .findFirst();
        // These enter the first round that is larger than the smallest.
        List<Configuration> waiting = new ArrayList<>(required);

        proposals.flatMap(Proposals::best).ifPresent(waiting::add);
        waiting.addAll(roundWinners);
        roundWinners.clear();
        proposals.filter(unused -> !screened.isEmpty()).map(this::promoted).ifPresent(waiting::addAll);
        screened.clear();
        int usualSize = Math.min(batchSize(), Math.max(USUAL_SMALLEST_BATCH, batchSize() / USUAL_ROUNDS_PER_BATCH));
        boolean takesAllWaiting = !required.isEmpty();
        int left = batchSize();
        while (left >= InstanceAllocation.SMALLEST_ROUND && (takesAllWaiting || hasRoomForRound())) {
            InstanceAllocation.Slot wanted = allocation.next(usualSize);
            int size = (int) Math.min(room(), wanted.configurations());
            // Before there is a model, a probe shows more with two new configurations than with the default.
            Optional<Configuration> first = incumbent.filter(
                    unused -> proposals.isPresent() || !required.isEmpty() || size > InstanceAllocation.SMALLEST_ROUND);
            List<Configuration> given = new ArrayList<>(first.stream().toList());
            if (takesAllWaiting || size > InstanceAllocation.SMALLEST_ROUND) {
                waiting.stream()
                        .limit(takesAllWaiting ? waiting.size() : room() - 1)
                        .forEach(given::add);
                waiting.clear();
            }
            InstanceAllocation.Slot slot = new InstanceAllocation.Slot(wanted.cases(), size);
            List<Configuration> entrants = proposals
                    .map(some -> candidates.guided(given, slot, some))
                    .orElseGet(() -> candidates.initialDesign(given, slot));
            if (!entrants.isEmpty()) {
                planned.add(new Round(
                        entrants,
                        first.isPresent(),
                        slot.cases(),
                        !context.history().missing(entrants, slot.cases()).isEmpty()));
            }
            takesAllWaiting = false;
            // A small space cannot fill its rounds, and gets more of them for each fit.
            left -= Math.max(1, Math.min(size, entrants.size()));
        }
    }

    /** The screened configurations of which the models expect most in a full run. */
    private List<Configuration> promoted(Proposals proposals) {
        Surface loss = proposals.expectedLoss();
        Map<Configuration, Double> expected =
                screened.stream().collect(Collectors.toMap(c -> c, c -> loss.at(encoding.point(c))));
        return screened.stream()
                .sorted(Comparator.comparing(expected::get))
                .limit(PROMOTED)
                .toList();
    }

    /** The runs before the models take over: ten, three more for each number and each further category, and at most a fifth of the budget. With short runs it is a tenth, since those explore more cheaply. */
    private long initialDesignRuns() {
        long wanted = (3L
                                * encoding.dimensions().stream()
                                        .mapToInt(d -> Math.max(1, d.categories() - 1))
                                        .sum()
                        + USUAL_SMALLEST_BATCH)
                * problem.runsFor(1);
        return Math.max(1, Math.min(budget.totalRuns() / (problem.fidelity().hasShortRuns() ? 10 : 5), wanted));
    }

    /** Only without noise is a single run worth a round. */
    private boolean hasRoomForRound() {
        return room() >= (context.hasExactCosts() ? 1 : GuidedSettings.SMALLEST_BATCH);
    }

    /** How many more configurations can run before the final race. */
    private long room() {
        return (finalRace.runsLeftForRounds() - upcoming().size()) / problem.runsFor(1);
    }
}
