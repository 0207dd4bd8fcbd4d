package antrace.tuner.store;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Sql;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedStoreTest extends Workshop {
    private Path tuned() throws IOException {
        script("solver", LOG + BOWL);
        Path scenario = scenario("", X, "strategy: classic");
        result(scenario, "--budget", 60);
        return scenario;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE runs SET status = 'dome' WHERE id = 3",
                "UPDATE runs SET cost = '1x7' WHERE id = 3",
                "UPDATE runs SET cost = NULL WHERE id = 3",
                "UPDATE runs SET instance = 77 WHERE id = 3",
                "UPDATE runs SET measures = '{\"wall' WHERE id = 3",
                "UPDATE runs SET measures = '{\"wall\": \"x\"}' WHERE id = 3",
                "UPDATE configurations SET parameters = '{x:' WHERE id = 2",
                "DELETE FROM configurations WHERE id = 2",
                "UPDATE instances SET phase = 'trein' WHERE id = 2",
                "UPDATE budgets SET runs = NULL",
                "DELETE FROM budgets",
                "DELETE FROM origin",
                "DROP TABLE incumbents",
                "DELETE FROM log",
                "DELETE FROM runs WHERE id = 5",
                "UPDATE steps SET test = 'Fridman'"
            })
    void damageIsCalledSoAndNothingIsOverwritten(String damage) throws Exception {
        Path scenario = tuned();
        Sql.run(out().resolve("tuning.db"), damage);
        String runs = Files.readString(out().resolve("runs.csv"));
        for (Tuner call : List.of(
                race(scenario),
                Tuner.call("status", out()),
                Tuner.call("report", out()),
                Tuner.call("explain", out()))) {
            assertThat(call.refusal()).contains("tuning.db", "damaged");
        }
        race(scenario, "--restart").output();
        assertThat(out().resolve("previous-1/runs.csv")).hasContent(runs);
    }

    @Test
    void anEmptyStoreIsCalledSoAndItsResultsAndItsLogAreMovedAside() throws IOException {
        Path scenario = tuned();
        String runs = Files.readString(out().resolve("runs.csv"));
        write("out/tuning.db", "");
        write("out/tuning.db-wal", "the newest runs");
        assertThat(Tuner.call("status", out()).refusal()).contains("the store is empty");
        assertThat(race(scenario, "--seed", 2).err()).contains("is empty", "previous-1");
        assertThat(out().resolve("previous-1/runs.csv")).hasContent(runs);
        assertThat(out().resolve("previous-1/tuning.db-wal")).hasContent("the newest runs");
    }
}
