package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(240)
class SlurmIT extends Workshop {
    @TempDir
    static Path home;

    private static Slurm slurm;

    @BeforeAll
    @Timeout(60)
    static void start() throws Exception {
        slurm = new Slurm(home);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (slurm != null) {
            slurm.stop();
        }
    }

    @Test
    void theExampleSurvivesALostWorkerAndItsTimeLimitWithTheResultOfALocalRun() throws Exception {
        // On the cluster, each run notes its node and its agent. From the nth call on, it waits while gate-n is there.
        script("solver", LOG + """
                trap ': > asked-to-end; exit 143' TERM
                [ -z "$SLURMD_NODENAME" ] || echo $SLURMD_NODENAME $PPID >> nodes
                for n in 25 60; do
                  while [ -e gate-$n ] && [ $(wc -l < calls) -ge $n ]; do : > held-$n; sleep 0.05; done
                done
                """ + BOWL);
        Path scenario = scenario("", X);
        JsonNode local = result(scenario);
        List<String> costs = costs(out());
        Files.delete(folder.resolve("calls"));

        write("gate-25", "");
        write("gate-60", "");
        Path out = folder.resolve("on slurm");
        String job = slurm.call(
                "sbatch",
                "--parsable",
                "--ntasks=4",
                "--output=" + folder.resolve("job.log"),
                Needs.ROOT.resolve("scenarios/clusters/tune.sbatch"),
                "race",
                scenario,
                "--out",
                out);
        await(() -> Files.exists(folder.resolve("held-25")));
        ProcessHandle.of(Long.parseLong(
                        Files.readAllLines(folder.resolve("nodes")).get(0).substring(2)))
                .orElseThrow()
                .destroyForcibly();
        Files.delete(folder.resolve("gate-25"));
        await(() -> Files.exists(folder.resolve("held-60")) && log().contains("was lost"));

        slurm.call("scancel", "--batch", "--signal=USR1", job);
        await(job, "PENDING");
        assertThat(log()).contains("4 workers", "Stopped. The runs are stored");
        assertThat(folder.resolve("asked-to-end")).exists();
        Files.delete(folder.resolve("gate-60"));
        // Slurm holds a requeued job back for two minutes. Not "now": a node refuses a job, which then fails, within
        // the second in which it revoked that job's credential.
        slurm.call("scontrol", "update", "JobId=" + job, "StartTime=now+2");
        await(job, "COMPLETED");

        assertThat(log()).contains("Resuming with");
        assertThat(Tuner.JSON.readTree(out.resolve("result.json").toFile())).isEqualTo(local);
        assertThat(costs(out)).isEqualTo(costs);
        List<String> nodes = Files.readAllLines(folder.resolve("nodes"));
        assertThat(nodes.stream().map(line -> line.charAt(0)).distinct()).containsExactlyInAnyOrder('a', 'b');
        assertThat(nodes.stream().distinct().count()).as("JVMs").isLessThanOrEqualTo(5);
    }

    @Test
    void aLongLivedProgramStartsOnceForEachTask() throws Exception {
        script("solver", """
        echo $$ >> starts
        while read -r line; do x=${line##*:}; x=${x%%\\}*}; echo "{\\"cost\\": $(( (x - 30) * (x - 30) ))}"; done
        """);
        Path scenario = write(
                "s.yaml",
                "target: {command: [./solver], protocol: json-lines}\nparameters: {" + X
                        + "}\ninstances: {train: [a, b, c]}\nbudget: {runs: 100}");
        result(scenario);
        Files.delete(folder.resolve("starts"));

        slurm.call(
                "salloc",
                "--ntasks=2",
                Launched.TUNER,
                "race",
                scenario,
                "--executor",
                "slurm",
                "--out",
                folder.resolve("on slurm"));

        assertThat(costs(folder.resolve("on slurm"))).isEqualTo(costs(out()));
        assertThat(Files.readAllLines(folder.resolve("starts"))).hasSizeBetween(1, 2);
        assertAllEnd("starts");
    }

