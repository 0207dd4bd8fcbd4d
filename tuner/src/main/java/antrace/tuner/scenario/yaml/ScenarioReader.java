package antrace.tuner.scenario.yaml;

import antrace.aco.Problem;
import antrace.core.space.Parameter;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.spi.Objective;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Change;
import antrace.tuner.history.Definition;
import antrace.tuner.history.EarlierResults;
import antrace.tuner.history.Goal;
import antrace.tuner.history.Output;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.Phase;
import antrace.tuner.history.StoredInstanceNames;
import antrace.tuner.instances.Globs;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.TestPlan;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.catalog.Strategy;
import antrace.tuner.search.genetics.EvolveSettings;
import antrace.tuner.search.settings.GuidedSettings;
import antrace.tuner.target.builtin.AlgorithmTarget;
import antrace.tuner.target.builtin.InstanceSources;
import antrace.tuner.target.builtin.ProblemInstance;
import antrace.tuner.target.builtin.tsplib.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlReader;
import antrace.tuner.yaml.YamlWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks all of a scenario's tree, and makes the typed {@link Scenario} of it. A YAML file, irace's scenario.txt and the Java API all arrive here, so they get the same checks and defaults. */
public final class ScenarioReader {
    public static final int MAX_WORKERS = 4096;

    private static final String EXAMPLE = "{algorithm: mmas, limit: {tours: 5000}}";

    private final ScenarioFile file;
    private final Mapping root;
    private final List<String> warnings;
    private final EarlierResults storedWarmStart;

    private ScenarioReader(ScenarioFile file, EarlierResults storedWarmStart) {
        this.storedWarmStart = storedWarmStart;
        this.file = file;
        this.root = file.root().requireKnownKeys("a scenario", ScenarioFile.KEYS.toArray(String[]::new));
        this.warnings = new ArrayList<>(file.warnings());
    }

    public static Scenario read(ScenarioFile file, TsplibFolders tsplib) {
        return read(file, tsplib, StoredInstanceNames.NONE, EarlierResults.NONE);
    }

    static Scenario read(
            ScenarioFile file, TsplibFolders tsplib, StoredInstanceNames known, EarlierResults storedWarmStart) {
        if (file.format().isSpace()) {
            throw file.root().place().error("this file holds parameters alone. Name the scenario that uses it.");
        }
        if (file.isStudy()) {
            throw file.root()
                    .get("arms")
                    .place()
                    .error("this file has arms, so it is a study. Run it with `tuner study`.");
        }
        ScenarioReader reader = new ScenarioReader(file, storedWarmStart);
        reader.root.require("target", EXAMPLE);
        return reader.read(
                new InstanceSources(file.folder(), tsplib, known, reader.warnings::add), ScenarioReader::setup);
    }

    /** Reads a stored tuning's scenario again, for more runs of its target. A changed target, space or instance is refused. */
    public static Scenario reread(Definition stored, Path folder, TsplibFolders tsplib) {
        Mapping root = storedTree(stored);
        // Only the search needed the warm start, whose folder may be gone.
        Mapping cold = root.with(List.of("warm_start"), Node.Scalar.of("", root.place()));
        Scenario scenario = read(
                new ScenarioFile(Format.YAML, stored.name(), folder, stored.text(), cold, true, List.of()),
                tsplib,
                StoredInstanceNames.of(stored),
                EarlierResults.NONE);
        scenario.definition().changesSince(stored).stream()
                .filter(Change::affectsRuns)
                .findFirst()
                .ifPresent(change -> {
                    throw new InputException(change.description() + ".");
                });
        return scenario;
    }

    /** The scenario that a tuning was last launched with. */
    static Mapping storedTree(Definition stored) {
        return YamlReader.parse(
                        new TextFile("the stored scenario", stored.origin().yaml()))
                .mapping(EXAMPLE);
    }

    /** For a study, whose scenarios share their instances. */
    static Scenario read(ScenarioFile file, InstanceSources sources) {
        return new ScenarioReader(file, EarlierResults.NONE).read(sources, ScenarioReader::setup);
    }

