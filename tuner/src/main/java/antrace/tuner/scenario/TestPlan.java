package antrace.tuner.scenario;

import antrace.core.collect.Lists;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceRecord;
import java.util.List;

/**
 * Which configurations are compared with the default on the test instances.
 *
 * @param fewestRepetitions how far a deadline may lower the runs on each instance
 * @param elites how many of the best configurations are tested, counting the winner
 * @param iterationElites whether the best {@code elites} survivors of each iteration are tested too
 */
public record TestPlan(int fewestRepetitions, int elites, boolean iterationElites) {
    public static final TestPlan WINNER = new TestPlan(1, 1, false);

    /**
     * The ids of the configurations to test: the winner, the default, any front, and any further elites that the scenario asks
     * for.
     */
    public List<Integer> configurations(int winner, List<Integer> front, List<RaceRecord> races) {
        List<RaceRecord> iterations = iterationElites ? races : List.of();
        List<Integer> best =
                RaceRecord.elites(winner, races).stream().limit(elites).toList();
        List<Integer> earlier = Lists.flatMap(
                iterations, race -> race.survivors().stream().limit(elites).toList());
        return Lists.distinct(Lists.concat(List.of(winner, History.DEFAULT), front, best, earlier));
    }
}
