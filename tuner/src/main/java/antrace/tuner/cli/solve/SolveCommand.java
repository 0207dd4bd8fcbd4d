package antrace.tuner.cli.solve;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.solver.catalog.JitWarmUp;
import antrace.solver.colony.Limit;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import antrace.solver.problem.format.TsplibWriter;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.history.Launch;
import antrace.tuner.history.study.TraceSampler;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.report.colony.SolvePage;
import antrace.tuner.scenario.yaml.ConfigurationFile;
import antrace.tuner.scenario.yaml.Setting;
import antrace.tuner.spec.RunLimit;
import antrace.tuner.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tuner solve}: runs one configuration of a built-in algorithm on one instance. */
@Command(name = "solve", description = "Run an algorithm on an instance.", sortOptions = false)
public final class SolveCommand extends ConsoleCommand {
    private static final int MAX_REPEATS = 1_000_000;
    private static final int MAX_THREADS = 1024;
    private static final int REPORTED_ITERATIONS = 600;

    @Parameters(paramLabel = "INSTANCE", description = InstanceArgument.HELP)
    private String source = "";

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            completionCandidates = AlgorithmNames.class,
            description = "See `tuner algorithms`. Default: that of --config, or mmas.")
    private @Nullable String algorithmName;

    @Option(names = "--config", paramLabel = "FILE", description = "Parameter values, such as a tuning's best.yaml.")
    private @Nullable Path configFile;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A parameter's value; overrides --config.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Mixin
    private TrafficOptions traffic = new TrafficOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The first run's seed. Default: 1.")
    private long seed = 1;

    @Option(names = "--repeat", paramLabel = "N", description = "Make N runs, with consecutive seeds.")
    private String repeat = "1";

    @Option(
            names = "--threads",
            paramLabel = "N",
            description =
                    "Threads for each run's ants. Under --tours or --iterations, the result does not depend on N. Default: 1.")
    private String threads = "1";

    @Option(names = "--tour", paramLabel = "FILE", description = "Write the best tour or placement in TSPLIB's format.")
    private @Nullable Path tourFile;

    @Option(names = "--trace", paramLabel = "FILE", description = "Write a row of CSV for each iteration.")
    private @Nullable Path traceFile;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a page with the best run's solution, convergence and adaptation.")
    private @Nullable Path reportFile;

    @Option(names = "--json", description = "Print a line of JSON for each run.")
    private boolean json;

    @Override
    public void run() {
        Optional<ConfigurationFile> file =
                Optional.ofNullable(configFile).map(YamlReader::read).map(ConfigurationFile::of);
        Algorithm algorithm = algorithmName != null
                ? Catalog.named(algorithmName)
                : file.flatMap(ConfigurationFile::algorithm)
                        .map(node -> node.as(Catalog::named))
                        .orElseGet(() -> Catalog.named("mmas"));
        Configuration configuration = configuration(algorithm, file);
        long runs = Numbers.whole(repeat, "--repeat", 1, MAX_REPEATS);
        Instance instance = Catalog.checkFit(
                algorithm,
                traffic.applyTo(InstanceArgument.read(console(), source).solvable()));
        Limit limit = limits.limit(instance);
        int threadCount = (int) Numbers.whole(threads, "--threads", 1, MAX_THREADS);
        if (threadCount > 1 && instance.kind() != ProblemKind.TSP) {
            console().warn("--threads has no effect on " + instance.kind() + ".");
        }
        checkOutputFiles();
        if (limit.isTimed()) {
            JitWarmUp.run(algorithm, configuration, instance, Limit.NONE);
        }
        SolveOutput output = new SolveOutput(console().out(), json, instance, algorithm, configuration);
        double best = Double.POSITIVE_INFINITY;
        try (TraceFile trace = traceFile == null ? null : new TraceFile(traceFile)) {
            for (long run = 0; run < runs; run++) {
                long runSeed = seed + run;
                TraceSampler kept = new TraceSampler(REPORTED_ITERATIONS);
                Consumer<Map<String, Number>> rows =
                        trace == null ? kept : kept.andThen(row -> trace.add(runSeed, row));
                Solution solution = algorithm.solve(
                        instance,
                        configuration,
                        limit,
                        runSeed,
                        threadCount,
                        Optional.of(rows).filter(unused -> trace != null || reportFile != null));
                output.add(runSeed, solution);
                // Write a new best solution at once, so that Ctrl-C in a later run does not lose it.
                if (tourFile != null && solution.cost() < best) {
                    AtomicFiles.write(tourFile, TsplibWriter.tour(instance, solution.cities()));
                }
                if (reportFile != null && solution.cost() < best) {
                    RunLimit bounds = RunLimit.of(limit.bounds());
                    Launch launch = Launch.here(threadCount);
                    SolvePage page = new SolvePage(
                            instance,
                            algorithm.name(),
                            configuration.values(),
                            bounds,
                            runSeed,
                            runs,
                            solution,
                            kept.rows(),
                            launch);
                    AtomicFiles.write(reportFile, page.page().html());
                }
                best = Math.min(best, solution.cost());
            }
        }
        output.finish();
    }

    private Configuration configuration(Algorithm algorithm, Optional<ConfigurationFile> file) {
        ParameterSpace space = algorithm.space();
        Map<String, Object> values =
                new LinkedHashMap<>(file.map(f -> f.values(Optional.of(algorithm.name()), space, Parameter::parse))
                        .orElse(Map.of()));
        List<Setting> settings = Lists.map(assignments, Setting::parse);
        for (Setting setting : settings) {
            values.put(
                    setting.key(),
                    Place.of(setting.option())
                            .locate(() -> space.parameter(setting.key()).parse(setting.value())));
        }
        Configuration configuration = space.defaultsWith(values);
        space.inactiveWarnings(Lists.map(settings, Setting::key), configuration).forEach(console()::warn);
        return configuration;
    }

    /** Refuses unusable output paths before the runs start, since the runs may take long. */
    private void checkOutputFiles() {
        List<Path> taken =
                new ArrayList<>(Stream.concat(Stream.of(console().locate(source)), Stream.ofNullable(configFile))
                        .toList());
        for (Path file : Stream.of(tourFile, traceFile, reportFile)
                .flatMap(Stream::ofNullable)
                .toList()) {
            Place place = Place.of(file.toString());
            Path folder = file.toAbsolutePath().getParent();
            if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
                throw place.error("a file cannot be written there. Name one in a folder that exists.");
            }
            if (taken.stream().anyMatch(other -> isSameFile(file, other))) {
                throw place.error("this would overwrite another of the command's files. Name a new one.");
            }
            taken.add(file);
        }
    }

    private static boolean isSameFile(Path a, Path b) {
        try {
            return Files.isSameFile(
                    a.toAbsolutePath().normalize(), b.toAbsolutePath().normalize());
        } catch (IOException e) {
            // One of them does not exist.
            return false;
        }
    }
}
