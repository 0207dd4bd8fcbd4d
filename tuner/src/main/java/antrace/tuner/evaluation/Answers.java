package antrace.tuner.evaluation;

import static java.util.Objects.requireNonNull;

import antrace.solver.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.history.Goal;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.Status;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a search has been told so far. On a resume the store holds more, which the search must not see early. */
public final class Answers {
    private final Goal goal;
    private final Judgements judgements;
    private final Map<Request, Outcome> outcomes = new HashMap<>();
    private final Set<Request> unjudged = new HashSet<>();
    private final Map<Configuration, Set<Case>> failures = new HashMap<>();
    private final Set<Case> passed = new HashSet<>();
    private final Set<Configuration> capped = new HashSet<>();

    Answers(Goal goal, Judgements judgements) {
        this.goal = goal;
        this.judgements = judgements;
    }

    public Goal goal() {
        return goal;
    }

    /** Whether the search has had this run before, so that asking again is free. */
    public boolean knows(Request request) {
        return outcomes.containsKey(request);
    }

    public Status status(Request request) {
        return outcome(request).status();
    }

    public boolean lacksCost(Request request) {
        return outcome(request).lacksCost();
    }

    public double seconds(Request request) {
        return outcome(request).seconds();
    }

    /** Turned so that less is better, and infinite for a run that failed or was rejected. */
    public double[] costs(List<Configuration> configurations, Case on) {
        settle(configurations, on);
        double[] costs = new double[configurations.size()];
        for (int i = 0; i < costs.length; i++) {
            Outcome outcome = outcome(new Request(configurations.get(i), on));
            costs[i] = outcome.lacksCost() ? Double.POSITIVE_INFINITY : goal.oriented(outcome.cost());
        }
        return costs;
    }

    /** One of {@link #costs} as the target would report it. */
    public double reported(double cost) {
        return goal.oriented(cost);
    }

    /** Has the target's judge, if there is one, compare these runs, unless it has seen each of them before. */
    public void settle(List<Configuration> configurations, Case on) {
        if (unjudged.isEmpty() || configurations.stream().noneMatch(c -> unjudged.contains(new Request(c, on)))) {
            return;
        }
        List<Request> runs = Request.all(configurations, List.of(on)).stream()
                .filter(run -> judgements.cover(outcome(run)))
                .toList();
        List<Double> costs = judgements.of(runs);
        for (int i = 0; i < runs.size(); i++) {
            unjudged.remove(runs.get(i));
            accept(runs.get(i), Outcome.of(costs.get(i), seconds(runs.get(i))));
        }
    }

    /** The cases on which it failed or was rejected, earliest first. */
    public Set<Case> failures(Configuration configuration) {
        return failures.getOrDefault(configuration, Set.of());
    }

    /** If so, one of its costs is only a bound, and it must not race again. */
    public boolean wasCapped(Configuration configuration) {
        return capped.contains(configuration);
    }

    public boolean hasFailures() {
        return !failures.isEmpty();
    }

    /** Whether some configuration has got through this case. */
    public boolean isPassed(Case on) {
        return passed.contains(on);
    }

    void add(Request request, Outcome outcome) {
        if (judgements.cover(outcome)) {
            // The store has the newest cost, which may come from a later comparison.
            outcomes.put(request, Outcome.of(Status.DONE, Double.NaN, outcome.seconds()));
            unjudged.add(request);
        } else {
            accept(request, outcome);
        }
    }

    private void accept(Request request, Outcome outcome) {
        outcomes.put(request, outcome);
        if (outcome.lacksCost()) {
            failures.computeIfAbsent(request.configuration(), c -> new LinkedHashSet<>())
                    .add(request.on());
        } else if (outcome.status() == Status.CAPPED) {
            capped.add(request.configuration());
        } else {
            passed.add(request.on());
        }
    }

    private Outcome outcome(Request request) {
        return requireNonNull(outcomes.get(request), () -> "Not evaluated: " + request);
    }
}
