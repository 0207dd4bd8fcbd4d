package antrace.tuner.provenance;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A wrapper hides the solver, so the scenario looks the same whatever happens to it. */
class RebuiltSolverTest extends Workshop {
    private static final String RANDOM = "$(od -An -N2 -tu2 /dev/urandom)";

    private Path wrapped(String solver) throws IOException {
        script("solver", LOG + "./inner $x $seed\n");
        script("inner", solver);
        return scenario("", X, "strategy: random");
    }

    @Test
    void aChangeThatNoDigestShowsIsFoundByMakingRunsAgain() throws IOException {
        write("weight", "1");
        Path scenario = wrapped("read w < weight; echo $(( w * $1 + 7 ))");
        JsonNode before = result(scenario);
        assertThat(result(scenario)).isEqualTo(before);
        write("weight", "-1");
        String refusal = race(scenario).refusal();
        assertThat(refusal).contains("results of another program", "each time", "--restart");
        assertThat(Tuner.call("explain", out()).refusal()).contains("the program has changed");
        assertThat(result(scenario, "--set", refusal.replaceFirst("(?s).*--set (\\S+).*", "$1")))
                .isEqualTo(before);
        assertThat(best(result(scenario, "--restart"), "x")).isGreaterThan(80);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo $(( $1 + " + RANDOM + " ))",
                "echo $(( 5 + " + RANDOM + " % 2 ))",
                "echo $(( $1 + 5 + (" + RANDOM + " % 8 == 0) ))",
                "echo $(( $1 + $(date +%s) ))",
                "echo $(( 7 + (" + RANDOM + " % 20 == 0) * " + RANDOM + " ))",
                "echo $(( $1 + $(wc -l < calls) ))"
            })
    void aTargetThatIsNoisyEvenWithASeedResumes(String solver) throws IOException {
        Path scenario = wrapped(solver);
        JsonNode before = result(scenario);
        assertThat(result(scenario)).isEqualTo(before);
    }

    @Test
    void aNoisySolverIsKnownByItsFileEvenAfterTheProjectHasMoved() throws IOException {
        Needs.linux();
        String solver = "sleep 0.02; echo $(( $1 + " + RANDOM + " ))";
        Path scenario = wrapped(solver);
        result(scenario);
        Files.createDirectory(folder.resolve("copy"));
        for (String file : List.of("solver", "inner", "scenario.yaml")) {
            Files.copy(folder.resolve(file), folder.resolve("copy/" + file));
        }
        Path copy = folder.resolve("copy/scenario.yaml");
        script("copy/inner", solver + " # rebuilt");
        assertThat(race(copy).refusal()).contains("copy/inner has changed");
        script("inner", solver);
        race(scenario).output();
    }

    @Test
    void anotherBuildBehindALinkedFolderIsNoticedThoughItsCostsAreTimes() throws IOException {
        Needs.linux();
        script("v1/inner", "sleep 0.02; true");
        script("v2/inner", "sleep 0.03; true");
        Files.createSymbolicLink(folder.resolve("current"), Path.of("v1"));
        script("solver", "current/inner; true");
        Path scenario = scenario("cost: time", X);
        result(scenario, "--budget", 40);
        Files.delete(folder.resolve("current"));
        Files.createSymbolicLink(folder.resolve("current"), Path.of("v2"));
        assertThat(race(scenario, "--budget", 40).refusal()).contains("the program has changed");
    }

    @Test
    void smallCostsAreNotTakenForTimes() throws IOException {
        write("level", "1");
        Path scenario = wrapped("read level < level; sleep 0.1; echo 0.0$level$(( $1 % 10 ))");
        result(scenario, "--budget", 40);
        write("level", "9");
        assertThat(race(scenario, "--budget", 40).refusal()).contains("the program has changed");
    }

    @Test
    void durationsThatWereStoredWithoutTheirUnitAreNeverMixedWithSeconds() throws Exception {
        Path scenario = wrapped("echo took $(( $1 + 100 ))ms");
        result(scenario, "--budget", 40);
        try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + out().resolve("tuning.db"));
                Statement statement = store.createStatement()) {
            // As the migration leaves the runs of format 1.
            statement.execute("UPDATE runs SET cost = 1000 * cost, measures = '{\"note.units_ignored\": 1}'");
        }
        race(scenario, "--budget", 40).output();
        assertThat(race(scenario).err()).contains("An earlier AntRace stored them as bare numbers");
        assertThat(StoreReader.read(out().resolve("tuning.db")).runs()).allMatch(run -> run.cost() > 99);
    }

    @Test
    void aProgramOnThePathIsKnownByItsName() throws IOException {
        script("one/tool", "echo " + RANDOM);
        script("two/tool", "echo 1" + RANDOM + " | tr -d ' '");
        Files.createSymbolicLink(folder.resolve("bin"), Path.of("one"));
        Path scenario = write(
                "scenario.yaml",
                "target: {command: [tool, '{parameters}'], environment: {PATH: 'bin:/usr/bin:/bin'}}\nparameters: {" + X
                        + "}\nbudget: {runs: 40}");
        result(scenario);
        Files.delete(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("bin"), Path.of("two"));
        assertThat(race(scenario).refusal()).contains("tool has changed");
    }

    @Test
    void aRebuildDuringTheTuningStopsItAndNoRunOfTheNewBuildIsKept() throws IOException {
        Needs.linux();
        script("next", "echo -5");
        Path scenario = wrapped("sleep 0.02; [ $(wc -l < calls) != 60 ] || mv next inner; echo $(( $1 + 7 ))");
        Tuner stopped = race(scenario, "--workers", 1);
        assertThat(stopped.status()).isOne();
        assertThat(stopped.err()).contains("inner has changed while the runs went on");
        assertThat(StoreReader.read(out().resolve("tuning.db")).runs())
                .hasSizeBetween(55, 59)
                .allMatch(run -> run.cost() >= 7);
    }

    @Test
    void aSolverThatTheRunsBuildThemselvesIsNoChange() throws IOException {
        script("solver", LOG + "printf '#!/bin/sh\\nsleep 0.01; echo %s' $x > built; chmod +x built; ./built");
        Path scenario = scenario("", X, "workers: 1");
        assertThat(race(scenario, "--budget", 60).err()).isEmpty();
        assertThat(race(scenario).err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tuned", "fixed"})
    void aStudyRefusesAnArmWhoseSolverHasChanged(String arm) throws IOException {
        write("tuned", "1");
        write("fixed", "1");
        script("solver", LOG + "read w < $1; echo $(( w * x + seed % 7 + 9 ))");
        Path study = write("study.yaml", """
                budget: {runs: 40}
                repetitions: {tunings: 1, runs: 2}
                arms:
                  tuned: {target: {command: [./solver, tuned, --seed, "{seed}", "{instance}", "{parameters}"]}, parameters: {%s}, tune: race}
                  fixed: {target: {command: [./solver, fixed, --seed, "{seed}", "{instance}", "{parameters}"]}, parameters: {x: 50}}
                instances: {train: [a, b, c], test: [d, e, f]}
                """.formatted(X));
        Tuner.call("study", study, "--out", out(), "--quiet").output();
        Tuner.call("study", study, "--out", out(), "--quiet").output();
        write(arm, "2");
        assertThat(Tuner.call("study", study, "--out", out(), "--quiet").refusal())
                .contains("arm " + arm + ":", "--set arms." + arm + ".target.version");
    }
}
