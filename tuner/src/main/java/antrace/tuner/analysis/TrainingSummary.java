package antrace.tuner.analysis;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.run.Case;
import antrace.tuner.run.Run;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the training runs show of each configuration. */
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
     * @param worseBy by how many percent the configuration is worse than the winner, as far as {@link Excesses} can tell. Never below 0, since a few lucky runs do not outweigh the search's own comparison
     * @param reason the final state in words, with the race and the test that led to it
     */
    public record ConfigurationSummary(int id, List<Run> runs, double worseBy, FinalState state, String reason) {
        public long firstRun() {
            return runs.get(0).position();
        }
    }

    private final History history;
    private final Map<Integer, ConfigurationSummary> tried = new TreeMap<>();
    private final Map<Case, Integer> cases = new HashMap<>();
    private final Excesses excesses;

    public TrainingSummary(History history) {
        this.history = history;
        List<Run> runs = history.fullTrainingRuns();
        runs.forEach(run -> cases.putIfAbsent(run.on(), cases.size() + 1));
        this.excesses = new Excesses(history);
        Map<Integer, Map.Entry<FinalState, String>> finalStates = finalStates();
        runs.stream().collect(Collectors.groupingBy(Run::configuration)).forEach((id, own) -> {
            Map.Entry<FinalState, String> state = finalStates.getOrDefault(
                    id, Map.entry(FinalState.OUTRANKED, history.finished() ? "outranked" : "still racing"));
            double worseBy = Math.max(0, excesses.percent(excesses.of(id)));
            tried.put(id, new ConfigurationSummary(id, own, worseBy, state.getKey(), state.getValue()));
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
                        .thenComparingDouble(ConfigurationSummary::worseBy))
                .toList();
    }

    public Excesses excesses() {
        return excesses;
    }

    /** A case's number. Cases are numbered from 1, in the order in which they were first run. */
    public int number(Case on) {
        return cases.getOrDefault(on, 0);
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
