package antrace.tuner.scenario.yaml;

import antrace.aco.Problem;
import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.spi.Objective;
import antrace.tuner.history.EarlierResults;
import antrace.tuner.history.ParameterInfo;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.EvolveSettings;
import antrace.tuner.spec.Feature;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.SearchSpec;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.StopRules;
import antrace.tuner.spec.Strategy;
import antrace.tuner.targets.builtin.AlgorithmTarget;
import antrace.tuner.targets.builtin.InstanceSources;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Checks a scenario's keys, and makes the typed {@link Scenario} of them. A YAML file, irace's scenario.txt, the Java API and a study's arms
 * all arrive here, so they get the same checks and defaults.
 */
public final class ScenarioReader {
    public static final int MAX_WORKERS = 4096;
    static final int MOST_TUNINGS = 100;

    private final ScenarioFile file;
    private final String name;
    private final ReadContext context;
    private final Mapping root;
    private final Optional<Objective> objective;

    /** {@code objective} is the target if a Java program has passed one in. */
    ScenarioReader(ScenarioFile file, String name, ReadContext context, Optional<Objective> objective) {
        this.file = file;
        this.name = name;
        this.context = context;
        this.root = context.root();
        this.objective = objective;
    }

    public static Scenario read(ScenarioFile file, TsplibFolders tsplib, Precedent precedent) {
        return of(file, tsplib, precedent, Optional.empty()).scenario(precedent.warmStart());
    }

    /** For the Java API, whose target may be an object, and whose instances may be problems under these names. */
    public static Scenario read(
            ScenarioFile file, Precedent precedent, Map<String, Problem> problems, Optional<Objective> objective) {
        ScenarioReader reader = of(file, TsplibFolders.of(System.getenv()), precedent, objective);
        reader.context.sources().give(problems);
        return reader.scenario(precedent.warmStart());
    }

    /** Reads all but the keys that only a search needs. */
    static Testbed testbed(ScenarioFile file, TsplibFolders tsplib, Precedent precedent) {
        ScenarioReader reader = of(file, tsplib, precedent, Optional.empty());
        return reader.testbed(reader.setup(Map.of()), Optional.empty(), EarlierResults.NONE, 1);
    }

    static OptionalInt workers(Mapping root) {
        return root.find("workers").stream()
                .mapToInt(node -> (int) node.whole("the number of workers", 1, MAX_WORKERS))
                .findAny();
    }

    static long seed(Mapping root) {
        return root.find("seed").map(node -> node.as(Numbers::whole)).orElse(1L);
    }

    /** Reads the tuning. {@code named} is where the strategy was chosen. */
    Scenario scenario(Strategy strategy, Place named, EarlierResults storedWarmStart) {
        Budget budget = BudgetSection.read(root);
        int repetitions = root.count("repetitions", 1, MOST_TUNINGS, 1);
        Map<Feature, Place> features = new HashMap<>(PortfolioSection.features(root));
        if (strategy == Strategy.CLASSIC || strategy == Strategy.RANDOM) {
            features.put(strategy == Strategy.CLASSIC ? Feature.CLASSIC : Feature.RANDOM, named);
        }
        if (!budget.stop().equals(StopRules.NONE)) {
            features.put(Feature.STOP, root.get("stop").place());
        }
        budget.stop()
                .cost()
                .ifPresent(
                        cost -> features.put(Feature.STOP_COST, root.get("stop").place()));
        TargetSetup setup = setup(features);
        Criteria criteria = setup.spec().criteria();
        EarlierTuning earlier = root.find("warm_start")
                .filter(node -> !node.isMissing())
                .map(node -> EarlierTuning.read(node, context, setup, storedWarmStart))
                .orElse(EarlierTuning.NONE);
        List<Configuration> initial = Lists.distinct(Lists.concat(setup.initial(), earlier.elites()));
        SearchSpec search = new SearchSpec(
                strategy,
                setup.race(),
                Optional.of(GuidedSection.read(root.get("guided"), GuidedSettings.defaults(criteria)))
                        .filter(unused -> strategy == Strategy.GUIDED),
                Optional.of(EvolveSection.read(root.get("evolve"), EvolveSettings.defaults(criteria)))
                        .filter(unused -> strategy == Strategy.EVOLVE),
                PortfolioSection.read(root),
                Optional.of(initial.subList(1, initial.size()).toString()).filter(unused -> initial.size() > 1),
                Optional.of(earlier)
                        .filter(own -> !own.equals(EarlierTuning.NONE))
                        .map(EarlierTuning::summary),
                setup.assumedDefault());
        checkSearch(setup, strategy);
        Testbed testbed = testbed(setup, Optional.of(search), earlier.toStore(), repetitions);
        SearchProblem problem = SearchProblem.of(testbed.info(), setup.space(), initial, earlier.runs());
        BudgetSection.check(root, budget, problem, strategy);
        return new Scenario(testbed, problem, budget, BudgetSection.place(root), TestSection.read(root, setup));
    }

