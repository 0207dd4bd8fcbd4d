package antrace.tuner.analysis;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.Case;
import antrace.tuner.history.Goal;
import antrace.tuner.history.History;
import antrace.tuner.history.Phase;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.history.Run;
import antrace.tuner.history.Status;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the training runs show of each configuration. Costs differ in scale between cases, so each is compared with the
 * winner on the cases that both ran.
 */
public final class TrainingSummary {
    /** How a configuration's part in the search ended. */
    public enum Fate {
        WINNER("winner"),
        ELITE("elite"),
        TEST("dropped by a test"),
        OUTRANKED("outranked"),
        CAPPED("capped"),
        FAILED("failed");

        private final String label;

        Fate(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    /**
     * One configuration.
     *
     * @param excess by how many percent it is worse than the winner; NaN if they share no case
     * @param shared how many cases that rests on
     * @param reason its fate in full
     */
    public record Tried(int id, List<Run> runs, double excess, int shared, Fate fate, String reason) {
        public long firstRun() {
            return runs.get(0).position();
        }
    }

    private final History history;
    private final Map<Integer, Tried> tried = new TreeMap<>();
    private final Map<Case, Integer> cases = new HashMap<>();

    public TrainingSummary(History history) {
        this.history = history;
        List<Run> runs = history.runs(Phase.TRAIN);
        runs.forEach(run -> cases.putIfAbsent(run.on(), cases.size() + 1));
        Map<Case, Double> winner = runs.stream()
                .filter(run -> run.configuration() == history.best() && isMeasured(run))
                .collect(Collectors.toMap(Run::on, Run::cost));
        Map<Integer, Map.Entry<Fate, String>> fates = fates();
        runs.stream().collect(Collectors.groupingBy(Run::configuration)).forEach((id, own) -> {
            List<Run> shared = own.stream()
                    .filter(run -> isMeasured(run) && winner.containsKey(run.on()))
                    .toList();
            Map.Entry<Fate, String> fate = fates.getOrDefault(
                    id, Map.entry(Fate.OUTRANKED, history.finished() ? "outranked" : "still racing"));
            tried.put(id, new Tried(id, own, excess(shared, winner), shared.size(), fate.getKey(), fate.getValue()));
        });
    }

    /** In the order of their numbers. */
    public List<Tried> all() {
        return List.copyOf(tried.values());
    }

    public Optional<Tried> of(int configuration) {
        return Optional.ofNullable(tried.get(configuration));
    }

    /** The winner and the elites, and then those that lasted longest. */
    public List<Tried> byMerit() {
        List<Integer> elites = history.elites();
        return tried.values().stream()
                .sorted(Comparator.comparingInt(
                                (Tried one) -> elites.contains(one.id) ? elites.indexOf(one.id) : elites.size())
                        .thenComparingInt(one -> -one.runs.size())
                        .thenComparingDouble(Tried::excess))
                .toList();
    }

    /** Cases count from 1, in the order in which they were first run. */
    public int number(Case on) {
        return cases.getOrDefault(on, 0);
    }

    private static boolean isMeasured(Run run) {
        return !run.outcome().lacksCost() && run.status() != Status.CAPPED;
    }

    /** The mean of the percentages, but for run times and costs around zero, the percentage of the means. */
    private double excess(List<Run> shared, Map<Case, Double> winner) {
        Goal goal = history.definition().goal();
        double[] base = shared.stream()
                .mapToDouble(run -> winner.getOrDefault(run.on(), 0.0))
                .toArray();
        double[] scales = goal.scales(base);
        return IntStream.range(0, base.length)
                .mapToDouble(i -> 100 * goal.oriented(shared.get(i).cost() - base[i]) / scales[i])
                .average()
                .orElse(Double.NaN);
    }

    private Map<Integer, Map.Entry<Fate, String>> fates() {
        Map<Integer, Map.Entry<Fate, String>> fates = new HashMap<>();
        for (RaceRecord race : history.races()) {
            String where = " in " + race.name().toLowerCase(Locale.ROOT);
            for (RaceRecord.Entrant entrant : race.entrants()) {
                fates.put(
                        entrant.configuration(),
                        entrant.droppedAfter() == 0
                                        || entrant.droppedAfter() > race.steps().size()
                                ? Map.entry(Fate.OUTRANKED, "last ranked " + entrant.place() + where)
                                : dropped(race.steps().get(entrant.droppedAfter() - 1), where));
            }
        }
        history.elites().forEach(id -> fates.put(id, Map.entry(Fate.ELITE, "elite")));
        fates.put(history.best(), Map.entry(Fate.WINNER, history.finished() ? "winner" : "best so far"));
        return fates;
    }

    private static Map.Entry<Fate, String> dropped(RaceRecord.Step step, String where) {
        String when = where + " after " + Words.count(step.cases(), "case");
        return switch (step.decision()) {
            case FAILED -> Map.entry(Fate.FAILED, "failed" + when);
            case CAPPED -> Map.entry(Fate.CAPPED, "capped" + when);
            case BUDGET -> Map.entry(Fate.OUTRANKED, "left out for lack of budget" + when);
            default ->
                Map.entry(
                        Fate.TEST,
                        "dropped" + when + " (" + step.decision()
                                + step.p().stream()
                                        .mapToObj(p -> ", p " + Numbers.format(p, 2))
                                        .collect(joining()) + ")");
        };
    }
}
