package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.RaceKind;
import antrace.tuner.history.StepDecision;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Case;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.statistics.Elimination;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One race: all surviving configurations run on the next cases, a statistical test drops those that are worse than the
 * best, and so on. An elite cannot be dropped until the new configurations have run on all the cases on which that
 * elite has already run.
 */
public final class Race extends StagedSearch {
    // Beyond this many blocks, the interval between tests grows to about 1% of the blocks run so far. Otherwise a long
    // race would take quadratic time.
    private static final int TEST_EVERY_BLOCK_UP_TO = 100;

    private final RunHistory history;
    private final BudgetTracker tuningBudget;
    private final RaceSettings settings;
    private final int blockSize;
    private final Configuration byDefault;
    private final int casesForEvidence;
    private final FailurePolicy failures;
    private final RaceSpec spec;
    private final RaceRules rules;
    private final InstanceOrder order;
    private final RaceBudget budget;
    private final Optional<Capping> capping;
    private final BatchSplitter splitter;
    private final LookAhead lookAhead;
    private final RaceRanking ranking;
    private final RaceRecorder recorder;
    private final List<Configuration> alive;
    private List<Configuration> survivors = List.of();
    private Optional<Configuration> lastDropped = Optional.empty();

    /** The number of blocks on which every surviving configuration has run. */
    private int blocksDone;

    /** The number of blocks on which some surviving configuration may have run. */
    private int blocksBegun;

    /** The number of cases up to and including the last case of the latest batch. */
    private int casesReached;

    /** The number of blocks after which the next test is due. */
    private int nextTest;

    private int testsWithoutDrop;
    private boolean entrantsHaveRun;
    private boolean allFailed;

    public Race(SearchContext context, FailurePolicy failures, RaceSpec spec) {
        this.history = context.history();
        this.tuningBudget = context.budget();
        this.settings = context.problem().settings();
        this.blockSize = context.problem().blockSize();
        this.byDefault = context.problem().initial().get(0);
        this.casesForEvidence = spec.kind() == RaceKind.ROUND ? 0 : WinnerEvidence.casesNeeded(context.problem());
        this.failures = failures;
        this.spec = spec;
        this.rules = spec.rules();
        this.order = spec.order();
        this.budget = new RaceBudget(tuningBudget, history, spec);
        this.capping = rules.capping().map(options -> new Capping(history, options, spec, blockSize));
        this.splitter = new BatchSplitter(context, capping);
        this.lookAhead = new LookAhead(context, rules);
        this.ranking = new RaceRanking(history, settings.test());
        this.recorder = new RaceRecorder(context, spec);
        this.alive = new ArrayList<>(spec.entrants());
    }

    /** The configurations that are left once the race has ended, best first. */
    public List<Configuration> survivors() {
        return survivors;
    }

    /** The cases on which every surviving configuration has run. */
    public List<Case> cases() {
        return order.cases(0, blocksDone);
    }

    /** Whether all configurations failed, so that the survivors are substitutes that have not raced. */
    boolean allFailed() {
        return allFailed;
    }

    /** The best of the configurations that were dropped last. */
    Optional<Configuration> lastDropped() {
        return lastDropped;
    }

    @Override
    protected void start() {
        alive.forEach(history::id);
        nextTest = Math.max(settings.firstTest(), blocksInLargeStep(0));
        nextStep();
    }

    /** Starts the runs that the next test needs, in one batch if possible, which keeps more workers busy. */
    private void nextStep() {
        boolean comparable = blocksDone >= Math.max(settings.firstTest(), order.planned()) && blocksBegun <= blocksDone;
        Optional<String> stop = rules.stop().reason(new RaceRules.State(alive.size(), comparable, testsWithoutDrop));
        if (stop.isPresent()) {
            end(stop.get());
            return;
        }
        if (order.planned() > nextTest
                && history.missing(alive, order.cases(blocksDone, order.planned()))
                        .isEmpty()) {
            // Only elites are left, and no test could drop one before the end of the cases on which they have already
            // run.
            nextTest = order.planned();
        }
        int available = order.extendTo(nextTest);
        if (available == blocksDone) {
            end(spec.kind().isShort() ? "its cases are run" : "no instance is left");
            return;
        }
        if (blocksDone == 0 || blocksBegun > blocksDone) {
            dropUnaffordable(order.cases(blocksDone, blocksDone == 0 ? available : blocksBegun));
        }
        int until = affordableBlocks(available);
        if (until == blocksDone) {
            end("its runs are spent");
            return;
        }
        blocksBegun = Math.max(blocksBegun, until);
        runBatch(until);
    }

