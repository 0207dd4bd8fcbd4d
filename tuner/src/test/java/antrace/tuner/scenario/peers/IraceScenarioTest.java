package antrace.tuner.scenario.peers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Needs;
import antrace.tuner.Sql;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IraceScenarioTest extends Workshop {
    private static final String RUNNER = LOG + "seed=$3\n";

    private Path irace(String options) throws IOException {
        write("parameters.txt", """
                # name  switch   type  values
                mode    "--"     c     (fast, "deep -v")
                x       "--x "   i     (0, 100)
                rate    "-r="    r,log (0.01, 1) | mode != "fast"
                flag    ""       c     ("", --flag)
                [global]
                digits = 2
                """);
        write("list.txt", "# sizes\none.cnf --time 1 # small\n\"t wo.cnf\" \"a b\"\n");
        write("Instances/one.cnf", "1");
        write("Instances/t wo.cnf", "2");
        if (!Files.exists(folder.resolve("target-runner"))) {
            script("target-runner", RUNNER + BOWL);
        }
        return write(
                "scenario.txt",
                "trainInstancesDir = \"./Instances\"\ntrainInstancesFile <- 'list.txt'\nexecDir = '.'\n" + options);
    }

    @Test
    void theSummaryMentionsTheGuidedRaceUnlessAStrategyWasChosen() throws IOException {
        Path scenario = irace("maxExperiments = 40");

        assertThat(race(scenario).output()).contains("irace's method", "--strategy guided");
        assertThat(race(scenario, "--strategy", "classic").output()).doesNotContain("guided");
    }

    @Test
    void theRunnerGetsIracesArguments() throws IOException {
        write("Test/deep/t.cnf", "3");
        write("start.txt", "flag x rate mode\n\"\" 7 0.5 \"deep -v\"\n--flag 8 NA fast\n");
        JsonNode result = result(
                irace(
                        "maxExperiments = 2 * 100L; boundMax = 5\nsampleInstances = FALSE\nconfigurationsFile = 'start.txt'\ntestInstancesDir = 'Test'\ntestNbElites = 2"));
        List<List<String>> calls = calls();
        assertThat(calls.get(0))
                .containsExactly(
                        "1",
                        "1",
                        calls.get(0).get(2),
                        folder + "/Instances/one.cnf",
                        "--time",
                        "1",
                        "5",
                        "--deep",
                        "-v",
                        "--x",
                        "7",
                        "-r=0.5");
        assertThat(calls.get(1))
                .containsExactly(
                        "2",
                        "2",
                        calls.get(1).get(2),
                        folder + "/Instances/t wo.cnf",
                        "a b",
                        "5",
                        "--fast",
                        "--x",
                        "8",
                        "--flag");
        assertThat(calls.get(calls.size() - 1)).containsSubsequence("1t", folder + "/Test/deep/t.cnf");
        assertThat(calls)
                .hasSize(result.get("runs").asInt() + 3)
                .allMatch(call -> call.stream().noneMatch(word -> word.matches("-r=.*\\.\\d{3,}")));
        assertThat(best(result, "x")).isCloseTo(30, within(5.0));
        assertThat(result.get("test").get("configurations")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "targetCmdline = '-t {bound} --seed {seed} {targetRunnerArgs} -i={instance}'                                 | --seed",
                "targetRunnerLauncher = 'sh'; targetCmdline = '{targetRunner} --seed {seed} {targetRunnerArgs}'    | --seed",
                "targetRunnerLauncher = 'sh'; targetRunnerLauncherArgs = '{targetRunner} go {targetRunnerArgs}'    | go",
                "targetRunnerLauncher = 'sh'                                                                       | 1"
            })
    void theCommandLineAndTheLauncherCanBeSet(String options, String firstArgument) throws IOException {
        Files.createDirectory(folder.resolve("arena"));
        script("target-runner", LOG + "touch here; echo $x").toFile().setExecutable(!options.contains("Launcher"));
        result(irace("maxExperiments = 30\n" + options), "--exec-dir", folder.resolve("arena"));
        assertThat(calls().get(0)).startsWith(firstArgument).contains("--x");
        assertThat(folder.resolve("arena/here")).exists();
    }

    @Test
    void cappingPassesWholeBoundsAndChargesTheReportedTime() throws IOException {
        script("target-runner", LOG + """
                for word; do case $word in --fast | --deep) break;; esac; bound=$word; done
                time=$(( 5 + (x - 30) * (x - 30) / 10 + $3 % 3 )); time=$(( time < bound ? time : bound ))
                echo $time $time
                """);
        JsonNode result = result(irace("maxTime = 8000\nboundMax = 200\nboundPar = 10"));
        assertThat(best(result, "x")).isCloseTo(30, within(4.0));
        assertThat(runs("capped")).isNotEmpty();
        assertThat(runs("timeout")).isNotEmpty().allMatch(run -> run.get("cost").equals("2000"));
        assertThat(runs().stream()
                        .mapToDouble(run -> Double.parseDouble(run.get("cpu_seconds")))
                        .sum())
                .isBetween(7000.0, 8400.0);
    }

    @ParameterizedTest
    @CsvSource({"10 5, 100", "25 1, 100", "10 10, 100", "9.5 5, 9.5"})
    void aCostThatReachesTheBoundIsPenalisedWhateverTheTime(String printed, double cost) throws IOException {
        script("target-runner", "echo " + printed);

        assertThat(trial(irace("maxTime = 4000\ncapping = 1\nboundMax = 10\nboundPar = 10"))
                        .get("cost")
                        .asDouble())
                .isEqualTo(cost);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "testType = 'F-test'       | test: friedman",
                "testType = 't.none'       | test: t-test",
                "testType = 't.holm'       | test: t-test-holm",
                "testType = 'T.Bonferroni' | test: t-test-bonferroni",
                "mu = 12; blockSize = 2    | planned_blocks: 6",
                "mu = 11; blockSize = 2    | planned_blocks: 6",
                "mu = 7                    | planned_blocks: 7"
            })
    void optionsMeanWhatTheyMeanInIrace(String option, String imported) throws IOException {
        assertThat(Tuner.call("import", irace("maxExperiments = 2000\n" + option))
                        .output())
                .containsPattern(imported + "[,}\n]");
    }

    @Test
    void theWaitOfARunnerThatPrintsNoTimeIsNoCpuTime() throws IOException {
        script("target-runner", "sleep 0.3; echo 1");

        JsonNode trial = trial(irace("maxExperiments = 200"));

        assertThat(trial.path("cpu_seconds").asDouble())
                .isLessThan(trial.get("seconds").asDouble());
    }

    @Test
    void withoutCappingABoundIsOnlyPassedOn() throws IOException {
        Path scenario = irace("maxExperiments = 200\nboundMax = 10\nboundPar = 10");
        assertThat(best(result(scenario), "x")).isCloseTo(30, within(5.0));
        assertThat(race(scenario).err()).contains("boundPar has no effect");
    }

    @Test
    void aTimeBudgetNeedsTheTimeFromTheRunner() throws IOException {
        assertThat(race(irace("maxTime = 100")).err()).contains("printed no time after the cost");
    }

    /** Its costs are ranks among the configurations that it is told of, so they change as elites meet newcomers. */
    @Test
    void theEvaluatorSeesEachCaseAfterAllItsRunsAndAResumeAsksNothingTwice() throws IOException {
        script("target-runner", RUNNER + "echo $(( (x - 30) * (x - 30) )) > c$1-$2-$3");
        script("evaluate", """
                echo "$*" >> evaluations
                [ ! -e stop ] || [ $(wc -l < evaluations) -lt 90 ] || exit 4
                id=$1; key=$2-$3; read -r own < c$id-$key; rank=0
                shift 4; [ "$1" != --time ] || shift; shift
                [ $1 = $(($# - 1)) ] || exit 5; shift
                for other; do read -r cost < c$other-$key || exit 6; rank=$((rank + (cost < own))); done
                echo $rank
                """);
        Path scenario = irace("maxExperiments = 200\ntargetEvaluator = 'evaluate'\nparallel = 3");
        JsonNode unbroken = result(scenario);
        assertThat(best(unbroken, "x")).isCloseTo(30, within(5.0));
        List<String> evaluations = Files.readAllLines(folder.resolve("evaluations"));
        assertThat(evaluations).hasSizeGreaterThan(calls().size()).doesNotHaveDuplicates();
        assertThat(runs()).noneMatch(run -> run.get("cost").isEmpty());
        assertThat(result(scenario)).isEqualTo(unbroken);
        assertThat(folder.resolve("evaluations")).content().hasLineCount(evaluations.size());

        Files.delete(folder.resolve("evaluations"));
        Path stop = write("stop", "");
        assertThat(race(scenario, "--restart").err())
                .contains("the evaluator failed: it ended with exit status 4", "To repeat it");
        Files.delete(stop);
        assertThat(result(scenario)).isEqualTo(unbroken);
    }

    /** From 2000 runs on, a classic race starts runs before the test that may drop their configuration. */
    @Test
    void theEvaluatorGivesACostToRunsThatStartedAhead() throws IOException {
        script("target-runner", RUNNER + "echo $(( (x - 30) * (x - 30) + 1 )) > c$1-$2-$3");
        script("evaluate", "cat c$1-$2-$3");

        result(irace("maxExperiments = 2000\ntargetEvaluator = 'evaluate'\nparallel = 2"));

        assertThat(runs())
                .hasSizeGreaterThan(1500)
                .allMatch(run -> run.get("cost").matches("[1-9]\\d*"));
    }

    @Test
    void aNewRevisionHasTheEvaluatorCompareTheStoredRunsOfEachCaseTogether() throws Exception {
        script("target-runner", RUNNER + "echo $(( (x - 30) * (x - 30) )) > c$1-$2-$3");
        script("evaluate", """
                key=$2-$3; read -r own < c$1-$key; rank=0
                shift 4; [ "$1" != --time ] || shift; shift 2
                for other; do read -r cost < c$other-$key; rank=$((rank + (cost < own))); done
                echo $rank
                """);
        Path scenario = irace("maxExperiments = 100\ntargetEvaluator = 'evaluate'");
        result(scenario, "--strategy", "guided");
        Sql.run(out().resolve("tuning.db"), "UPDATE log SET argument = 0 WHERE kind = 'revision'");

        JsonNode resumed = result(scenario, "--strategy", "guided", "--budget", 130);

        // A run that is compared with no other has the rank 0.
        assertThat(runs()).filteredOn(run -> run.get("cost").equals("0")).hasSizeLessThan(runs().size() / 2);
        assertThat(result(scenario, "--strategy", "guided", "--budget", 130)).isEqualTo(resumed);
    }

    @Test
    void oneRaceOfGivenConfigurationsSamplesNoOthers() throws IOException {
        write(
                "all.csv",
                ",mode,x,rate,flag\n"
                        + IntStream.range(0, 10)
                                .mapToObj(i -> i + ",fast," + 10 * i + ",,--flag\n")
                                .collect(joining()));
        JsonNode result = result(
                irace("maxExperiments = 60\nnbIterations = 1\nnbConfigurations = 10\nconfigurationsFile = 'all.csv'"));
        assertThat(best(result, "x")).isEqualTo(30);
        assertThat(calls()).allMatch(call -> after(call, "--x") % 10 == 0);
    }

    @Test
    void flagsReplaceOptions() throws IOException {
        Tuner race = Tuner.call(
                "race",
                "--scenario",
                irace("maxTime = 1e6"),
                "--max-experiments",
                40,
                "--parallel=2",
                "--first-test",
                3,
                "--seed",
                7,
                "--out",
                out());
        assertThat(race.err()).contains("a budget of 40 runs. 2 workers.");
        assertThat(StoreReader.read(out().resolve("tuning.db")).info().spec().settings())
                .containsEntry("race.first_test", "3")
                .containsEntry("seed", "7");
    }

    @Test
    void theImportedScenarioIsTheSameTuning() throws IOException {
        write("forbidden.txt", "x > 80 &\n  mode == \"fast\"\n");
        Path scenario = irace(
                "maxExperiments = 100\nforbiddenFile = 'forbidden.txt'\ntestType = 't-test-holm'\nelitist = 0\nseed = 5");
        JsonNode original = result(scenario);
        List<List<String>> calls = calls();
        Path beside = folder.resolve("scenario.yaml");
        Tuner.call("import", scenario, "--out", beside).output();
        assertThat(result(beside)).isEqualTo(original);
        assertOnlyCheckedSince(calls);
        assertThat(Tuner.call("import", scenario, "--out", beside).refusal()).contains("exists");

        Files.delete(folder.resolve("calls"));
        assertThat(result(
                        write(
                                "far/away/scenario.yaml",
                                Tuner.call("import", scenario).output()),
                        "--restart"))
                .isEqualTo(original);
        assertThat(calls()).isEqualTo(calls);
    }

    @Test
    void noOptionIsDroppedSilently() throws IOException {
        String warnings = Tuner.call(
                        "check",
                        irace(
                                "maxExperiments = 100\nmaxExperimnts = 5\nlogFile = 'a.Rdata'\ncappingType = 'best'\nmpi = 1\n.mine = 2\nseed = 1\nseed = .mine"),
                        "--no-run")
                .err();
        assertThat(warnings.lines()).hasSize(5);
        assertThat(warnings)
                .contains(
                        "scenario.txt:5: irace has no option \"maxExperimnts\", so it has no effect. Did you mean \"maxExperiments\"?",
                        "scenario.txt:6: logFile has no effect. The results are in the output folder",
                        "scenario.txt:7: cappingType has no effect in this scenario.",
                        "scenario.txt:8: mpi has no effect",
                        "scenario.txt:11: seed is set again");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "targetRunner = function(experiment, scenario) {\n  it's\n}",
                "library(parallel)",
                "seed = sample(1:9, 1)",
                "execDir = file.path(\ngetwd(), 'b')",
                "if (TRUE) seed = 1",
                "seed = system('touch pwned')",
                "testType = F-test"
            })
    void rCodeIsRefusedByItsLine(String code) throws IOException {
        Path scenario = irace("maxExperiments = 100\n" + code);
        assertThat(race(scenario).refusal()).startsWith(scenario + ":5: ").contains("R code");
    }

    @Test
    void theManualHasARowForEveryOption() throws IOException {
        List<String> firstCells = Files.readAllLines(Needs.ROOT.resolve("docs/irace.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.substring(0, line.indexOf('|', 1)))
                .toList();
        assertThat(IraceOption.values())
                .allMatch(option -> firstCells.stream().anyMatch(cell -> cell.contains("`" + option + "`")));
    }

    @Test
    void findsALandscapesValleyThroughAScenarioTxt() throws Exception {
        Path landscapes = Needs.shared("landscapes");
        Path binary = folder.resolve("landscape");
        assertThat(new ProcessBuilder(
                                Needs.program("cc").toString(),
                                "-O2",
                                landscapes + "/landscape.c",
                                "-o",
                                binary.toString(),
                                "-lm")
                        .start()
                        .waitFor())
                .isZero();
        write(
                "list.txt",
                IntStream.rangeClosed(1, 100)
                        .mapToObj(i -> "conditional:101:" + i + "\n")
                        .collect(joining()));
        Path scenario = write(
                "scenario.txt",
                "parameterFile = '" + landscapes
                        + "/conditional.txt'\ntargetRunner = 'landscape'\ntrainInstancesFile = 'list.txt'\nmaxExperiments = 1000");
        List<String> command = new ArrayList<>(List.of(binary.toString(), "--regret", "conditional:101"));
        result(scenario)
                .get("best")
                .get("parameters")
                .properties()
                .forEach(value -> command.addAll(
                        List.of("--" + value.getKey(), value.getValue().asText())));
        // Random search averages above 4.
        assertThat(Double.parseDouble(new String(
                        new ProcessBuilder(command).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8)))
                .isLessThan(3);
    }

    @Test
    void plainFunctionsOnLiteralsAreRead() throws IOException {
        Path scenario = irace(
                "maxExperiments = 100\n.n = 2\ntestInstances = paste0(file.path('f', c('a', 'b'), fsep = '-'), .n:3)\n");
        assertThat(Tuner.call("import", scenario).output()).contains("[f-a2, f-b3]");
        assertThat(Tuner.call("check", irace("logFile = paste0('run', 100000)")).refusal())
                .contains("scenario.txt:4", "in quotes");
    }

    @Test
    void whatIracesShellWouldExpandGetsAWarning() throws IOException {
        Path scenario = irace("maxExperiments = 100");
        write("list.txt", "one.cnf $OPTIMA '$kept'");
        assertThat(Tuner.call("check", scenario).err()).contains("list.txt:1", "would expand \"$OPTIMA\"");
    }

    @Test
    void aTuningThatBeganWithUntruncatedBoundsGoesOnWithThem() throws IOException {
        Path scenario = irace("maxExperiments = 100");
        write("parameters.txt", "x \"--x \" i (1, 99)\nk \"--k \" i (\"x / 2\", x)");
        Tuner.call("import", scenario, "--out", folder.resolve("imported.yaml")).output();
        String yaml = Files.readString(folder.resolve("imported.yaml"));
        assertThat(yaml).contains("as.integer(x / 2)");
        JsonNode before = result(write("before.yaml", yaml.replace("as.integer(x / 2)", "x / 2")));
        assertThat(result(scenario)).isEqualTo(before);
    }

    @Test
    void aBoundThatNamesATextCategoryIsAnError() throws IOException {
        Path space = write("space.txt", "mode \"\" c (fast, deep)\nk \"\" i (1, mode)");
        assertThat(Tuner.call("check", space).refusal()).contains("space.txt:2", "mode can be \"fast\"");
        Tuner.call(
                        "check",
                        write("space.txt", "mode \"\" c (fast, deep)\nk \"\" i (1, \"ifelse(mode == 'fast', 3, 9)\")"))
                .output();
    }
}
