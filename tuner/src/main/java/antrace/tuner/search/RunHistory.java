package antrace.tuner.search;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Status;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * The results that a search has been told so far. During a resume the store also holds later results, which the search
 * must not see before it asks for them.
 */
public final class RunHistory {
    private final Goal goal;
    private final CostEvaluator evaluator;
    private final ToIntFunction<Configuration> ids;
    private final Map<Trial, Outcome> outcomes = new LinkedHashMap<>();
    /** Short runs are kept apart: they serve only the surrogate models, and their failures rule no configuration out. */
    private final Map<Trial, Outcome> shortOutcomes = new LinkedHashMap<>();

    private final Set<Trial> awaitingEvaluator = new HashSet<>();
    private final Map<Configuration, Set<Case>> failures = new HashMap<>();
    private final Set<Case> passed = new HashSet<>();
    private final Set<Configuration> capped = new HashSet<>();
    private final FailuresByInstance byInstance = new FailuresByInstance();

    private boolean cappingRulesOut = true;

    public RunHistory(Goal goal, CostEvaluator evaluator, ToIntFunction<Configuration> ids) {
        this.goal = goal;
        this.evaluator = evaluator;
        this.ids = ids;
    }

    public Goal goal() {
        return goal;
    }

    /** The configuration's number in reports. The first call for a configuration assigns it the next free number. */
    public int id(Configuration configuration) {
        return ids.applyAsInt(configuration);
    }

    /** Whether the search has been told this trial's result, so that asking for it again is free. */
    public boolean has(Trial trial) {
        return outcomesLike(trial).containsKey(trial);
    }

    /** The short trials that have results, in the order in which the search was told them. */
    public Set<Trial> shortTrials() {
        return Collections.unmodifiableSet(shortOutcomes.keySet());
    }

    /** The full trials that have results, in the order in which the search was told them. */
    public Set<Trial> trials() {
        return Collections.unmodifiableSet(outcomes.keySet());
    }

    public boolean hasAll(Configuration configuration, List<Case> cases) {
        return cases.stream().allMatch(on -> has(new Trial(configuration, on)));
    }

    /** The trials that these configurations still lack on these cases, ordered by case. */
    public List<Trial> missing(List<Configuration> configurations, List<Case> cases) {
        return Lists.filter(Trial.all(configurations, cases), trial -> !has(trial));
    }

    public Outcome outcome(Trial trial) {
        return requireNonNull(outcomesLike(trial).get(trial), () -> "This trial has no result: " + trial);
    }

    /**
     * The configurations' costs on one case, negated if need be so that less is better. A run that failed or was
     * rejected costs infinity.
     */
    public double[] costs(List<Configuration> configurations, Case on) {
        evaluate(configurations, on);
        double[] costs = new double[configurations.size()];
        for (int i = 0; i < costs.length; i++) {
            Outcome outcome = outcome(new Trial(configurations.get(i), on));
            costs[i] = outcome.lacksCost() ? Double.POSITIVE_INFINITY : goal.oriented(outcome.cost());
        }
        return costs;
    }

    /**
     * The costs, with a row for each case and a column for each configuration. Statistical tests need finite numbers,
     * so a failed run gets a finite cost above all others in its row.
     */
    public double[][] costMatrix(List<Configuration> configurations, List<Case> cases) {
        return cases.stream().map(on -> finite(costs(configurations, on))).toArray(double[][]::new);
    }