    /** Asks for some of the trials that are missing before the block {@code until}. */
    private void runBatch(int until) {
        // Configurations that have come as far as a first test are unlikely to fail, so they may run on several cases
        // at once.
        int runsPerBatch = casesReached >= settings.firstTest() * blockSize ? rules.runsBetweenTests() : 1;
        List<Trial> missing = history.missing(alive, order.cases(blocksDone, until));
        List<Trial> trials = splitter.next(missing, !entrantsHaveRun && spec.kind() != RaceKind.FINAL, runsPerBatch);
        if (!trials.isEmpty()) {
            casesReached =
                    order.cases(0, until).indexOf(trials.get(trials.size() - 1).on()) + 1;
        }
        // The tuning's very first batch does not count, since it runs only some of the entrants.
        entrantsHaveRun |= tuningBudget.runs() > 0;
        // A round has one case, which must not keep the default out of the final race.
        List<Trial> cappable = Lists.filter(
                trials,
                trial -> spec.kind() != RaceKind.ROUND || !trial.configuration().equals(byDefault));
        Map<Trial, Cap> caps = capping.map(own -> own.caps(cappable, alive, order.cases(0, until)))
                .orElse(Map.of());
        List<Trial> withTimeLeft = Lists.filter(
                trials,
                trial -> !caps.containsKey(trial) || caps.get(trial).timeLimit().orElse(1) > 0);
        List<Trial> ahead =
                (lookAhead.isPossible() && trials.size() == missing.size()) ? trialsAfter(until) : List.of();
        await(lookAhead.batch(withTimeLeft, caps, ahead), result -> {
            lookAhead.evaluate(result);
            dropCappedAndEvaluate(trials, caps, until);
            await(failures.controlRuns(alive), () -> endStep(until, result.complete()));
        });
    }

    /** About one step's trials from this block on, as far as the race can afford them. */
    private List<Trial> trialsAfter(int block) {
        int end = affordableBlocks(order.extendTo(block + blocksInLargeStep(block)));
        return history.missing(alive, order.cases(block, Math.max(block, end))).stream()
                .limit(rules.runsBetweenTests())
                .toList();
    }

    private void dropCappedAndEvaluate(List<Trial> trials, Map<Trial, Cap> caps, int until) {
        List<Configuration> behind = trials.stream()
                .filter(trial ->
                        caps.containsKey(trial) && capping.orElseThrow().isBehind(trial, caps.get(trial)))
                .map(Trial::configuration)
                .toList();
        drop(behind);
        order.cases(blocksDone, until).stream()
                .filter(on -> alive.stream().allMatch(c -> history.has(new Trial(c, on))))
                .forEach(on -> history.evaluate(alive, on));
        if (!behind.isEmpty()) {
            record(StepDecision.CAPPED);
        }
    }

    private void endStep(int until, boolean batchWasComplete) {
        if (!dropFailed()) {
            allFailed = true;
            close("all that were left failed");
            return;
        }
        if (batchWasComplete
                && history.missing(alive, order.cases(blocksDone, until)).isEmpty()) {
            blocksDone = until;
            blocksBegun = until;
            if (blocksDone == nextTest) {
                test();
            } else {
                record(StepDecision.NONE);
            }
        }
        nextStep();
    }

    /**
     * Drops the configurations that failures rule out. Returns false if all were ruled out and substitutes have taken
     * their place. If all are ruled out and there are no substitutes, the configurations with the fewest failures stay
     * in the race.
     */
    private boolean dropFailed() {
        List<Configuration> out = history.hasFailures() ? Lists.filter(alive, failures::rulesOut) : List.of();
        List<Configuration> substitutes =
                out.size() == alive.size() ? failures.substitutes(out, rules.survivors()) : List.of();
        if (out.size() == alive.size() && substitutes.isEmpty()) {
            int fewest =
                    out.stream().mapToInt(c -> history.failures(c).size()).min().orElseThrow();
            out = Lists.filter(out, c -> history.failures(c).size() > fewest);
        }
        if (!out.isEmpty()) {
            drop(out);
            alive.addAll(substitutes);
            blocksDone = substitutes.isEmpty() ? blocksDone : 0;
            record(StepDecision.FAILED);
        }
        return substitutes.isEmpty();
    }

