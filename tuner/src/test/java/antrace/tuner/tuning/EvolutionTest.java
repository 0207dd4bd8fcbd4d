package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.expression.Condition;
import antrace.core.random.Rng;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceKind;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EvolutionTest extends Folders {
    @Test
    void endsMuchNearerTheOptimumThanRandomSearch() throws IOException {
        double evolved = 0;
        double random = 0;
        for (int seed = 1; seed <= 12; seed++) {
            evolved += regret(Strategy.EVOLVE, seed);
            random += regret(Strategy.RANDOM, seed);
        }
        assertThat(evolved).isLessThan(0.5 * random);
    }

    @Test
    void eachGenerationRunsWholeOnANewCaseWithItsSurvivors() throws IOException {
        Bowl bowl = evolving();
        bowl.budget = Budget.runs(400);
        History history = bowl.search();
        List<RaceRecord> generations =
                history.races().stream().filter(race -> race.kind().isShort()).toList();
        List<Run> runs = history.runs(Phase.TRAIN);

        assertThat(generations).hasSize(17);
        assertThat(history.races().get(17).kind()).isEqualTo(RaceKind.FINAL);
        Set<Case> seen = new HashSet<>();
        for (int i = 0; i < generations.size(); i++) {
            List<Run> own = runs.subList(20 * i, 20 * i + 20);
            assertThat(own.stream().map(Run::on).distinct()).hasSize(1);
            assertThat(seen.add(own.get(0).on())).isTrue();
            assertThat(own.stream().map(Run::configuration))
                    .doesNotHaveDuplicates()
                    .containsAll(
                            i == 0
                                    ? List.of(History.DEFAULT)
                                    : generations.get(i - 1).survivors().subList(0, 4));
        }
    }

    @Test
    void aLuckyRunDoesNotRule() throws IOException {
        for (int seed = 1; seed <= 8; seed++) {
            Bowl bowl = evolving();
            bowl.seed = seed;
            bowl.luck = 0.02;
            bowl.budget = Budget.runs(600);
            History history = bowl.search();

            assertThat(history.runs()).anyMatch(run -> run.cost() < 0);
            assertThat(Bowl.regret(history.values(history.best()))).isLessThan(1.5);
        }
    }

    @Property(seed = "1", tries = 40)
    void noForbiddenOrOutOfRangeConfigurationIsRun(@ForAll long seed) throws IOException {
        Bowl bowl = evolving();
        bowl.seed = seed;
        bowl.evolve = Bowl.randomEvolution(new Rng(seed));
        // The optimum is forbidden, so that selection presses against the clauses.
        bowl.space = new ParameterSpace(
                "",
                List.of(
                        Bowl.X,
                        Bowl.Y,
                        Bowl.MODE,
                        Bowl.DEPTH,
                        Parameter.real("rate", 1e-3, 1e-9, 1).tunedLog(1e-9, 1.0),
                        Parameter.ordinal("size", "s", List.of("s", "m", "l"))),
                List.of(Condition.parse("x < 0.5 & y > 0.3"), Condition.parse("mode == 'b' & depth > 8")));
        bowl.search();

        assertThat(bowl.calls).isNotEmpty().allSatisfy(call -> {
            assertThat(bowl.space.violated(call.configuration())).isEmpty();
            assertThat(call.configuration().isActive(Bowl.DEPTH))
                    .isEqualTo(call.configuration().get(Bowl.MODE).equals("b"));
            assertThat((Double) call.configuration().values().get("rate")).isBetween(1e-9, 1.0);
        });
        // On a linear scale, hardly any would lie here.
        assertThat(bowl.calls)
                .anyMatch(call -> (Double) call.configuration().values().get("rate") < 1e-4);
    }

    @Test
    void anInitialConfigurationRunsUnroundedAndCanWin() throws IOException {
        Bowl bowl = evolving();
        bowl.noise = 0;
        bowl.initial = List.of(bowl.space.parse(Map.of("x", "0.300000001", "y", "0.7", "mode", "b", "depth", "12")));
        History history = bowl.search();

        assertThat(history.values(history.best())).containsEntry("x", 0.300000001);
    }

    @Test
    void othersInTheSameJvmChangeNothing() throws IOException {
        History alone = evolving().tune(folder());
        List<Path> folders = List.of(folder(), folder(), folder());

        assertThat(folders.stream()
                        .map(path -> CompletableFuture.supplyAsync(
                                () -> evolving().tune(path), task -> new Thread(task).start()))
                        .toList())
                .allSatisfy(other -> assertThat(other.join()).isEqualTo(alone));
    }

    private double regret(Strategy strategy, long seed) throws IOException {
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        bowl.seed = seed;
        bowl.budget = Budget.runs(500);
        History history = bowl.search();
        return Bowl.regret(history.values(history.best()));
    }

    private static Bowl evolving() {
        Bowl bowl = new Bowl();
        bowl.strategy = Strategy.EVOLVE;
        return bowl;
    }
}