    @Test
    void aStudyOfBuiltInAlgorithmsGivesTheCostsOfALocalOne() throws Exception {
        Path study = write("study.yaml", """
                limit: {tours: 30}
                budget: {runs: 30}
                repetitions: 2
                arms: {tuned: {algorithm: mmas, tune: evolve}, haaco: }
                instances: {train: {generate: uniform, cities: 2000, count: 2}, test: {generate: uniform, cities: 20, count: 6}}
                groups: {plain: {parameters: {local_search: none}}}
                """);
        Tuner.call("study", study, "--out", out(), "--quiet").output();

        slurm.call(
                "salloc",
                "--ntasks=2",
                Launched.TUNER,
                "study",
                study,
                "--executor",
                "slurm",
                "--out",
                folder.resolve("on slurm"));

        assertThat(costs(folder.resolve("on slurm"))).isEqualTo(costs(out()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--nodes=2 --gpus=4 --ntasks-per-gpu=1",
                "--nodes=2 --gpus=4 --ntasks=4",
                "--nodes=2 --ntasks=4 --gpus-per-task=1",
                "--nodes=2 --gres=gpu:1 --ntasks-per-gpu=2"
            })
    void aJobThatSharesGpusAmongItsTasksHasAWorkerOnEachNode(String request) throws Exception {
        script("solver", LOG + "echo $SLURMD_NODENAME $CUDA_VISIBLE_DEVICES >> nodes; sleep 0.02\n" + BOWL);
        String log = slurm.call(
                "sh",
                "-c",
                "exec salloc " + request + " \"$@\"",
                "sh",
                Launched.TUNER,
                "race",
                scenario("", X),
                "--executor",
                "slurm",
                "--out",
                out());
        assertThat(log).contains("4 workers").doesNotContain("warning");
        String gpus = request.contains("--gpus") ? " 0,1" : " 0";
        assertThat(Files.readAllLines(folder.resolve("nodes"))).containsOnly("a" + gpus, "b" + gpus);
    }

    @Test
    void theBindingOfTheTunersOwnStepDoesNotReachTheWorkers() throws Exception {
        script("solver", LOG + "echo $SLURM_CPUS_PER_TASK >> cpus\n" + BOWL);

        String log = slurm.call(
                "salloc",
                "--nodes=2",
                "--ntasks=4",
                "env",
                "SLURM_CPU_BIND=quiet,mask_cpu:0x100000",
                "SLURM_MEM_BIND=map_mem:99",
                Launched.TUNER,
                "race",
                scenario("", X),
                "--executor",
                "slurm",
                "--out",
                out());

        assertThat(log).contains("4 workers").doesNotContain("warning");
        assertThat(Files.readAllLines(folder.resolve("cpus"))).containsOnly("1");
    }

    @Test
    void aWorkerThatLandsOnAnotherNodeIsReported() throws Exception {
        script("bin/scontrol", "printf 'n0\\nn1\\n'");
        script(
                "bin/srun",
                "echo \"$*\" >> steps; while [ \"${1#-}\" != \"$1\" ]; do shift; done; SLURMD_NODENAME=n1 exec \"$@\"");
        script("solver", LOG + BOWL);
        Map<String, String> job = Map.of(
                "PATH",
                folder.resolve("bin") + ":" + System.getenv("PATH"),
                "SLURM_JOB_NODELIST",
                "n[0-1]",
                "SLURM_JOB_CPUS_PER_NODE",
                "1(x2)");
        try (Launched race = Launched.start(
                folder, job, Launched.TUNER, "race", scenario("", X), "--executor", "slurm", "--quiet")) {
            assertThat(race.ended(0)).contains("the worker for node n0 of the allocation has started on n1");
        }
        assertThat(folder.resolve("steps")).content().contains("--nodelist=n0", "--nodelist=n1");
    }

    private static List<String> costs(Path out) throws IOException {
        return Tuner.csv(out.resolve("runs.csv")).stream()
                .map(run -> run.get("configuration") + " " + run.get("seed") + " " + run.get("cost"))
                .toList();
    }

    private void await(BooleanSupplier condition) throws Exception {
        for (int wait = 0; !condition.getAsBoolean(); wait++) {
            assertThat(wait).as(this::log).isLessThan(900);
            slurm.pause();
        }
    }

    private void await(String job, String state) throws Exception {
        for (String now = ""; !now.equals(state); slurm.pause()) {
            now = slurm.call("squeue", "--noheader", "--states=all", "--format=%T", "--jobs=" + job);
            assertThat(now).as(this::log).isIn(state, "PENDING", "RUNNING", "COMPLETING");
        }
    }

    private String log() {
        return contentOf(folder.resolve("job.log").toFile());
    }
}
