package antrace.tuner.cli.starter;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code tuner init} makes of the command that a user has typed. */
class TypedCommandTest extends Workshop {
    private static final List<String> WORDS = List.of(
            "--alpha",
            "--beta",
            "--alpha",
            "-k",
            "--mode",
            "--quiet",
            "--",
            "-",
            "0.50",
            "1e-3",
            "010",
            "+4",
            "-3",
            "1.0",
            "7",
            "fast",
            "True",
            "null",
            "~",
            "no",
            "a b",
            "",
            "{x}",
            "{}",
            "{\"a\": 1}",
            "$HOME",
            "*",
            "#c",
            "rate=0.10",
            "--depth=3",
            "--depth=",
            "-Dk=v",
            "out.txt",
            "no/such/file",
            "é",
            "--instance",
            "--parameters");

    private Path solver;

    @BeforeEach
    void writeSolver() throws IOException {
        solver = script(
                "solver",
                "for word; do printf '%s\\037' \"$word\"; done >> \"${0%/*}/calls\"; echo end >> \"${0%/*}/calls\"; echo 1");
    }

    @Test
    void atItsDefaultsTheCommandIsTheTypedOneArgumentForArgument() throws IOException {
        Rng rng = new Rng(1);
        for (int i = 0; i < 150; i++) {
            List<String> typed = Stream.generate(() -> WORDS.get(rng.nextInt(WORDS.size())))
                    .limit(1 + rng.nextInt(9))
                    .toList();

            assertThat(firstCall(List.of(), typed)).isEqualTo(typed);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--seed 5",
                "--random-state 5",
                "--randomSeed 5",
                "--rng_seed 5",
                "-seed 5",
                "--seed1 5",
                "--rng 5"
            })
    void aSeedIsTheTunersOwn(String option) throws IOException {
        init(List.of(), List.of((option + " --alpha 2").split(" "))).output();

        assertThat(scenario()).content().contains("\"{seed}\"");
        assertThat(parameters()).containsExactly("alpha");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--threads",
                "--n-jobs",
                "--threadcount",
                "--numWorkers",
                "-j",
                "-t",
                "-s",
                "--time-limit",
                "--num-seeds",
                "--verbosity"
            })
    void whatOnlyMakesARunLuckierOrLongerStaysAsTyped(String option) throws IOException {
        List<String> typed = List.of(option, "4", "--alpha", "2");

        assertThat(firstCall(List.of(), typed)).isEqualTo(typed);
        assertThat(parameters()).containsExactly("alpha");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-o", "--output", "--write-solution", "--whatever"})
    void aFileThatMayBeWrittenNeverBecomesTheInstance(String option) throws IOException {
        List<String> typed =
                List.of("--alpha", "2", option, write("earlier.txt", "a result").toString());

        assertThat(firstCall(List.of(), typed)).isEqualTo(typed);
        assertThat(scenario()).content().doesNotContain("\"{instance}\"");
    }

    @Test
    void norDoesTheOnlyBareFileIfTheInputMayBeSomethingElse() throws IOException {
        String input = write("data/a.cnf", "a problem").toString();
        String output = write("tour.txt", "a result").toString();

        assertThat(init(List.of(), List.of(folder.resolve("data").toString(), output))
                        .refusal())
                .contains("--instances FILE");
        assertThat(init(List.of(), List.of("--log", input, output)).refusal()).contains("--instances FILE");
        init(List.of(), List.of("rosenbrock", write("result.txt", "a result").toString()))
                .output();
        assertThat(scenario()).content().doesNotContain("\"{instance}\"");
    }

    @Test
    void anOutputBeforeAShellsPatternStaysAnOutput() throws IOException {
        List<String> typed =
                new ArrayList<>(List.of("-o", write("data/0.out", "a result").toString()));
        for (int i = 1; i <= 4; i++) {
            typed.add(write("data/" + i + ".cnf", "formula " + i).toString());
        }

        List<String> call = firstCall(List.of(), typed);

        assertThat(call).hasSize(3).startsWith("-o", typed.get(1));
        assertThat(call.get(2)).endsWith(".cnf");
    }

    @Test
    void betweenSeveralFilesTheUserChooses() throws IOException {
        List<String> typed = List.of(
                write("data/in.txt", "a problem").toString(),
                write("result.txt", "a result").toString());
        write("data/other.txt", "another problem");

        assertThat(init(List.of(), typed).refusal()).contains("several files could be the instances", "--instances");
        assertThat(scenario()).doesNotExist();
        assertThat(init(List.of("--instances", write("unused.txt", "x")), typed).refusal())
                .contains("none of these instances");

        List<String> call = firstCall(List.of("--instances", folder.resolve("data")), typed);
        assertThat(Path.of(call.get(0))).hasParent(folder.resolve("data"));
        assertThat(call.subList(1, call.size())).containsExactly(typed.get(1));
    }

    private List<String> firstCall(List<Object> options, List<String> typed) throws IOException {
        init(options, typed).output();
        Files.deleteIfExists(folder.resolve("calls"));
        Tuner check = Tuner.call("check", scenario());
        assertThat(check.status()).as(typed + "\n" + check.err()).isZero();
        return calls().get(0).subList(0, calls().get(0).size() - 1);
    }

    private Tuner init(List<Object> options, List<String> typed) throws IOException {
        Files.deleteIfExists(scenario());
        return Tuner.call(Stream.of(List.of("init", "--out", scenario()), options, List.of("--", solver), typed)
                .flatMap(List::stream)
                .toArray());
    }

    private Path scenario() {
        return folder.resolve("scenario.yaml");
    }

    private List<String> parameters() throws IOException {
        return Tuner.call("check", scenario(), "--no-run", "--json")
                .json()
                .get("parameters")
                .findValuesAsText("name");
    }
}
