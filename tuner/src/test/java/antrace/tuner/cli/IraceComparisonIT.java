package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs irace itself and the tuner on the same files, and compares what their runners are given. */
class IraceComparisonIT extends Workshop {
    private static final String RUNNER = """
            shift 3
            line="$(pwd -P) $SETTING"; for word; do line="$line [$word]"; done
            printf '%s\\n' "$line" >> "$LOG"
            """;

    @Test
    void theRunnerGetsTheSameArgumentsFolderAndEnvironment() throws Exception {
        script("tuning/target-runner", RUNNER + "echo 1 >&2");
        write("tuning/parameters.txt", """
                mode  "--mode "   c     (fast, "deep -v", "'two words'", "a\\ b", "~/model", "x=~/y")
                flag  ""          c     ("", "--flag")
                rate  "-r="       r,log (0.00001, 1) | any(mode == c("fast", "deep -v"))
                n     "-n "       i     (2, 3000000)
                k     "--k \\(k\\) " i (1, 1000000) | xor(flag == "", sum(n, n) > 100)
                """);
        write("tuning/start.txt", """
                mode flag rate n k
                fast "" 0.00001 3 1
                "deep -v" "--flag" 0.5 1000000 500000
                "'two words'" "" NA 100 NA
                "~/model" "--flag" NA 2 NA
                "x=~/y" "" NA 7 3
                """);
        write("tuning/lists/all.txt", "one.cnf --time 1 # small\n't wo.cnf' \"a b\"\n~/three.cnf ~ '~/kept'\nfour#4\n");
        Files.createDirectory(folder.resolve("tuning/arena"));
        write("tuning/scenario.txt", """
                trainInstancesDir = ""
                trainInstancesFile = file.path("lists", paste0("all", ".txt"))
                configurationsFile = paste("start", "txt", sep = ".")
                targetRunner = "./target-runner"
                parameterFile = "./parameters.txt"
                execDir = "./arena"
                digits = 5
                deterministic = 1
                sampleInstances = 0
                firstTest = 4
                nbIterations = 1
                nbConfigurations = 5
                minNbSurvival = 1
                maxExperiments = 60
                """);
        Set<String> theirs =
                calls("irace", Needs.irace(), "-e", "irace::irace.cmdline(c('--scenario', 'tuning/scenario.txt'))");
        Set<String> ours = calls("tuner", Launched.TUNER, "race", "--scenario", "tuning/scenario.txt");
        assertThat(theirs).hasSize(20);
        assertThat(ours).containsAll(theirs);
        assertThat(Tuner.csv(folder.resolve("reports/tuning/runs.csv")))
                .allMatch(run -> run.get("cost").equals("1"));
    }

    @Test
    void dependentIntegerBoundsAllowTheSameValues() throws Exception {
        script("target-runner", RUNNER + "echo 1");
        write("parameters.txt", "n \"\" i (3, 5)\nk \"\" i (\"n / 2\", \"n * 0.9\")\n");
        write("Instances/a", "a");
        write("Instances/b", "b");
        write(
                "scenario.txt",
                "maxExperiments = 400\nnbIterations = 1\nnbConfigurations = 100\nfirstTest = 2\nmu = 2\nseed = 1\n");
        Set<String> theirs = calls("irace", Needs.irace(), "-e", "irace::irace.cmdline()");
        Set<String> ours = calls("tuner", Launched.TUNER, "race");
        UnaryOperator<String> values = call -> call.substring(call.indexOf(']') + 2);
        assertThat(ours.stream().map(values))
                .hasSameElementsAs(theirs.stream().map(values).toList())
                .contains("[3] [1]");
    }

    /** irace 4 puts the text into targetCmdline and hands the line to sh, which is what this does too. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{instance} --params '{targetRunnerArgs}'",
                "'{instance}' --params={targetRunnerArgs} ~/out",
                "-c 'solve {instance} {bound} {targetRunnerArgs}' a\\;b"
            })
    void quotesInTheCommandLineMeanWhatTheyDoInAShell(String line) throws Exception {
        Path runner = script("target-runner", RUNNER + "echo 1");
        write("parameters.txt", "x \"--x \" i (1, 9)\ny \"-y\" i (1, 9)");
        write("list.txt", "a.cnf --big");
        write(
                "scenario.txt",
                "trainInstancesFile = 'list.txt'\nmaxExperiments = 100\ntargetCmdline = \"1 2 3 "
                        + line.replace("\\", "\\\\") + "\"");
        String filled = line.replace("{instance}", "a.cnf --big")
                .replace("{bound}", "")
                .replace("{targetRunnerArgs}", "--x 5 -y5");
        assertThat(calls("tuner", Launched.TUNER, "check"))
                .isEqualTo(calls("shell", "sh", "-c", runner + " 1 2 3 " + filled));
    }

    private Set<String> calls(String name, Object... command) throws Exception {
        Path log = folder.resolve(name + ".calls");
        Launched.start(
                        folder,
                        Map.of(
                                "LOG",
                                log.toString(),
                                "HOME",
                                folder.resolve("home").toString(),
                                "SETTING",
                                "inherited"),
                        command)
                .ended(0);
        return new TreeSet<>(Files.readAllLines(log));
    }
}
