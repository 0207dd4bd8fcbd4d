package antrace.benchmarks;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.history.History;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.TemporaryFolder;
import antrace.tuner.page.Resources;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioReader;
import antrace.tuner.scenario.yaml.Setting;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.Target;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.tuning.TuningLaunch;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A target that all tuners in the benchmark share. It also scores a tuner's winner; a lower score is better. */
final class BenchmarkTarget {
    static final List<String> LANDSCAPES = List.of("smooth", "conditional", "sparse");

    private static final int TEST_INSTANCES = 30;

    final Scenario scenario;
    private final ScenarioFile file;
    private final Optional<Landscape> landscape;
    private final Target target;

    private BenchmarkTarget(ScenarioFile file, Optional<Landscape> landscape, Path folder) {
        this.file = file;
        this.scenario = ScenarioReader.read(file, TsplibFolders.of(Map.of()), Precedent.NONE);
        this.landscape = landscape;
        this.target = landscape.isPresent() ? landscape.get() : scenario.target();
        AtomicFiles.createFolder(folder);
        target.prepare(folder);
    }

    /**
     * Makes a landscape target. Its scenario gives the space and the instances in irace's file formats, which is how
     * the other tuners get them. The scenario's target runner is never started.
     */
    static BenchmarkTarget landscape(String family, int id, Path folder) {
        Landscape landscape = new Landscape(Landscape.Family.valueOf(family.toUpperCase(Locale.ROOT)), id);
        AtomicFiles.write(
                folder.resolve("parameters.txt"),
                Resources.text(Landscape.class, landscape.family().space()));
        IntFunction<String> line = i -> family + ":" + id + ":" + i + "\n";
        AtomicFiles.write(
                folder.resolve("instances.txt"),
                IntStream.rangeClosed(1, Landscape.INSTANCES).mapToObj(line).collect(joining()));
        Path scenario = folder.resolve("scenario.txt");
        AtomicFiles.write(scenario, """
                parameterFile = 'parameters.txt'
                targetRunner = '/bin/false'
                trainInstancesDir = ''
                trainInstancesFile = 'instances.txt'
                maxExperiments = 1000
                """);
        return new BenchmarkTarget(read(scenario), Optional.of(landscape), folder);
    }

    static BenchmarkTarget real(Path root, String name, Path folder) {
        ScenarioFile file = name.equals("cadical")
                // The other tuners do not cap runs, and smaller formulas leave time for more tunings.
                ? with(
                        read(root.resolve("scenarios/external/cadical.yaml")),
                        "race.capping=false",
                        "instances.train.variables=150",
                        "instances.test.variables=150",
                        "instances.test.count=100",
                        "test.repetitions=1")
                : read(root.resolve("benchmarks/targets/" + name + ".yaml"));
        return new BenchmarkTarget(file, Optional.empty(), folder);
    }

    static BenchmarkTarget of(Path scenario, Path folder) {
        return new BenchmarkTarget(read(scenario), Optional.empty(), folder);
    }

    ParameterSpace space() {
        return scenario.problem().space();
    }

    /** The default configuration. A landscape has none. */
    Optional<Configuration> byDefault() {
        return landscape.isPresent()
                ? Optional.empty()
                : Optional.of(scenario.problem().initial().get(0));
    }

    Outcome run(Configuration configuration, Case on) {
        return target.run(new Job(configuration, 1, on));
    }

    /** One case for each held-out instance. */
    List<Case> testCases(int seed) {
        Rng seeds = new Rng(-seed);
        return Lists.map(scenario.info().instances(Phase.TEST), instance -> CaseSeries.seeded(instance.id(), seeds));
    }

    /** The cost of one run, which is infinite after a failure. */
    double cost(Configuration configuration, Case on) {
        Outcome outcome = run(configuration, on);
        return outcome.lacksCost() ? Double.POSITIVE_INFINITY : outcome.cost();
    }

    Configuration winner(History history) {
        return space().restore(history.values(history.best()));
    }

    /** Tunes as {@code tuner race} would, without its test. The {@code settings} change the scenario as {@code --set} does. */
    History history(String strategy, int budget, int seed, List<String> settings) {
        Scenario read = read(strategy, budget, seed, settings.toArray(String[]::new));
        return history(read, read.problem());
    }

    /** Tunes as {@code tuner race} would, and tests the winner on 30 new instances. For landscapes only. */
    History tested(String strategy, int budget, int seed) {
        String names = Lists.generate(TEST_INSTANCES, i -> "new" + i).toString();
        Scenario read = read(strategy, budget, seed, "instances.test={text: " + names + "}");
        return history(read, read.problem());
    }

    /** Tunes as if the target had no short runs. */
    History withFullRunsOnly(String strategy, int budget, int seed) {
        Scenario read = read(strategy, budget, seed);
        SearchProblem p = read.problem();
        return history(
                read,
                new SearchProblem(
                        p.space(),
                        p.initial(),
                        p.instances(),
                        p.traits(),
                        p.blockSize(),
                        p.shuffled(),
                        p.runsCanFail(),
                        p.deterministic(),
                        p.criteria(),
                        FidelityRange.NONE,
                        p.settings(),
                        p.evolve(),
                        p.guided(),
                        p.portfolio(),
                        p.warmStart(),
                        p.seed()));
    }

    private Scenario read(String strategy, int budget, int seed, String... settings) {
        return ScenarioReader.read(
                with(
                        with(
                                file,
                                "strategy=" + strategy,
                                "budget.runs=" + budget,
                                "seed=" + seed,
                                "instances.test=''"),
                        settings),
                TsplibFolders.of(Map.of()),
                Precedent.NONE);
    }

    private History history(Scenario read, SearchProblem problem) {
        // A wrapper, because the tuning would prepare the target itself again, in a folder that is deleted later.
        Testbed prepared = read.testbed().with(read.info(), job -> target.run(job));
        Scenario changed = new Scenario(prepared, problem, read.budget(), read.budgetPlace(), read.test());
        try (TemporaryFolder out = TemporaryFolder.create()) {
            return TuningLaunch.run(changed, new OutputFolder(out.path()), 1, false, ProgressListener.SILENT);
        }
    }

    /**
     * The winner's score. On a landscape, the score is the regret. On a real target, it is the winner's change in cost
     * from the default on the held-out instances, in percent; the winner and the default run alternately.
     */
    double score(Configuration winner, int seed) {
        if (landscape.isPresent()) {
            return landscape.get().regret(winner);
        }
        double own = 0;
        double usual = 0;
        for (Case on : testCases(seed)) {
            own += cost(winner, on);
            usual += cost(byDefault().orElseThrow(), on);
        }
        return 100 * (own - usual) / usual;
    }

    private static ScenarioFile read(Path file) {
        return ScenarioFile.of(ScenarioFile.content(file), Map.of(), UnaryOperator.identity());
    }

    private static ScenarioFile with(ScenarioFile file, String... settings) {
        return file.with(Stream.of(settings).map(Setting::parse).toList());
    }
}
