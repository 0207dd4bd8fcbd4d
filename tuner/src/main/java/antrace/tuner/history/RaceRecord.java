package antrace.tuner.history;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What happened in one race.
 *
 * @param ending why it stopped, in words
 */
public record RaceRecord(
        int number, RaceKind kind, boolean softRestart, String ending, List<Entrant> entrants, List<Step> steps) {
    public static final int MOST_ELITES = 20;
    /**
     * A configuration in the race, and how it fared.
     *
     * @param parent the elite that it was sampled around, or 0
     * @param droppedAfter the number of the step that dropped it, or 0
     * @param place its rank among those left at the end, from 1, or 0
     */
    public record Entrant(int configuration, boolean elite, int parent, int droppedAfter, int place) {}

    /**
     * The state after some more cases were run, and perhaps tested.
     *
     * @param number counted from 1
     * @param cases how many the race has run so far
     * @param runs all training runs so far
     * @param alive after the test
     * @param bestMean over the race's cases, if it has had any
     */
    public record Step(
            int number,
            int cases,
            long runs,
            int alive,
            int best,
            OptionalDouble bestMean,
            StepDecision decision,
            OptionalDouble p) {}

    public String name() {
        return switch (kind) {
            case GENERATION -> "Generation " + number;
            case ROUND -> "Round " + number;
            case ITERATION, FINAL, RANDOM -> "Race " + number;
        };
    }

    public List<Integer> droppedAfter(Step step) {
        return entrants.stream()
                .filter(entrant -> entrant.droppedAfter == step.number)
                .map(Entrant::configuration)
                .toList();
    }

    /** Best first. */
    public List<Integer> survivors() {
        return entrants.stream()
                .filter(entrant -> entrant.place > 0)
                .sorted(Comparator.comparingInt(Entrant::place))
                .map(Entrant::configuration)
                .toList();
    }

    /** The winner, and after it those that the last iteration and any final races left, unless they failed since. */
    public static List<Integer> elites(int winner, List<RaceRecord> races) {
        Set<Integer> elites = new LinkedHashSet<>(List.of(winner));
        Set<Integer> failed = new HashSet<>();
        for (int i = races.size() - 1; i >= 0; i--) {
            RaceRecord race = races.get(i);
            race.survivors().stream()
                    .filter(id -> !failed.contains(id))
                    // A round keeps even its worst.
                    .limit(race.kind == RaceKind.ROUND ? 1 : MOST_ELITES)
                    .forEach(elites::add);
            if (race.kind != RaceKind.FINAL) {
                break;
            }
            race.steps.stream()
                    .filter(step -> step.decision == StepDecision.FAILED)
                    .forEach(step -> failed.addAll(race.droppedAfter(step)));
        }
        return elites.stream().limit(MOST_ELITES).toList();
    }

    public long elites() {
        return entrants.stream().filter(Entrant::elite).count();
    }
}
