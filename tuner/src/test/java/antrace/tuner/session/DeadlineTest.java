package antrace.tuner.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
        Deadline deadline = new Deadline(() -> now, 30, 2);
        deadline.note(true, defaultSeconds);
        IntStream.range(0, 1000).forEach(run -> deadline.note(false, 1));
        deadline.read(1000, 0);
        // The first batch is slow, since it starts the target.
        now = 50;
        deadline.read(1000, 10);
        now = 70;
        assertThat((double) deadline.read(1000, 30).runsLeft()).isCloseTo(searchEnd - 21.5 - now, within(1.0));
    }

    @Test
    void aSlowStartDoesNotPassForThePace() {
        Deadline deadline = new Deadline(() -> now, 0, 2);
        deadline.read(100, 0);
        deadline.note(false, 0.5);
        now = 46.5;
        assertThat(deadline.read(100, 3).runsLeft()).isEqualTo(100);
    }

    @Test
    void aLongTestLeavesTheSearchHalfOfTheTime() {
        Deadline deadline = new Deadline(() -> now, 5000, 2);
        deadline.read(100, 0);
        now = 30;
        assertThat(deadline.read(100, 30).runsLeft()).isEqualTo(20);
        now = 51;
        assertThat(deadline.read(100, 50).runsLeft()).isZero();
    }
}