    private static ScenarioReader of(
            ScenarioFile file, TsplibFolders tsplib, Precedent precedent, Optional<Objective> objective) {
        if (file.format().isSpace()) {
            throw file.root().error("this file holds parameters alone. Name the scenario that uses it.");
        }
        if (file.isStudy()) {
            throw file.root().get("arms").error("this file has arms, so it is a study. Run it with `tuner study`.");
        }
        Mapping root = file.root().requireKnownKeys("a scenario", ScenarioFile.KEYS);
        if (objective.isEmpty()) {
            root.require("target", "{algorithm: mmas, limit: {tours: 5000}}");
        }
        List<String> warnings = new ArrayList<>(file.warnings());
        ReadContext context = new ReadContext(
                root,
                file.folder(),
                new InstanceSources(file.folder(), tsplib, precedent.instances(), warnings::add),
                new TraitsSection(file.folder(), tsplib, workers(root), warnings::add),
                root.find("instances").filter(node -> !node.isMissing()).map(InstanceLists::of),
                root.get("budget") instanceof Mapping budget && budget.has("seconds"),
                ReadContext.Imposed.NONE,
                precedent.space(""),
                warnings);
        return new ScenarioReader(file, file.title(), context, objective);
    }

    private Scenario scenario(EarlierResults storedWarmStart) {
        Node named = root.get("strategy");
        return scenario(named.choice("strategy", Strategy.values(), Strategy.DEFAULT), named.place(), storedWarmStart);
    }

    private TargetSetup setup(Map<Feature, Place> features) {
        FeaturesInUse.check(context, features);
        return objective
                .map(own -> JavaSection.read(context.target(), context, own))
                .orElseGet(() -> TargetSetup.read(context));
    }

    private Testbed testbed(TargetSetup setup, Optional<SearchSpec> search, EarlierResults warmStart, int repetitions) {
        Spec spec = new Spec(
                setup.spec(),
                setup.spaceSpec(),
                setup.instances().spec(),
                seed(root),
                new Spec.Test(TestSection.repetitions(root, setup), Optional.empty()),
                search);
        List<ParameterInfo> tuned = setup.space().tunable().stream()
                .map(parameter -> ParameterInfo.of(
                        parameter, setup.space(), setup.spec().algorithm().isPresent()))
                .toList();
        // An objective or a problem that a Java program has passed in cannot be read again from the scenario's text.
        ScenarioInfo.Origin origin = (objective.isPresent() || context.sources().hasGivenProblems())
                ? ScenarioInfo.Origin.NONE
                : file.origin();
        ScenarioInfo info = new ScenarioInfo(
                name,
                file.text(),
                search.isPresent() ? spec : spec.withoutSearch(),
                repetitions,
                setup.instances().infos(),
                setup.instances().traits(),
                tuned,
                setup.types(),
                warmStart,
                origin);
        search.ifPresent(unused -> PortfolioSection.check(context, info));
        search.flatMap(unused -> TestSection.leftOutWarning(info)).ifPresent(context.warn());
        return new Testbed(
                info,
                setup.space(),
                setup.initial().get(0),
                setup.target(),
                workers(root),
                List.copyOf(context.warnings()));
    }

    /** Refuses an empty space, and warns of keys that will not do what they seem to. */
    private void checkSearch(TargetSetup setup, Strategy strategy) {
        if (setup.space().parameters().isEmpty()) {
            throw root.get("parameters")
                    .error(
                            "there are 0 parameters. Add some, as in parameters: {depth: {type: integer, range: [1, 50]}}.");
        }
        if (setup.target() instanceof AlgorithmTarget builtIn
                && setup.spec().criteria().deciding().stream()
                        .noneMatch(output -> output.source() == Output.Source.TIME)) {
            builtIn.warnOfFreeWork(context.warn());
        }
        if (strategy == Strategy.GUIDED) {
            RaceSection.classicOnlyKeyWarning(root.get("race")).ifPresent(context.warn());
        } else if (setup.spec().fidelity().hasShortRuns()) {
            context.warn(
                    context.target().get("fidelity"),
                    "only the guided search makes short runs. All runs of " + strategy + " are full ones.");
        }
        AnytimeSection.warnOfIdleKeys(context, strategy, setup.race());
        if (setup.space().tunable().isEmpty()) {
            context.warnings().add("every parameter is fixed, so there is nothing to tune.");
        }
    }
}
