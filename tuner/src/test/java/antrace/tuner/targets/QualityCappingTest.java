package antrace.tuner.targets;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualityCappingTest extends Workshop {
    private static final String KEYS =
            "progress: 'step (?<work>\\S+) best (?<cost>\\S+)', anytime: {from: 1, to: 100}, cost: ";

    private static final String COLONY = """
        target: {algorithm: acs, limit: {tours: 200}, cost: anytime}
        parameters: {local_search: none}
        instances: {train: {generate: uniform, cities: 40, count: 9}}
        budget: {runs: 150}
        race: {capping: true}
        """;

    private List<List<String>> costs() throws IOException {
        return runs().stream()
                .map(run -> List.of(run.get("configuration"), run.get("status"), run.get("cost")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"guided, 1", "classic, 1", "guided, -1"})
    void hopelessRunsAreCappedAndTheBestStillWins(String strategy, int sign) throws IOException {
        script(
                "solver",
                LOG + "for step in 1 2 5 10 20 50 100; do echo step $step best $(( " + sign
                        + " * (1000 + 1000 / step + (x - 30) * (x - 30)) )); done");
        JsonNode result = result(
                scenario(
                        KEYS + "anytime, maximize: " + (sign < 0), X, "race: {capping: true}", "strategy: " + strategy),
                "--set",
                "budget.runs=200");
        assertThat(best(result, "x")).isBetween(25.0, 35.0);
        assertThat(runs("capped")).hasSizeGreaterThan(5).allSatisfy(run -> {
            assertThat(Math.abs(Integer.parseInt(run.get("x")) - 30)).isGreaterThan(7);
            assertThat(Double.parseDouble(run.get("work"))).isBetween(5.0, 50.0);
        });
    }

    @Test
    @Timeout(120)
    void aCappedProgramIsStopped() throws Exception {
        // After a hopeless report, the program would run for ten minutes.
        script(
                "solver",
                LOG + "echo step 1 best 900; [ $x -lt 99 ] && echo step 2 best $((100 + x)) && exit\n"
                        + "echo $$ >> pids; echo step 10 best 800; exec sleep 600");
        result(
                scenario(KEYS + "anytime", X, "race: {capping: true}", "initial: [{x: 99}]"),
                "--set",
                "instances.train=[a]");
        assertThat(runs("capped")).anyMatch(run -> run.get("x").equals("99"));
        assertAllEnd("pids");
    }

    @Test
    void cappingIsOffUnlessAskedForAndNeedsProgress() throws IOException {
        result(write("s.yaml", COLONY.replace("race: {capping: true}", "")));
        assertThat(runs("capped")).isEmpty();
        script("solver", "");
        assertThat(race(scenario("", X, "race: {capping: true}")).refusal()).contains("progress");
    }

    @Test
    void aCappedTuningIsTheSameWithMoreWorkersAndReplaysFromItsStoredCurves() throws IOException {
        Path scenario = write("s.yaml", COLONY);
        result(scenario, "--workers", 1);
        List<List<String>> alone = costs();
        assertThat(runs("capped")).hasSizeGreaterThan(20);
        result(scenario, "--workers", 3, "--restart");
        assertThat(costs()).isEqualTo(alone);

        result(scenario, "--set", "budget.runs=220");
        assertThat(costs()).hasSizeGreaterThan(200).containsAll(alone);
    }

    @Test
    void slowStartersThatWinAtTheEndAreNotCappedUnderTheFinalCost() {
        antrace.api.Result result = antrace.api.Tuner.of(
                        new antrace.api.Space().real("x", 0, 100).byDefault("x", 0), trial -> {
                            double x = trial.real("x");
                            boolean unused = trial.progress(1, 1000)
                                    && trial.progress(10, 200 + 5 * x)
                                    && trial.progress(50, 200 + x)
                                    && trial.progress(100, 200 - x);
                            return 200 - x;
                        })
                .set("target.anytime", "{to: 100}")
                .set("race.capping", "true")
                .race(200);
        assertThat(result.best().real("x")).isBetween(95.0, 100.0);
    }
}
