package antrace.tuner.search.guided;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Status;
import antrace.tuner.search.CostEvaluator;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Trial;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeEvidenceTest {
    private static final ParameterSpace SPACE = new ParameterSpace("", List.of(SimulatedSolver.MODE), List.of());
    private static final Configuration DEFAULT = SPACE.defaults();
    private static final Configuration FINALIST = SPACE.parse(Map.of("mode", "b"));
    private static final List<Case> CASES =
            IntStream.rangeClosed(1, 12).mapToObj(i -> new Case(i, i)).toList();

    private final RunHistory history =
            new RunHistory(Goal.RUN_TIME, CostEvaluator.NONE, c -> c.equals(DEFAULT) ? 1 : 2);

    /** The default takes 10 s. */
    @ParameterizedTest
    @CsvSource({
        "1, 19, true",
        "1, 21, false",
        "0.999, 10, true",
        "0.99, 10, false",
        "0.99, 8, true",
        "0.9, 5, true",
        "0.7, 0.01, false",
        "0, 1, false"
    })
    void theOddsAndTheTotalsMakeUpForEachOtherWithinLimits(double chance, double seconds, boolean isQuicker) {
        for (Case on : CASES) {
            history.add(new Trial(DEFAULT, on), Outcome.of(10, 10));
            history.add(new Trial(FINALIST, on), Outcome.of(seconds, seconds));
        }
        assertThat(isQuicker(chance)).isEqualTo(isQuicker);
    }

    /** The default was capped ten times and the finalist four times. In the race, one run of each went on. */
    @Test
    void oneLongRunDoesNotStandForAllCappedOnes() {
        Outcome capped = Outcome.of(Status.CAPPED, 10, 10);
        for (int i = 0; i < 10; i++) {
            history.add(new Trial(DEFAULT, CASES.get(i)), capped);
            history.add(new Trial(FINALIST, CASES.get(i)), i < 4 ? capped : Outcome.of(1, 1));
        }
        history.add(new Trial(DEFAULT, CASES.get(10)), Outcome.of(60, 60));
        history.add(new Trial(FINALIST, CASES.get(10)), Outcome.of(Status.TIMEOUT, 3000, 300));

        assertThat(isQuicker(1)).isTrue();
    }

    private boolean isQuicker(double chance) {
        return new TimeEvidence(history, finalist -> chance, CASES.subList(0, 10))
                .isQuicker(FINALIST, DEFAULT, CASES.subList(10, 12));
    }
}
