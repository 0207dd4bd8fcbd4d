package antrace.tuner.session;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Workshop;
import antrace.tuner.spec.Budget;
import antrace.tuner.store.StoreReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeadlineCommandTest extends Workshop {
    @ParameterizedTest
    @CsvSource({"90, 90", "90s, 90", "45min, 2700", "2h, 7200", "1h 30min, 5400", "1.5h, 5400", "'1:30:00', 5400"})
    void aDeadlineTakesUnits(String written, double seconds) throws IOException {
        script("solver", LOG + BOWL);

        result(scenario("", X), "--set", "budget.wall_seconds=" + written);

        assertThat(StoreReader.read(out().resolve("tuning.db")).budget().limits())
                .containsEntry(Budget.Unit.WALL_SECONDS, seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1:30", "2 weeks or so", "h"})
    void anUnclearTimeIsRefused(String written) throws IOException {
        script("solver", LOG + BOWL);

        assertThat(race(scenario("", X), "--set", "budget.wall_seconds=" + written)
                        .refusal())
                .contains("is not a time");
    }

    @Test
    void aDeadlineKeepsManyWorkersBusy() throws IOException {
        // Each run notes how many are under way.
        script("solver", LOG + "touch busy/$$; sleep 0.5; set -- busy/*; echo $# >> counts; rm busy/$$\n" + BOWL);
        Files.createDirectory(folder.resolve("busy"));
        List<Double> means = new ArrayList<>();
        for (String budget : List.of("{runs: 300}", "{runs: 300, wall_seconds: 1h}", "{wall_seconds: 12}")) {
            Files.deleteIfExists(folder.resolve("counts"));
            result(scenario("", X), "--set", "budget=" + budget, "--workers", 32, "--restart");
            means.add(Files.readAllLines(folder.resolve("counts")).stream()
                    .mapToInt(Integer::parseInt)
                    .average()
                    .orElseThrow());
        }

        assertThat(means).allMatch(mean -> mean > 0.6 * means.get(0));
    }
}