    /** For the Java API, whose target is an object. */
    public static Scenario read(ScenarioFile file, EarlierResults storedWarmStart, Objective objective) {
        ScenarioReader reader = new ScenarioReader(file, storedWarmStart);
        return reader.read(
                new InstanceSources(
                        file.folder(),
                        TsplibFolders.of(System.getenv()),
                        StoredInstanceNames.NONE,
                        reader.warnings::add),
                context -> JavaSection.read(reader.root.get("target").mapping("{retries: 2}"), context, objective));
    }

    /** For the Java API, whose scenario names a built-in algorithm, and lists problems that are objects under these names. */
    public static Scenario read(ScenarioFile file, EarlierResults storedWarmStart, Map<String, Problem> problems) {
        ScenarioReader reader = new ScenarioReader(file, storedWarmStart);
        InstanceSources sources = new InstanceSources(
                file.folder(), TsplibFolders.of(System.getenv()), StoredInstanceNames.NONE, reader.warnings::add);
        sources.give(problems);
        return reader.read(sources, ScenarioReader::setup);
    }

    static TargetSetup setup(ReadContext context) {
        Mapping target = context.root().require("target", EXAMPLE).mapping(EXAMPLE);
        if (target.has("command")) {
            return CommandSection.read(target, context);
        }
        if (target.has("class")) {
            return JavaSection.read(target, context);
        }
        if (!target.has("algorithm") && !target.has("limit")) {
            target.entries().values().stream()
                    .filter(entry -> Words.closest(entry.key(), List.of("algorithm", "command", "class"))
                            .isPresent())
                    .findFirst()
                    .ifPresent(entry -> target.requireKnownKeys("target", "algorithm", "command", "class"));
            throw target.place().error("the target names nothing to tune. Give it an algorithm, a command or a class.");
        }
        return AlgorithmSection.read(target, context);
    }

    static OptionalInt workers(Mapping root) {
        return root.find("workers").stream()
                .mapToInt(node -> (int) node.whole("the number of workers", 1, MAX_WORKERS))
                .findAny();
    }

    private Scenario read(InstanceSources sources, Function<ReadContext, TargetSetup> section) {
        Strategy strategy = root.find("strategy")
                .map(node ->
                        node.as(Parameter.categorical("strategy", Strategy.DEFAULT, List.of(Strategy.values()))::parse))
                .orElse(Strategy.DEFAULT);

        Budget budget = BudgetSection.read(root);
        long seed = root.find("seed").map(node -> node.as(Numbers::whole)).orElse(1L);
        OptionalInt workers = workers(root);
        ReadContext context = new ReadContext(root, sources, budget, warnings::add);
        TargetSetup setup = section.apply(context);
        if (setup.target() instanceof AlgorithmTarget builtIn
                && setup.criteria().deciding().stream()
                        .noneMatch(output -> output.source().equals(Output.TIME))) {
            builtIn.warnOfFreeWork(warnings::add);
        }
        checkStrategy(strategy, setup);
        TestPlan test = TestSection.read(root, setup);
        InstancesSection<?> instances = setup.instances();
        Goal goal = setup.goal();
        EarlierTuning earlier = root.find("warm_start")
                .filter(node -> !node.isMissing())
                .map(node -> EarlierTuning.read(node, context, setup, storedWarmStart))
                .orElse(EarlierTuning.NONE);
        SearchProblem problem = new SearchProblem(
                setup.space(),
                Stream.concat(setup.initial().stream(), earlier.elites().stream())
                        .distinct()
                        .toList(),
                instances.count(Phase.TRAIN),
                instances.blockSize(),
                instances.isShuffled(),
                setup.runsCanFail(),
                setup.deterministic(),
                setup.criteria(),
                setup.fidelity(),
                setup.race(),
                EvolveSection.read(root.get("evolve"), EvolveSettings.defaults(setup.criteria())),
                GuidedSection.read(root.get("guided"), GuidedSettings.defaults(setup.criteria()), earlier.runs()),
                seed);
        BudgetSection.check(root, budget, problem, strategy);
        String name = file.title();
        // An objective or a problem that a Java program has passed in cannot be read again from the scenario's text.
        boolean hasObjects = sources.hasGivenProblems()
                || (setup.settings().containsKey(Definition.CLASS)
                        && !root.get("target").mapping(EXAMPLE).has("class"));
        Definition definition = new Definition(
                name,
                file.text(),
                goal,
                settings(setup, problem, strategy, test, earlier),
                instances.infos(),
                setup.space().tunable().stream()
                        .map(parameter ->
                                ParameterInfo.of(parameter, setup.space(), setup.target() instanceof AlgorithmTarget))
                        .toList(),
                setup.types(),
                earlier.toStore(),
                !hasObjects
                        ? new Definition.Origin(Globs.absolute(file.folder()).toString(), YamlWriter.write(root))
                        : Definition.Origin.NONE);
        if (strategy == Strategy.GUIDED) {
            RaceSection.classicOnlyKeyWarning(root.get("race")).ifPresent(warnings::add);
        }
        warnings.addAll(AnytimeSection.idleKeyWarnings(root, strategy, setup.race()));
        if (setup.space().parameters().isEmpty()) {
            throw root.get("parameters")
                    .place()
                    .error(
                            "there are 0 parameters. Add some, as in parameters: {depth: {type: integer, range: [1, 50]}}.");
        }
        if (setup.space().tunable().isEmpty()) {
            warnings.add("every parameter is fixed, so there is nothing to tune.");
        }
        TestSection.leftOutWarning(definition).ifPresent(warnings::add);
        return new Scenario(
                definition,
                strategy,
                problem,
                setup.target(),
                budget,
                BudgetSection.place(root),
                test,
                workers,
                List.copyOf(warnings));
    }

