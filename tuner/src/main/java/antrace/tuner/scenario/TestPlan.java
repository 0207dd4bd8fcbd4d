package antrace.tuner.scenario;

import antrace.tuner.history.History;
import antrace.tuner.history.RaceRecord;
import java.util.List;
import java.util.stream.Stream;

/**
 * Who meets the default on the test instances, and how often.
 *
 * @param elites how many, from the winner down
 * @param iterationElites whether as many of each iteration's survivors do too
 */
public record TestPlan(int repetitions, int elites, boolean iterationElites) {
    /** The numbers of the configurations to test: the winner, the default, and any further elites that the scenario asks for. */
    public List<Integer> configurations(int winner, List<RaceRecord> races) {
        return Stream.of(
                        Stream.of(winner, History.DEFAULT),
                        RaceRecord.elites(winner, races).stream().limit(elites),
                        races.stream()
                                .filter(race -> iterationElites)
                                .flatMap(race -> race.survivors().stream().limit(elites)))
                .flatMap(ids -> ids)
                .distinct()
                .toList();
    }
}
