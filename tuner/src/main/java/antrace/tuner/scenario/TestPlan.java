package antrace.tuner.scenario;

import antrace.core.space.Configuration;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceRecord;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which configurations are compared with the default on the test instances, and with how many runs on each.
 *
 * @param fewestRepetitions how far a deadline may lower the repetitions
 * @param elites how many of the best configurations are tested, counting the winner
 * @param iterationElites whether the best {@code elites} survivors of each iteration are tested too
 * @param given the configurations that {@code tuner test} compares; empty in a tuning
 */
public record TestPlan(
        int repetitions, int fewestRepetitions, int elites, boolean iterationElites, List<Configuration> given) {
    public TestPlan(int repetitions, int elites, boolean iterationElites) {
        this(repetitions, repetitions, elites, iterationElites, List.of());
    }

    /**
     * The ids of the configurations to test: the winner, the default, any front, and any further elites that the scenario asks
     * for.
     */
    public List<Integer> configurations(int winner, List<Integer> front, List<RaceRecord> races) {
        return Stream.of(
                        Stream.of(winner, History.DEFAULT),
                        front.stream(),
                        RaceRecord.elites(winner, races).stream().limit(elites),
                        races.stream()
                                .filter(race -> iterationElites)
                                .flatMap(race -> race.survivors().stream().limit(elites)))
                .flatMap(ids -> ids)
                .distinct()
                .toList();
    }
}
