package antrace.tuner.execution.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.collect.Lists;
import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.History;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.run.Run;
import antrace.tuner.run.Status;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.tuning.TuningLaunch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All that the engines share, with a worker in this JVM that gets nothing but bytes. */
@Timeout(120)
class ClusterPoolTest extends Workshop {
    private static final class Loopback implements Cluster {
        final RemoteWorker remoteWorker = new RemoteWorker();
        final List<String> fetched = new CopyOnWriteArrayList<>();
        final AtomicInteger batches = new AtomicInteger();
        /** Files that the worker's machine lacks. It needs one slot. */
        List<Path> hidden = List.of();

        boolean impatient;

        @Override
        public int slots() {
            return hidden.isEmpty() ? 3 : 1;
        }

        @Override
        public double batchSeconds() {
            return 3600;
        }

        @Override
        public byte[] exchange(byte[] batch, Map<String, Supplier<byte[]>> artifacts) throws InterruptedException {
            batches.incrementAndGet();
            // The tuner shares this disk, and looks at the last batch's instances as the next batch starts.
            Thread.sleep(hidden.isEmpty() ? 0 : 200);
            Map<String, byte[]> packed = new HashMap<>();
            artifacts.forEach((key, packer) -> packed.put(key, packer.get()));
            hidden.forEach(file ->
                    assertThat(file.toFile().renameTo(new File(file + "~"))).isTrue());
            try {
                return remoteWorker.serve(
                        impatient
                                ? MessageCodec.write(new TaskBatch(
                                        MessageCodec.read(batch, TaskBatch.class)
                                                .tasks(),
                                        0))
                                : batch,
                        key -> {
                            fetched.add(key);
                            return Optional.ofNullable(packed.get(key));
                        });
            } finally {
                hidden.forEach(file ->
                        assertThat(new File(file + "~").renameTo(file.toFile())).isTrue());
            }
        }

        @Override
        public void close() {
            remoteWorker.close();
        }
    }