    private void checkStrategy(Strategy strategy, TargetSetup setup) {
        Mapping target = root.get("target").mapping(EXAMPLE);
        if (setup.criteria().isTradeOff() && strategy != Strategy.GUIDED && strategy != Strategy.EVOLVE) {
            String key = setup.criteria().hasSeveralObjectives() ? "objectives" : "constraints";
            throw target.get(key)
                    .place()
                    .error("the " + strategy + " search ranks configurations by one cost, and so cannot follow " + key
                            + ". Use --strategy guided or --strategy evolve.");
        }
        if (setup.fidelity().hasShortRuns() && strategy != Strategy.GUIDED) {
            warnings.add(target.get("fidelity").place() + ": only the guided search makes short runs. All runs of "
                    + strategy + " are full ones.");
        }
    }

    private static Map<String, String> settings(
            TargetSetup setup, SearchProblem problem, Strategy strategy, TestPlan test, EarlierTuning earlier) {
        Map<String, String> settings = new LinkedHashMap<>(setup.settings());
        settings.put(Definition.DETERMINISTIC, String.valueOf(problem.deterministic()));
        settings.putAll(problem.criteria().settings());
        if (problem.fidelity().hasShortRuns()) {
            settings.put(Definition.FIDELITY, problem.fidelity().toString());
        }
        problem.space()
                .parameters()
                .forEach(p -> settings.put(Definition.PARAMETER + p.name(), SpaceSection.describe(p)));
        settings.put(Definition.FORBIDDEN, problem.space().forbidden().toString());
        settings.put(
                "initial",
                problem.initial().subList(1, problem.initial().size()).toString());
        settings.put("instances.block_size", String.valueOf(problem.blockSize()));
        settings.put("instances.shuffle", String.valueOf(problem.shuffled()));
        List<Map<String, String>> traffic = setup.instances().all().stream()
                .limit(problem.instances())
                .map(instance -> instance instanceof ProblemInstance builtIn
                        ? builtIn.trafficOptions()
                        : Map.<String, String>of())
                .distinct()
                .toList();
        if (traffic.size() == 1) {
            traffic.get(0).forEach((key, value) -> settings.put(Definition.TRAFFIC + key, value));
        }
        settings.put(Definition.SEED, String.valueOf(problem.seed()));
        settings.put(Definition.STRATEGY, strategy.toString());
        RaceSection.describe(problem.settings()).forEach((key, value) -> settings.put("race." + key, value));
        if (!earlier.equals(EarlierTuning.NONE)) {
            settings.put("warm_start", earlier.summary());
        }
        if (strategy == Strategy.GUIDED) {
            GuidedSection.describe(problem.guided()).forEach((key, value) -> settings.put("guided." + key, value));
        }
        if (strategy == Strategy.EVOLVE) {
            EvolveSection.describe(problem.evolve()).forEach((key, value) -> settings.put("evolve." + key, value));
        }
        settings.put(Definition.REPETITIONS, String.valueOf(test.repetitions()));
        return settings;
    }
}
