package antrace.tuner.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.run.Outcome;
import antrace.tuner.run.Usage;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The estimate of a deadline, on a clock that the test moves. */
class DeadlineTest {
    private double now;

    @ParameterizedTest
    @CsvSource({"1, 925.0", "5, 775.0"})
    void timeIsLeftForTheTestAndMoreIfTheDefaultIsSlow(double defaultSeconds, double searchEnd) {
        Deadline deadline = deadline(1, 30, 1);
        deadline.note(true, Outcome.of(0, defaultSeconds));
        IntStream.range(0, 1000).forEach(run -> deadline.note(false, Outcome.of(0, 1)));
        deadline.read(1000, 0);
        // The first batch is slow, since it starts the target.
        now = 50;
        deadline.read(1000, 10);
        now = 70;
        assertThat((double) deadline.read(1000, 30).runsLeft()).isCloseTo(searchEnd - 21.5 - now, within(1.0));
    }

    @Test
    void aSlowStartDoesNotPassForThePace() {
        Deadline deadline = deadline(1, 0, 1);
        deadline.read(100, 0);
        deadline.note(false, Outcome.of(0, 0.5));
        now = 46.5;
        assertThat(deadline.read(100, 3).runsLeft()).isEqualTo(100);
    }

    @Test
    void aLongTestLeavesTheSearchHalfOfTheTime() {
        Deadline deadline = deadline(1, 5000, 1);
        deadline.read(100, 0);
        now = 30;
        assertThat(deadline.read(100, 30).runsLeft()).isEqualTo(20);
        now = 51;
        assertThat(deadline.read(100, 50).runsLeft()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.001, 6112", "1, 191"})
    void aPilotStandsForAllWorkersThatTheCoresCanKeepBusy(double cpuSeconds, long runs) {
        Deadline deadline = deadline(64, 0, 1);
        deadline.read(100, 0);
        deadline.note(
                false,
                Outcome.of(0, 1)
                        .with(new Usage(
                                OptionalDouble.empty(), OptionalDouble.of(cpuSeconds), OptionalDouble.empty())));
        now = 1;
        assertThat(deadline.read(100, 1).runsLeft()).isEqualTo(runs);
    }

    @ParameterizedTest
    @CsvSource({"Infinity, 10", "1000, 10", "40, 5", "5, 1"})
    void theUsualRepetitionsShrinkToFit(double limit, int repetitions) {
        Deadline deadline = deadline(1, 3, 10);
        deadline.note(true, Outcome.of(0, 1));

        assertThat(deadline.testRepetitions(limit)).isEqualTo(repetitions);
    }

    private Deadline deadline(int workers, int testInstances, int mostRepetitions) {
        return new Deadline(
                () -> now, new Pace(workers, 2), new Deadline.TestSize(testInstances, 1, mostRepetitions, 1));
    }
}