    private final Loopback cluster = new Loopback();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mmas|{generate: clustered, cities: 20, count: 4}",
                "mc-ant|{generate: placement, rows: 3, columns: 4, count: 4}",
                "multi-caste|{dynamic: {generate: uniform, cities: 15, count: 4}, frequency: 10, magnitude: 0.3}",
                "aco|[matrix.tsp, geo.tsp, space.tsp, fractions.csv]"
            })
    void eachKindOfInstanceTravelsOnceAndShortRunsTogether(String row) throws IOException {
        write(
                "matrix.tsp",
                "DIMENSION: 5\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 7 3 9 5 2 8 4 6 11\n");
        write(
                "geo.tsp",
                "DIMENSION: 4\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 16.47 96.10\n2 20.09 92.54\n3 22.39 93.37\n4 25.23 97.24\n");
        write(
                "space.tsp",
                "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n1 0 0 0\n2 9 0 50\n3 0 9 7\n4 9 9 90\n");
        write("fractions.csv", "0.1,0.2\n0.5,0.25\n0.9,0.7\n0.3,0.8\n");
        String[] parts = row.split("\\|", -1);

        History history = sameAsLocal(write(
                "s.yaml",
                "target: {algorithm: " + parts[0] + ", limit: {tours: 30}}\ninstances: {train: " + parts[1]
                        + "}\nbudget: {runs: 100}"));

        assertThat(cluster.fetched).hasSize(4).doesNotHaveDuplicates();
        assertThat(cluster.batches.get()).isLessThan(history.runs().size() / 2);
    }

    @Test
    void aProgramAndItsInstancesAreSentOnlyWhereTheyAreMissingAndItsFailureIsAResult() throws IOException {
        script(
                "solver",
                LOG
                        + "[ $x -gt 95 ] && { echo broken >&2; exit 3; }\necho $(( $(cat \"$3\") * (100 + (x - 30) * (x - 30)) ))");
        // One path begins with the other, and one is not in its shortest form.
        cluster.hidden = List.of(folder.resolve("solver"), write("solver-data/a b.txt", "2"));
        write("solver-data/c.txt", "3");
        Path scenario = write(
                "s.yaml",
                "target: {command: [./solver-data/../solver, --seed, '{seed}', '{instance}', '{parameters}']}\nparameters: {"
                        + X + "}\ninitial: [{x: 99}]\ninstances: {train: solver-data}\nbudget: {runs: 40}");

        History history = sameAsLocal(scenario);

        assertThat(cluster.fetched).hasSize(2);
        assertThat(history.runs())
                .anyMatch(run -> run.outcome()
                        .failure()
                        .filter(fault -> fault.stderr().contains("broken"))
                        .isPresent());
    }

    @Test
    void capsTravelAndCurvesComeBack() throws IOException {
        script("solver", LOG + "for step in 1 10 100; do echo $step $((1000 / step + x)); done");
        Path program = scenario(
                "cost: anytime, progress: '(?<work>\\S+) (?<cost>\\S+)', anytime: {from: 1, to: 100}",
                X,
                "race: {capping: true}");
        assertThat(sameAsLocal(program).runs())
                .noneMatch(run -> run.outcome().curve().isEmpty());
    }

    @Test
    void aColonyIsCappedOnAWorker() throws IOException {
        History history = sameAsLocal(write("s.yaml", """
  target: {algorithm: acs, limit: {tours: 100}, cost: anytime}
  parameters: {local_search: none}
  instances: {train: {generate: uniform, cities: 30, count: 4}}
  budget: {runs: 100}
  race: {capping: true}
  """));
        assertThat(history.runs()).anyMatch(run -> run.status() == Status.CAPPED);
    }

    @Test
    void aJavaTargetTravelsWithItsClasses() throws IOException {
        Path source = write("Own.java", """
                public class Own implements antrace.spi.Objective {
                    public double cost(antrace.spi.Trial trial) {
                        try { return Math.abs(trial.integer("x") - 30) + java.nio.file.Files.size(java.nio.file.Path.of(trial.instance())); }
                        catch (java.io.IOException e) { throw new IllegalStateException(e); }
                    }
                }""");
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                folder.resolve("classes").toString(),
                                source.toString()))
                .isZero();
        cluster.hidden = List.of(folder.resolve("classes"), write("a.txt", "four"));

        History history = sameAsLocal(write(
                "s.yaml",
                "target: {class: Own, classpath: classes}\nparameters: {" + X
                        + "}\ninstances: {train: [a.txt]}\nbudget: {runs: 40}"));

        assertThat(history.runs()).allMatch(run -> run.status() == Status.DONE);
    }

    @Test
    void aBatchThatProvesSlowIsCutShortAndLosesNoRun() throws IOException {
        cluster.impatient = true;
        History history = sameAsLocal(write("s.yaml", Tuner.SMALL));
        assertThat(cluster.batches).hasValue(history.runs().size());
    }

    @ParameterizedTest
    @CsvSource({"solver, there is no program", "shell, the #! line"})
    void aWorkerThatCannotStartTheProgramStopsTheTuningAndRulesNothingOut(String missing, String message)
            throws IOException {
        script("bin/shell", "echo 1");
        assertThat(write("bin/solver", "#!" + folder.resolve("bin/shell") + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        cluster.hidden = List.of(folder.resolve("bin").resolve(missing));
        Path file = write(
                "s.yaml",
                "target: {command: [solver, '{parameters}'], environment: {PATH: bin}}\nparameters: {" + X
                        + "}\nbudget: {runs: 40}");

        assertThatThrownBy(() -> tune(file, "remote", new ClusterPool(cluster, 9)))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("on a worker, " + message);
        assertThat(StoreReader.read(folder.resolve("remote/tuning.db")).runs()).isEmpty();
    }

    private History sameAsLocal(Path file) {
        History local = tune(file, "local", new LocalWorkers(2));
        History remote = tune(file, "remote", new ClusterPool(cluster, 9));
        Function<Run, List<?>> essence = run -> List.of(
                run.configuration(),
                run.on(),
                run.status(),
                run.cost(),
                run.outcome().figures(),
                run.outcome().notes().flags(),
                run.outcome().notes().sizeUnits(),
                Lists.map(
                        run.outcome().notes().statistics().entrySet(),
                        own -> own.getKey().startsWith("seconds") ? own.getKey() : own),
                run.outcome().usage().byName().keySet());
        assertThat(remote.runs().stream().map(essence))
                .isNotEmpty()
                .isEqualTo(local.runs().stream().map(essence).toList());
        assertThat(remote.values(remote.best())).isEqualTo(local.values(local.best()));
        return remote;
    }

    private History tune(Path file, String out, Pool pool) {
        Scenario scenario = ScenarioReader.read(
                ScenarioFile.of(ScenarioFile.content(file), Map.of(), UnaryOperator.identity()),
                TsplibFolders.of(Map.of()),
                Precedent.NONE);
        try (FolderLock lock = FolderLock.acquire(new OutputFolder(folder.resolve(out)))) {
            return TuningLaunch.run(scenario, lock, pool, false, Stopwatch.start(), ProgressListener.SILENT);
        }
    }

    @Test
    void namedOutputsAndShortRunsTravel() throws IOException {
        script("solver", LOG + "echo size $(( 1000 - x + $4 )) steps $(( x * $4 ))");
        History history = sameAsLocal(write(
                "s.yaml",
                "target: {command: [./solver, --seed, '{seed}', '{instance}', '{fidelity}', '{parameters}'], fidelity: {range: [1, 5]},"
                        + " objectives: {size: 'size (\\d+)', steps: 'steps (\\d+)'}}\nparameters: {" + X
                        + "}\ninstances: {train: [a, b]}\nbudget: {runs: 60}"));

        assertThat(history.runs()).anyMatch(run -> run.on().isShort());
        assertThat(history.front().orElseThrow().ids()).hasSizeGreaterThan(1);
    }

    @Test
    void aColonysShortRunsTravel() throws IOException {
        History history = sameAsLocal(
                write(
                        "s.yaml",
                        "target: {algorithm: mmas, limit: {tours: 60}, fidelity: {range: [1, 5]}}\ninstances: {train: {generate: uniform, cities: 40, count: 4}}\nparameters: {local_search: none}\nbudget: {runs: 60}"));

        assertThat(history.runs()).anyMatch(run -> run.on().isShort());
    }

    @Test
    void aLongLivedProgramStaysUpOnAWorkerAndGetsTheCopyOfItsInstance() throws Exception {
        Needs.program("python3");
        write("solver.py", """
        import json, os, sys
        print(os.getpid(), file=open('starts', 'a'), flush=True)
        for line in sys.stdin:
            request = json.loads(line)
            print(json.dumps({'objectives': {'a': int(open(request['instance']).read()) + request['parameters']['x'], 'b': -request['parameters']['x']}}))
        """);
        cluster.hidden = List.of(write("data/a b.txt", "2"));
        History history = sameAsLocal(write(
                "s.yaml",
                "target: {command: [python3, solver.py], protocol: json-lines, objectives: {a: reported, b: reported}}\nparameters: {"
                        + X + "}\ninstances: {train: data}\nbudget: {runs: 40}"));

        assertThat(history.runs()).allMatch(run -> run.status() == Status.DONE);
        assertThat(Files.readAllLines(folder.resolve("starts")))
                .as("two local workers and one remote")
                .hasSizeBetween(2, 3);
        assertAllEnd("starts");
    }

    @Test
    void aPythonFunctionTravelsWithItsWorker() throws IOException {
        Needs.program("python3");
        cluster.hidden = List.of(write("train.py", "def objective(trial):\n    return abs(trial['x'] - 30)\n"));
        History history = sameAsLocal(
                write("s.yaml", "target: {python: 'train.py:objective'}\nparameters: {" + X + "}\nbudget: {runs: 20}"));
        assertThat(history.runs()).allMatch(run -> run.status() == Status.DONE);
    }

    @Test
    void configFilesAndChecksOfAnswersTravel() throws IOException {
        write("in.txt", "{x}");
        write("known.csv", "instance,most\na,80\n");
        String scenario =
                "target: {command: [cp, in.txt, out.txt], directory: '{run}', files: {in.txt: in.txt}, cost: {file: out.txt}, valid: cost <= most}\nparameters: {"
                        + X + "}\ninstances: {train: [a], reference: known.csv}\nbudget: {runs: 40}";
        History history = sameAsLocal(write("s.yaml", scenario));
        assertThat(history.runs())
                .anyMatch(run -> run.status() == Status.DONE)
                .allMatch(run -> (run.status() == Status.DONE)
                        == ((Double) history.values(run.configuration()).get("x") <= 80));
    }

    @Test
    void aPortfolioIsThatOfALocalTuning() throws IOException {
        script("solver", LOG + "best=$(cut -c1-2 \"$3\"); echo $(((x - best) * (x - best) + 100))");
        for (int i = 0; i < 24; i++) {
            write("data/" + (i % 2) + "/" + i + ".txt", (i % 2 == 0 ? 20 : 80) + " " + i);
        }

        History history = sameAsLocal(write(
                "s.yaml",
                "target: {command: [./solver, --seed, '{seed}', '{instance}', '{parameters}']}\nparameters: {" + X
                        + "}\ninstances: {train: data}\nbudget: {runs: 300}\nportfolio: {size: 2}"));

        assertThat(history.members()).hasSize(2);
    }
}
