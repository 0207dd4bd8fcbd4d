package antrace.tuner.study;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.history.History;
import antrace.tuner.history.StopReason;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A study's arms take what a scenario takes. */
class StudyFeaturesTest extends Workshop {
    private static final String TARGET =
            "target: {command: [./solver, --seed, '{seed}', '{instance}', '{parameters}']%s}, parameters: {" + X + "}";
    private static final String INSTANCES =
            "instances: {train: {text: [a, b, c, d, e, f]}, test: {text: [g, h, i, j, k, l, m, n]}}";

    private JsonNode study(String... lines) throws IOException {
        Tuner.call(
                        "study",
                        write("study.yaml", "repetitions: 2\n" + String.join("\n", lines)),
                        "--out",
                        out(),
                        "--quiet")
                .output();
        return Tuner.JSON.readTree(out().resolve("result.json").toFile());
    }

    private static String arms(String targetKeys) {
        return "arms: {fixed: {%1$s}, tuned: {%1$s, tune: race}}".formatted(TARGET.formatted(targetKeys));
    }

    private History tuning() {
        return StoreReader.read(out().resolve("tunings/2-tuned/1/tuning.db"));
    }

    @Test
    void stopEndsEachTuning() throws IOException {
        script("solver", LOG + BOWL);
        JsonNode result = study(arms(""), INSTANCES, "budget: {runs: 2000}", "stop: {cost: 200}");

        assertThat(result.at("/arms/1/tunings"))
                .hasSize(2)
                .allMatch(tuning -> tuning.get("runs").asInt() < 200);
        assertThat(tuning().stoppedBy()).contains(StopReason.COST);
        assertThat(result.at("/comparisons/0/arms/0/name").asText()).isEqualTo("tuned");
    }

    @Test
    void aDeadlineEndsEachTuningAndPlacesItsCheckpoints() throws IOException {
        script("solver", LOG + BOWL);
        JsonNode result = study(arms(""), INSTANCES, "budget: {wall_seconds: 3}", "checkpoints: [0.5]");
        List<Integer> runs = result.at("/comparisons/0/arms/0/checkpoints")
                .valueStream()
                .map(at -> at.get("runs").asInt())
                .toList();

        assertThat(result.at("/budget/wall_seconds").asInt()).isEqualTo(3);
        assertThat(tuning().stoppedBy()).contains(StopReason.WALL_SECONDS);
        assertThat(runs).hasSize(3).isSorted().startsWith(0).doesNotHaveDuplicates();
    }

    @Test
    void aShareOfTheTrainingInstancesIsHeldOutFromEveryTuning() throws IOException {
        script("solver", LOG + BOWL);
        study(
                arms(""),
                "instances: {train: {text: [a, b, c, d, e, f, g, h, i, j]}, test: {share: 0.3}}",
                "budget: {runs: 60}");
        Map<String, Set<String>> used = runs().stream()
                .collect(Collectors.groupingBy(
                        run -> run.get("phase"), Collectors.mapping(run -> run.get("instance"), Collectors.toSet())));

        assertThat(used.get("test")).hasSize(3).doesNotContainAnyElementsOf(used.get("train"));
        assertThat(used.get("train")).hasSize(7);
    }

    @Test
    void aTuningKeepsToItsConstraintsAndAnArmThatBreaksThemCannotWin() throws IOException {
        script("solver", LOG + "echo size $x\n" + BOWL);
        String limited = TARGET.formatted(", measures: {size: 'size (\\d+)'}, constraints: [size <= 15]");
        JsonNode result = study(
                "arms: {fixed: {%1$s, config: {x: 30}}, tuned: {%1$s, tune: race}}".formatted(limited),
                INSTANCES,
                "budget: {runs: 150}");
        JsonNode comparison = result.at("/comparisons/0");

        assertThat(result.at("/arms/1/tunings"))
                .allMatch(tuning -> tuning.at("/parameters/x").asInt() <= 15);
        assertThat(comparison.get("arms"))
                .extracting(arm -> arm.get("name").asText() + " " + arm.get("constraint_breaches"))
                .containsExactly("fixed 1", "tuned 0");
        assertThat(comparison.at("/pairs/0/p").asDouble()).isLessThan(0.05);
        assertThat(comparison.at("/pairs/0/verdict").asText()).isEqualTo("unclear");
        assertThat(comparison.get("summary").toString()).contains("fixed breaks size <= 15");
        assertThat(runs()).allMatch(run -> run.get("size").equals(run.get("x")));
    }

    @Test
    void anIraceScenarioIsAnArmsSource() throws IOException {
        script("irace/target-runner", LOG + "seed=$3\n" + BOWL);
        write("irace/parameters.txt", "x '--x ' i (0, 100)\n");
        write("irace/default.txt", "x\n90\n");
        write("irace/Instances/own", "");
        write("irace/scenario.txt", "configurationsFile = 'default.txt'\nfirstTest = 3\n");
        JsonNode result = study(
                "arms: {fixed: {scenario: irace/scenario.txt}, tuned: {scenario: irace/scenario.txt, tune: race}}",
                INSTANCES,
                "budget: {runs: 100}");

        assertThat(result.at("/arms/0/parameters/x").asInt()).isEqualTo(90);
        assertThat(result.at("/arms/1/tune").asText()).isEqualTo("classic");
        assertThat(tuning().search().race().firstTest()).isEqualTo(3);
        assertThat(result.at("/arms/1/tunings"))
                .allMatch(tuning -> Math.abs(tuning.at("/parameters/x").asInt() - 30) < 8);
    }
}
