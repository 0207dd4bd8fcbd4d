package antrace.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.spi.Objective;
import antrace.spi.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With any feature, ask and tell makes the tuning that {@code race} makes of the same code. */
class AskAndTellFeaturesTest {
    private static final Space SPACE = new Space().real("x", 0, 1).byDefault("x", 0.9);

    @TempDir
    Path folder;

    private static double loss(Trial trial) {
        return 1 + 10 * Math.pow(trial.real("x") - 0.3, 2) + (double) (trial.seed() % 10) / 100;
    }

    private Result sameBothWays(Objective objective, UnaryOperator<Tuner> options, List<PendingTrial> asked)
            throws Exception {
        Result raced = options.apply(Tuner.of(SPACE, objective))
                .train(List.of("a", "b", "c"))
                .race(150);
        try (Tuning tuning = options.apply(Tuner.of(SPACE))
                .train(List.of("a", "b", "c"))
                .folder(folder)
                .start(150)) {
            while (!tuning.isFinished()) {
                for (PendingTrial trial : tuning.ask()) {
                    asked.add(trial);
                    tuning.tell(trial.id(), objective.cost(trial));
                }
            }
            assertThat(tuning.result().front()).isEqualTo(raced.front());
            assertThat(tuning.result().runs()).isEqualTo(raced.runs());
            return tuning.result();
        }
    }

    @Test
    void objectivesAndConstraints() throws Exception {
        Result result = sameBothWays(
                trial -> {
                    trial.report("size", trial.real("x"));
                    return loss(trial);
                },
                tuner -> tuner.set("target.objectives", "{loss: cost, size: reported}")
                        .set("target.constraints", "[size >= 0.1]"),
                new ArrayList<>());

        assertThat(result.meetsConstraints()).isTrue();
        assertThat(result.front())
                .hasSizeGreaterThan(3)
                .allMatch(member -> (Double) member.get("x") >= 0.1 && (Double) member.get("x") < 0.35);
    }

    @Test
    void shortRuns() throws Exception {
        List<PendingTrial> asked = new ArrayList<>();
        Result result = sameBothWays(
                trial -> loss(trial) + 1 / trial.fidelity(),
                tuner -> tuner.set("target.fidelity", "{range: [1, 9]}"),
                asked);

        assertThat(asked.stream().map(PendingTrial::fidelity).distinct())
                .hasSize(2)
                .contains(9.0);
        assertThat(result.best().real("x")).isBetween(0.25, 0.35);
    }

    @Test
    void cappingOfRunTimes() throws Exception {
        List<PendingTrial> asked = new ArrayList<>();
        Result result = sameBothWays(
                trial -> Math.min(trial.cutoff(), Math.pow(loss(trial), 3)),
                tuner -> tuner.set("target.cost", "time").set("target.cutoff", "500"),
                asked);

        assertThat(asked).anyMatch(trial -> trial.cutoff() < Math.pow(loss(trial), 3));
        assertThat(folder.resolve("runs.csv")).content().contains(",capped,");
        assertThat(result.best().real("x")).isBetween(0.2, 0.4);
    }

    @Test
    void cappingForQuality() throws Exception {
        sameBothWays(
                trial -> {
                    int work = 1;
                    while (work <= 50 && trial.progress(work, loss(trial) + 1.0 / work)) {
                        work++;
                    }
                    return loss(trial) + 1.0 / 50;
                },
                tuner -> tuner.set("target.cost", "anytime")
                        .set("target.anytime", "{from: 1, to: 50}")
                        .set("race.capping", "true"),
                new ArrayList<>());

        assertThat(folder.resolve("runs.csv")).content().contains(",capped,");
    }

    @Test
    void outputsCanBeToldByIdAfterARestartAndAMissingOneLosesNothing() {
        Tuner tuner = Tuner.of(SPACE)
                .set("target.measures", "{size: reported}")
                .set("target.constraints", "[size <= 1]")
                .folder(folder);
        String id;
        try (Tuning tuning = tuner.start(60)) {
            id = tuning.ask().get(0).id();
        }
        try (Tuning tuning = tuner.start(60)) {
            assertThatThrownBy(() -> tuning.tell(id, 1))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("size");
            assertThat(tuning.tell(id, 1, Map.of("size", 0.5))).isTrue();
        }
        assertThatThrownBy(() -> tuner.set("target.measures", "{size: time}").start(60))
                .hasMessageContaining("cannot go with ask and tell");
    }

    @Test
    void theResultSoFarDoesNotReadTheStore() throws IOException {
        try (Tuning tuning = Tuner.of(SPACE).folder(folder).start(60)) {
            List<PendingTrial> batch = tuning.ask();
            batch.forEach(trial -> tuning.tell(trial.id(), loss(trial)));
            Files.move(folder.resolve("tuning.db"), folder.resolve("hidden"));

            assertThat(tuning.result().runs()).isEqualTo(batch.size());
            Files.move(folder.resolve("hidden"), folder.resolve("tuning.db"));
        }
    }
}
