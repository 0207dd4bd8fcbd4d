package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.space.ParameterSpace;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceKind;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.spec.Budget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A deterministic target with one instance, whose every run gives a configuration's true cost. */
class ExactCostsTest extends Folders {
    static Stream<Arguments> shapes() {
        return Stream.of(
                shape("a bowl", regret -> regret),
                shape("far from zero", regret -> 1e6 + regret),
                shape("negative", regret -> regret - 50),
                shape("over forty orders of magnitude", Math::exp),
                shape("rejected where it is poor", regret -> regret > 35 ? Double.POSITIVE_INFINITY : regret));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void theOptimumIsFoundToSeveralDigitsWithoutAFinalRace(String name, DoubleUnaryOperator ofRegret)
            throws IOException {
        Bowl bowl = exact(Budget.runs(60), ofRegret);
        History history = bowl.tune(folder());
        assertThat(Bowl.regret(history.values(history.best())) - 3).isLessThan(0.01);
        assertThat(history.runs(Phase.TRAIN)).hasSize(60);
        assertThat(history.races()).noneMatch(race -> race.kind() == RaceKind.FINAL);
        assertThat(history.best()).isEqualTo(lowest(history));
    }

    @Test
    void afterARaisedBudgetTheBestOfAllRunsWins() throws IOException {
        Path folder = folder();
        int first = exact(Budget.runs(20), regret -> regret).tune(folder).best();
        History history = exact(Budget.runs(50), regret -> regret).tune(folder);
        assertThat(history.best()).isEqualTo(lowest(history)).isNotEqualTo(first);
    }

    private static int lowest(History history) {
        return Collections.min(history.runs(Phase.TRAIN), Comparator.comparingDouble(run -> run.loss(Goal.MINIMIZE)))
                .configuration();
    }

    private static Bowl exact(Budget budget, DoubleUnaryOperator ofRegret) {
        Bowl bowl = Bowl.guided(1);
        bowl.space = new ParameterSpace("", List.of(Bowl.X, Bowl.Y), List.of());
        bowl.deterministic = true;
        bowl.training = 1;
        bowl.noise = 0;
        bowl.budget = budget;
        bowl.distortion = (cost, job) -> ofRegret.applyAsDouble(cost - 103);
        return bowl;
    }

    private static Arguments shape(String name, DoubleUnaryOperator ofRegret) {
        return Arguments.of(name, ofRegret);
    }
}
