package antrace.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.aco.Problem;
import antrace.aco.Solver;
import antrace.tuner.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SolverTuningTest {
    private static final Solver SOLVER =
            Solver.of("mmas").with("local_search", "none").tours(100);

    @TempDir
    Path folder;

    private Path cities(int seed) {
        antrace.tuner.Tuner.call("instances", "generate", "--cities", 30, "--seed", seed, "--out", folder)
                .output();
        return folder.resolve("uniform-30-" + seed + "-1.tsp");
    }

    @Test
    void theManualsExamplesRun() throws Exception {
        Path classes = new Manual("solver-api.md").compile(folder);

        assertThat(Manual.run(classes, "Solve"))
                .anyMatch(line -> line.startsWith("ants = "))
                .last()
                .asString()
                .endsWith("has length 15.0");
        assertThat(Manual.run(
                                classes,
                                "TuneColony",
                                cities(1).toString(),
                                cities(2).toString())
                        .get(0))
                .endsWith("after 200 tours");
    }

    @Test
    void aSolverFindsWhatTheCommandDoes() throws IOException {
        Path file = cities(1);

        assertThat(antrace.tuner.Tuner.call(
                                "solve",
                                file,
                                "--algorithm",
                                "mmas",
                                "--set",
                                "local_search=none",
                                "--tours",
                                100,
                                "--seed",
                                7)
                        .output())
                .contains("length "
                        + (long) SOLVER.seed(7).solve(Problem.read(file)).cost() + " ");
    }

    @Test
    void aTuningOfProblemsEqualsThatOfAScenarioAndResumes() throws IOException {
        List<Problem> problems = IntStream.rangeClosed(1, 8)
                .mapToObj(seed -> Problem.read(cities(seed)))
                .toList();
        Tuner tuner = Tuner.ofSolver(SOLVER, problems.subList(0, 3))
                .testProblems(problems.subList(3, 8))
                .folder(folder.resolve("api"));
        Path scenario = Files.writeString(folder.resolve("s.yaml"), """
                target: {algorithm: mmas, limit: {tours: 100}}
                parameters: {local_search: none}
                instances: {train: ['uniform-30-[1-3]-1.tsp'], test: ['uniform-30-[4-8]-1.tsp']}
                budget: {runs: 150}
                """);

        Result result = tuner.race(150);

        antrace.tuner.Tuner.call("race", scenario, "--out", folder.resolve("command"))
                .output();
        assertThat(folder.resolve("api/best.yaml")).hasSameTextualContentAs(folder.resolve("command/best.yaml"));
        assertThat(result.parameters()).containsEntry("local_search", "none");
        assertThat(result.parameters().get("ants")).isInstanceOf(Integer.class);
        assertThat(SOLVER.withOnly(result.parameters()).solve(problems.get(3)).cost())
                .isLessThan(SOLVER.solve(problems.get(3)).cost());
        assertThat(tuner.race(150).toString()).isEqualTo(result.toString());
        assertThatThrownBy(() -> tuner.testProblems(problems.subList(4, 8)).race(150))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("instances.test");
    }
}
