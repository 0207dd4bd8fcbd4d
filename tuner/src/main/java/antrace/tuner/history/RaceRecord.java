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
 * @param ending why the race stopped, in words
 */
public record RaceRecord(
        int number, RaceKind kind, boolean softRestart, String ending, List<Entrant> entrants, List<Step> steps) {
    public static final int MOST_ELITES = 20;
    /**
     * A configuration in the race, and how it fared.
     *
     * @param parent the id of the elite around which the configuration was sampled; 0 if there is none
     * @param droppedAfter the number of the step that dropped the configuration; 0 if it was not dropped
     * @param place the configuration's rank among the survivors at the end, from 1; 0 if it did not survive
     */
    public record Entrant(int configuration, boolean elite, int parent, int droppedAfter, int place) {}

    /**
     * The state of the race after it has run on some more cases, and perhaps made a statistical test.
     *
     * @param number counted from 1
     * @param cases the number of cases on which the race has run so far
     * @param runs the number of training runs so far in the whole tuning
     * @param alive the number of configurations that are left after the test
     * @param bestMean the best configuration's mean cost over the race's cases; empty if it has no cost yet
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

    /** The ids of the configurations that were left at the end, best first. */
    public List<Integer> survivors() {
        return entrants.stream()
                .filter(entrant -> entrant.place > 0)
                .sorted(Comparator.comparingInt(Entrant::place))
                .map(Entrant::configuration)
                .toList();
    }

    /**
     * The ids of the winner and then of the survivors of the last iteration and of any final races after it. A survivor
     * that failed in a later final race is left out.
     */
    public static List<Integer> elites(int winner, List<RaceRecord> races) {
        Set<Integer> elites = new LinkedHashSet<>(List.of(winner));
        Set<Integer> failed = new HashSet<>();
        for (int i = races.size() - 1; i >= 0; i--) {
            RaceRecord race = races.get(i);
            race.survivors().stream()
                    .filter(id -> !failed.contains(id))
                    // No test drops the poor entrants of a round, so only its best counts as an elite.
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