    /**
     * If the budget was lowered, or runs are slower than estimated, only the best configurations so far run on these
     * cases.
     */
    private void dropUnaffordable(List<Case> cases) {
        if (budget.price(alive, cases) > budget.remaining()) {
            List<Configuration> ranked = new ArrayList<>(rankAlive());
            // The winner needs cases in common with the default.
            if (blocksDone * blockSize < casesForEvidence && ranked.indexOf(byDefault) > 1) {
                Collections.rotate(ranked.subList(1, ranked.indexOf(byDefault) + 1), 1);
            }
            int affordable = budget.affordable(ranked, cases);
            if (affordable >= 2 && affordable < ranked.size()) {
                dropOutranked(ranked.subList(affordable, ranked.size()));
                record(StepDecision.BUDGET);
            }
        }
    }

    private int affordableBlocks(int wanted) {
        double remaining = budget.remaining() - lookAhead.priceOfDropped(alive);
        for (int block = blocksDone; block < wanted; block++) {
            remaining -= budget.price(alive, order.cases(block, block + 1));
            if (remaining < 0) {
                return block;
            }
        }
        return wanted;
    }

    private void test() {
        nextTest += Math.max(
                settings.eachTest() * Math.max(1, blocksDone / TEST_EVERY_BLOCK_UP_TO), blocksInLargeStep(blocksDone));
        if (alive.size() <= rules.exemptFromTest()) {
            record(StepDecision.NONE);
            return;
        }
        List<Case> cases = cases();
        Elimination found = rules.ranker()
                .flatMap(ranker -> ranker.eliminate(alive, cases))
                .orElseGet(
                        () -> settings.test().eliminate(history.costMatrix(alive, cases), 1 - settings.confidence()));
        Set<Configuration> worse = found.worse().stream().map(alive::get).collect(Collectors.toSet());
        List<Case> ahead = casesAhead();
        List<Configuration> dropped = ranking.onCases(alive, cases).stream()
                .skip(rules.exemptFromTest())
                .filter(candidate -> worse.contains(candidate)
                        && ranking.known(candidate, ahead).isEmpty())
                .toList();
        dropOutranked(dropped);
        testsWithoutDrop = (dropped.isEmpty() && blocksDone > order.planned()) ? testsWithoutDrop + 1 : 0;
        record(StepDecision.of(found.test()), found.p());
    }

    /**
     * How many blocks, from this one on, give the rules' runs between two tests. An iteration takes such large steps
     * only over its planned blocks. Beyond those, each block would add to the elites' cases, on which every later
     * configuration must run.
     */
    private int blocksInLargeStep(int from) {
        int blocks = rules.runsBetweenTests() / (alive.size() * blockSize);
        return spec.kind() == RaceKind.ITERATION ? Math.min(blocks, Math.max(0, order.planned() - from)) : blocks;
    }

    private void dropOutranked(List<Configuration> bestFirst) {
        lastDropped = bestFirst.stream().findFirst().or(() -> lastDropped);
        failures.keepInReserve(bestFirst);
        drop(bestFirst);
    }

    private void drop(List<Configuration> losers) {
        recorder.dropped(losers);
        alive.removeAll(new HashSet<>(losers));
    }

    private void end(String reason) {
        if (blocksBegun > blocksDone) {
            record(StepDecision.BUDGET);
        }
        close(reason);
    }

    private void close(String reason) {
        if (!lookAhead.outstanding().isEmpty()) {
            await(lookAhead.batch(List.of(), Map.of(), List.of()), result -> {
                lookAhead.evaluate(result);
                // One of the last runs may have failed.
                allFailed |= !dropFailed();
                close(reason);
            });
            return;
        }
        survivors = (rules.ranker().isPresent() && !allFailed)
                ? rules.ranker().get().closingRanking(alive, cases())
                : rankAlive();
        if (spec.kind() == RaceKind.FINAL && blocksDone < order.planned()) {
            // The runs have ended before all finalists came through the risky instances.
            survivors = failures.workingOnRiskyFirst(survivors);
        }
        recorder.close(survivors, reason);
    }

    private void record(StepDecision decision) {
        record(decision, OptionalDouble.empty());
    }

    private void record(StepDecision decision, OptionalDouble p) {
        List<Case> cases = cases();
        recorder.step(rankAlive(), cases, Math.max(cases.size(), casesReached), decision, p);
    }

    private List<Configuration> rankAlive() {
        return rules.ranker().isPresent()
                ? rules.ranker().get().ranking(alive, cases())
                : ranking.byEvidence(alive, cases(), casesAhead());
    }

    /**
     * The cases after the finished blocks on which some survivors may have run: an elite's earlier cases, or an
     * unfinished step.
     */
    private List<Case> casesAhead() {
        return order.cases(blocksDone, Math.max(blocksDone, Math.max(blocksBegun, order.planned())));
    }
}
