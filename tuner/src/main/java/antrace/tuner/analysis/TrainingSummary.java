package antrace.tuner.analysis;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Run;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the training runs show of each configuration. Costs differ in scale between cases, so each configuration is
 * compared with the winner on the cases that both ran.
 */
public final class TrainingSummary {
    /** How a configuration's part in the search ended. */
    public enum FinalState {
        WINNER("winner"),
        ELITE("elite"),
        TEST("dropped by a test"),
        OUTRANKED("outranked"),
        CAPPED("capped"),
        FAILED("failed");

        private final String label;

        FinalState(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    /**
     * The training results of one configuration.
     *
     * @param excess by how many percent the configuration is worse than the winner; NaN if the two share no case
     * @param shared the number of cases on which the excess was measured
     * @param reason the final state in words, with the race and the test that led to it
     */
    public record ConfigurationSummary(
            int id, List<Run> runs, double excess, int shared, FinalState state, String reason) {
        public long firstRun() {
            return runs.get(0).position();
        }
    }

    private final History history;
    private final Map<Integer, ConfigurationSummary> tried = new TreeMap<>();
    private final Map<Case, Integer> cases = new HashMap<>();
    private final Map<Case, Double> winner;

    public TrainingSummary(History history) {
        this.history = history;
        List<Run> runs = history.fullTrainingRuns();
        runs.forEach(run -> cases.putIfAbsent(run.on(), cases.size() + 1));
        this.winner = runs.stream()
                .filter(run -> run.configuration() == history.best() && run.isMeasured())
                .collect(Collectors.toMap(Run::on, Run::cost));
        Map<Integer, Map.Entry<FinalState, String>> finalStates = finalStates();
        runs.stream().collect(Collectors.groupingBy(Run::configuration)).forEach((id, own) -> {
            List<Run> shared = shared(own);
            Map.Entry<FinalState, String> state = finalStates.getOrDefault(
                    id, Map.entry(FinalState.OUTRANKED, history.finished() ? "outranked" : "still racing"));
            double excess = shared.isEmpty()
                    ? Double.NaN
                    : excesses(shared).values().stream().collect(Collectors.averagingDouble(percent -> percent));
            tried.put(id, new ConfigurationSummary(id, own, excess, shared.size(), state.getKey(), state.getValue()));
        });
    }

    /** All configurations that have training runs, in the order of their ids. */
    public List<ConfigurationSummary> all() {
        return List.copyOf(tried.values());
    }

    public Optional<ConfigurationSummary> of(int configuration) {
        return Optional.ofNullable(tried.get(configuration));
    }

    /** All configurations: first the winner and the other elites, and then the rest, with the most runs first. */
    public List<ConfigurationSummary> byMerit() {
        List<Integer> elites = history.elites();
        return tried.values().stream()
                .sorted(Comparator.comparingInt((ConfigurationSummary one) ->
                                elites.contains(one.id) ? elites.indexOf(one.id) : elites.size())
                        .thenComparingInt(one -> -one.runs.size())
                        .thenComparingDouble(ConfigurationSummary::excess))
                .toList();
    }

    /** By how many percent a configuration is worse than the winner, on each case that both have run. */
    public Map<Case, Double> excesses(int configuration) {
        return excesses(shared(of(configuration).map(ConfigurationSummary::runs).orElse(List.of())));
    }

    /** A case's number. Cases are numbered from 1, in the order in which they were first run. */
    public int number(Case on) {
        return cases.getOrDefault(on, 0);
    }

    private List<Run> shared(List<Run> runs) {
        return Lists.filter(runs, run -> run.isMeasured() && winner.containsKey(run.on()));
    }

    /** The per-case differences from the winner, in percent. For run times, and for costs that reach zero or
     * change sign, the differences are taken in percent of the winner's mean absolute cost.
     */
    private Map<Case, Double> excesses(List<Run> shared) {
        Goal goal = history.info().goal();
        double[] base = Lists.doubles(shared, run -> winner.getOrDefault(run.on(), 0.0));
        double[] scales = goal.scales(base);
        Map<Case, Double> excesses = new LinkedHashMap<>();
        for (int i = 0; i < base.length; i++) {
            excesses.put(shared.get(i).on(), 100 * goal.oriented(shared.get(i).cost() - base[i]) / scales[i]);
        }
        return excesses;
    }

    private Map<Integer, Map.Entry<FinalState, String>> finalStates() {
        Map<Integer, Map.Entry<FinalState, String>> finalStates = new HashMap<>();
        for (RaceRecord race : history.races()) {
            String where = " in " + race.name().toLowerCase(Locale.ROOT);
            for (RaceRecord.Entrant entrant : race.entrants()) {
                finalStates.put(
                        entrant.configuration(),
                        entrant.droppedAfter() == 0
                                        || entrant.droppedAfter() > race.steps().size()
                                ? Map.entry(
                                        FinalState.OUTRANKED,
                                        (entrant.place() == 0 ? "not chosen" : "last ranked " + entrant.place())
                                                + where)
                                : dropped(race.steps().get(entrant.droppedAfter() - 1), where));
            }
        }
        history.elites().forEach(id -> finalStates.put(id, Map.entry(FinalState.ELITE, "elite")));
        finalStates.put(history.best(), Map.entry(FinalState.WINNER, history.finished() ? "winner" : "best so far"));
        return finalStates;
    }

    private static Map.Entry<FinalState, String> dropped(RaceRecord.Step step, String where) {
        String when = where + " after " + Words.count(step.cases(), "case");
        return switch (step.decision()) {
            case FAILED -> Map.entry(FinalState.FAILED, "failed" + when);
            case CAPPED -> Map.entry(FinalState.CAPPED, "capped" + when);
            case BUDGET -> Map.entry(FinalState.OUTRANKED, "left out for lack of budget" + when);
            default ->
                Map.entry(
                        FinalState.TEST,
                        "dropped" + when + " (" + step.decision()
                                + step.p().stream()
                                        .mapToObj(p -> ", p " + Numbers.format(p, 2))
                                        .collect(joining()) + ")");
        };
    }
}
