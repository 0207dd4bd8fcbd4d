package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.random.Rng;
import antrace.core.text.InputException;
import antrace.tuner.Sql;
import antrace.tuner.history.History;
import antrace.tuner.history.Launch;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.search.catalog.Searches;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Strategy;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Store;
import antrace.tuner.store.StoreReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The log of a tuning only grows, and a replay that departs from it is refused. */
class ReplayCheckTest extends Folders {
    @ParameterizedTest
    @EnumSource
    void aSearchThatHasChangedWithoutANewRevisionIsCaught(Strategy strategy) throws IOException {
        Path folder = folder();
        Bowl bowl = new Bowl();
        bowl.strategy = strategy;
        bowl.runSession(folder, new Searches(strategy), 200);
        History before = StoreReader.read(new OutputFolder(folder).store());
        bowl.calls.clear();
        // The bowl's spec does not hold the order of its instances, so this change stands for one in the search's code.
        bowl.shuffled = false;

        assertThatThrownBy(() -> bowl.tune(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("departs from the stored log: entry");

        assertThat(bowl.calls).isEmpty();
        assertThat(StoreReader.read(new OutputFolder(folder).store())).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE runs SET cost = -1000 WHERE configuration = 1",
                "UPDATE trials SET seed = 5 WHERE rowid = 120",
                "UPDATE incumbents SET configuration = 1 WHERE entry = (SELECT max(entry) FROM incumbents)",
                "UPDATE entrants SET dropped_after = 0"
            })
    void anEditedStoreIsCaught(String edit) throws Exception {
        Path folder = folder();
        new Bowl().tune(folder);
        Sql.run(new OutputFolder(folder).store(), edit);

        assertThatThrownBy(() -> new Bowl().tune(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("departs from the stored log");
    }

    @Property(seed = "1", tries = 60)
    void killsWithdrawalsAndNewBudgetsNeverShortenTheLogOrUpsetItsCheck(@ForAll long seed) throws Exception {
        Rng rng = new Rng(seed);
        Path folder = folder();
        Path file = new OutputFolder(folder).store();
        Budget budget = Bowl.random(seed).budget;
        Map<String, List<String>> tables = new HashMap<>();
        for (int launch = 0; launch < 5; launch++) {
            Bowl bowl = Bowl.random(seed);
            long runs = bowl.scenario().problem().minimumRuns() + rng.nextInt(250);
            budget = rng.nextInt(3) > 0
                    ? budget
                    : rng.nextInt(4) == 0 ? Budget.seconds(2.0 * (double) runs) : Budget.runs(runs);
            bowl.budget = budget;
            // A run that is made again gives another cost, as that of a noisy target does.
            bowl.noise = 1 + launch;
            bowl.workers = 1 + rng.nextInt(2);
            bowl.crashAt = launch == 4 ? -1 : rng.nextInt(150);
            int stored =
                    StoreReader.find(file).map(history -> history.runs().size()).orElse(0);
            try {
                bowl.tune(folder);
            } catch (CancellationException e) {
                int made = StoreReader.read(file).runs().size() - stored;
                try (Store store = Store.open(file, bowl.scenario().info(), Launch.here(1))) {
                    store.runs().withdrawNewest(Math.min(made, rng.nextInt(2) * rng.nextInt(30)), "a test");
                }
            }
            for (String table : List.of(
                    "log", "trials", "incumbents", "races", "steps", "configurations", "budgets", "withdrawn")) {
                List<String> rows = Sql.run(file, "SELECT * FROM " + table + " ORDER BY rowid");
                List<String> before = tables.getOrDefault(table, List.of());
                assertThat(rows.subList(0, before.size())).as(table).isEqualTo(before);
                tables.put(table, rows);
            }
        }
        History history = StoreReader.read(file);
        assertThat(history.finished()).isTrue();
        assertThat(history.races().stream().map(RaceRecord::number))
                .isEqualTo(
                        IntStream.rangeClosed(1, history.races().size()).boxed().toList());
    }
}
