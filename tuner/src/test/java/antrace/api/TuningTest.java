package antrace.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.random.Rng;
import antrace.spi.Trial;
import antrace.tuner.Sql;
import antrace.tuner.run.Run;
import antrace.tuner.store.StoreReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class TuningTest {
    private static final Space SPACE = new Space()
            .real("x", -5, 5)
            .categorical("mode", "plain", "deep")
            .integer("depth", 1, 50)
            .when("depth", "mode == 'deep'");

    @TempDir
    Path folder;

    private static double cost(Trial trial) {
        double depth = trial.isActive("depth") ? Math.abs(trial.integer("depth") - 20) / 20.0 : 1;
        return trial.real("x") < -4.5
                ? Double.NaN
                : trial.instance().length() * (10 + Math.pow(trial.real("x") - 2, 2) + depth)
                        + new Rng(trial.seed()).nextDouble();
    }

    private static Tuner configured(Tuner tuner, String strategy) {
        return tuner.train(List.of("a", "bb", "ccc"))
                .test(List.of("dddd", "eeeee"))
                .set("strategy", strategy)
                .set("guided.batch", "40");
    }

    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic", "evolve", "random"})
    void resultsInAnyOrderAndAcrossRestartsGiveTheRunsAndTheWinnerOfARace(String strategy) throws IOException {
        Result raced = configured(Tuner.of(SPACE, TuningTest::cost), strategy)
                .folder(folder.resolve("raced"))
                .race(300);
        Tuner tuner = configured(Tuner.of(SPACE), strategy).folder(folder.resolve("told"));
        Rng rng = new Rng(1);
        Map<String, PendingTrial> outstanding = new TreeMap<>();
        int restartsWithTrialsOutstanding = 0;

        Tuning tuning = tuner.start(300);
        while (!tuning.isFinished()) {
            tuning.ask(1 + rng.nextInt(8)).forEach(trial -> outstanding.put(trial.id(), trial));
            if (rng.nextInt(40) == 0) {
                tuning.close();
                tuning = tuner.start(300);
                restartsWithTrialsOutstanding++;
            }
            PendingTrial done = outstanding.remove(
                    rng.shuffled(List.copyOf(outstanding.keySet())).get(0));
            assertThat(tuning.tell(done.id(), cost(done))).isTrue();
        }
        tuning.close();

        assertThat(restartsWithTrialsOutstanding).isGreaterThan(2);
        assertThat(outstanding).isEmpty();
        assertThat(tuning.result().parameters()).isEqualTo(raced.parameters());
        assertThat(folder.resolve("told/result.json")).hasSameTextualContentAs(folder.resolve("raced/result.json"));
    }

    @Test
    void aRestartOffersOutstandingTrialsAgainAndTheFirstResultStands() {
        Tuner tuner = Tuner.of(SPACE).folder(folder);
        List<PendingTrial> asked;
        try (Tuning tuning = tuner.start(100)) {
            asked = tuning.ask();
            assertThat(tuning.ask()).isEmpty();
            assertThat(tuning.tell(asked.get(0).id(), 1)).isTrue();
            assertThat(tuning.tell(asked.get(0).id(), 2)).isFalse();
            assertThat(tuning.result().runs()).isEqualTo(1);
            assertThatThrownBy(() -> tuner.start(100))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("in use");
        }
        try (Tuning tuning = tuner.start(100)) {
            assertThat(tuning.tell(asked.get(0).id(), 3)).isFalse();
            assertThat(tuning.ask())
                    .extracting(PendingTrial::id)
                    .isEqualTo(asked.stream().skip(1).map(PendingTrial::id).toList());
        }
        assertThat(StoreReader.read(folder.resolve("tuning.db")).runs())
                .extracting(Run::cost)
                .containsExactly(1.0);
    }

    @Test
    void manyThreadsMayAskAndTell() throws InterruptedException {
        Tuner tuner = Tuner.of(SPACE, TuningTest::cost).train(List.of("a"));
        try (Tuning tuning = tuner.start(200)) {
            List<Thread> workers = Stream.generate(() -> new Thread(() -> {
                        while (!tuning.isFinished()) {
                            tuning.ask(1).forEach(trial -> tuning.tell(trial.id(), cost(trial)));
                            Thread.onSpinWait();
                        }
                    }))
                    .limit(3)
                    .toList();
            workers.forEach(Thread::start);
            for (Thread worker : workers) {
                worker.join();
            }
            assertThat(tuning.result().parameters()).isEqualTo(tuner.race(200).parameters());
        }
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> Tuner.of(SPACE).race(100))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("start");
        try (Tuning tuning = Tuner.of(SPACE).start(100);
                Tuning other = Tuner.of(new Space().real("y", 0, 1)).start(100)) {
            assertThatThrownBy(() -> tuning.tell(other.ask().get(0).id(), 1))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("another tuning");
            assertThatThrownBy(() -> {
                        while (!tuning.isFinished()) {
                            tuning.ask().forEach(trial -> tuning.tellFailure(trial.id(), "no licence"));
                        }
                    })
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("no licence");
            assertThatThrownBy(tuning::ask)
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("closed");
        }
    }

    @Test
    void aFailureThatIsToldBeforeAnySuccessSurvivesARestart() {
        Set<String> ids = new HashSet<>();
        for (int launch = 0; launch < 3; launch++) {
            try (Tuning tuning = Tuner.of(SPACE).folder(folder).start(100)) {
                String id = tuning.ask(1).get(0).id();
                ids.add(id);
                tuning.tellFailure(id, "it broke");
            }
        }
        assertThat(ids).hasSize(3);
        assertThat(folder.resolve("previous-1")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void resultsOfTrialsThatARestartHasCancelledAreKeptAndNeverAskedForAgain(boolean newRevision) throws Exception {
        Tuner tuner = configured(Tuner.of(SPACE), "classic").folder(folder);
        List<PendingTrial> outstanding;
        try (Tuning tuning = tuner.start(200)) {
            tuning.ask().forEach(trial -> tuning.tell(trial.id(), cost(trial)));
            outstanding = tuning.ask();
        }
        Sql.run(
                folder.resolve("tuning.db"),
                "UPDATE log SET argument = " + (newRevision ? 0 : "argument") + " WHERE kind = 'revision'");
        int budget = newRevision ? 200 : 30;
        try (Tuning tuning = tuner.start(budget)) {
            assertThat(outstanding)
                    .allMatch(trial -> tuning.tell(trial.id(), cost(trial)))
                    .noneMatch(trial -> tuning.tell(trial.id(), 0));
        }
        assertThat(Sql.run(folder.resolve("tuning.db"), "SELECT trial FROM late_results"))
                .isNotEmpty();

        List<String> told = outstanding.stream().map(PendingTrial::id).toList();
        try (Tuning tuning = tuner.start(400)) {
            while (!tuning.isFinished()) {
                assertThat(tuning.ask())
                        .isNotEmpty()
                        .noneMatch(trial -> told.contains(trial.id()))
                        .allMatch(trial -> tuning.tell(trial.id(), cost(trial)));
            }
            assertThat(tuning.result().runs()).isBetween(380, 400);
        }
    }

    @Test
    void anIdOfTheSameTrialOnAnotherInstanceIsRefused() {
        try (Tuning onA = Tuner.of(SPACE).train(List.of("a")).start(100);
                Tuning onB = Tuner.of(SPACE).train(List.of("b")).start(100)) {
            assertThatThrownBy(() -> onB.tell(onA.ask().get(0).id(), 1)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void anObjectiveReportsFurtherOutputsAndTheResultHasTheFront() {
        Tuner tuner = Tuner.of(new Space().real("x", 0, 1), trial -> {
                    trial.report("size", trial.real("x"));
                    return 2 - trial.real("x");
                })
                .set("target.objectives", "{error: cost, size: reported}");
        Result result = tuner.set("target.constraints", "[size <= 0.5]").race(150);

        assertThat(result.meetsConstraints()).isTrue();
        assertThat(result.front())
                .hasSizeGreaterThan(2)
                .startsWith(result.parameters())
                .allMatch(member -> (Double) member.get("x") <= 0.5);
        assertThat(tuner.set("target.constraints", "[size < 0]").race(60).meetsConstraints())
                .isFalse();
    }
}