    /**
     * Lets the target's evaluator, if there is one, compute the costs of these configurations on this case. Does
     * nothing if the evaluator has already seen each of those runs.
     */
    public void evaluate(List<Configuration> configurations, Case on) {
        if (awaitingEvaluator.isEmpty()
                || configurations.stream().noneMatch(c -> awaitingEvaluator.contains(new Trial(c, on)))) {
            return;
        }
        List<Trial> trials =
                Lists.filter(Trial.all(configurations, List.of(on)), trial -> evaluator.givesCostOf(outcome(trial)));
        List<Double> costs = evaluator.costs(trials);
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            awaitingEvaluator.remove(trial);
            put(trial, Outcome.of(costs.get(i), outcome(trial).seconds()));
        }
    }

    /** An evaluator's costs are relative to the runs that it compares, so it sees all these runs on a case together. */
    public void evaluateByCase(List<Trial> trials) {
        trials.stream()
                .collect(Collectors.groupingBy(
                        Trial::on, LinkedHashMap::new, Collectors.mapping(Trial::configuration, Collectors.toList())))
                .forEach((on, configurations) -> evaluate(configurations, on));
    }

    /** The cases on which the configuration failed or was rejected, earliest first. */
    public Set<Case> failures(Configuration configuration) {
        return failures.getOrDefault(configuration, Set.of());
    }

    public FailuresByInstance failuresByInstance() {
        return byInstance;
    }

    /** Whether one of the configuration's full runs has ended with a cost. */
    public boolean hasWorked(Configuration configuration) {
        return byInstance.hasWorked(configuration);
    }

    public boolean hasEvaluator() {
        return evaluator.givesCostOf(Outcome.of(0, 0));
    }

    public boolean hasFailures() {
        return !failures.isEmpty();
    }

    /** Whether capping has put the configuration out, so that it must not race again. */
    public boolean isCappedOut(Configuration configuration) {
        return cappingRulesOut && capped.contains(configuration);
    }

    /** Whether the trial has run, and its cost is only a lower bound or an estimate. */
    public boolean wasCapped(Trial trial) {
        return has(trial) && outcome(trial).status() == Status.CAPPED;
    }

    /** For a search that caps good configurations too, and itself takes care that a capped run counts in nobody's favour. */
    public void keepCappedConfigurations() {
        cappingRulesOut = false;
    }

    /** This case or, if one of these configurations was capped on it, the first with a higher seed on which none was. */
    public Case uncapped(List<Configuration> configurations, Case on) {
        return configurations.stream().anyMatch(configuration -> wasCapped(new Trial(configuration, on)))
                ? uncapped(configurations, new Case(on.instance(), on.seed() % (Integer.MAX_VALUE - 1) + 1))
                : on;
    }

    /** Whether some configuration has run on this case without failing. */
    public boolean hasSuccessOn(Case on) {
        return passed.contains(on);
    }

    /** Adds one result. The session calls this before it tells the search that result. */
    public void add(Trial trial, Outcome outcome) {
        if (trial.on().isShort()) {
            shortOutcomes.put(trial, outcome);
        } else if (evaluator.givesCostOf(outcome)) {
            // Discard the cost. A stored run has the evaluator's newest cost, which may come from a comparison that the
            // resumed search has yet to make.
            outcomes.put(trial, Outcome.of(Status.DONE, Double.NaN, outcome.seconds()));
            awaitingEvaluator.add(trial);
        } else {
            put(trial, outcome);
        }
    }

    private Map<Trial, Outcome> outcomesLike(Trial trial) {
        return trial.on().isShort() ? shortOutcomes : outcomes;
    }

    private void put(Trial trial, Outcome outcome) {
        outcomes.put(trial, outcome);
        if (outcome.lacksCost()) {
            failures.computeIfAbsent(trial.configuration(), c -> new LinkedHashSet<>())
                    .add(trial.on());
            byInstance.addFailure(trial);
        } else if (outcome.status() == Status.CAPPED) {
            capped.add(trial.configuration());
        } else {
            passed.add(trial.on());
            byInstance.addSuccess(trial);
        }
    }

    private double[] finite(double[] row) {
        if (!hasFailures()) {
            return row;
        }
        double highest = Arrays.stream(row).filter(Double::isFinite).max().orElse(0);
        return Arrays.stream(row)
                .map(cost -> Math.min(cost, highest + Math.abs(highest) + 1))
                .toArray();
    }
}
