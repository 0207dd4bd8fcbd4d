package antrace.tuner.scenario.yaml;

import static java.util.Objects.requireNonNull;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.history.ArmId;
import antrace.tuner.history.ArmInfo;
import antrace.tuner.history.Definition;
import antrace.tuner.history.Goal;
import antrace.tuner.history.InstanceSet;
import antrace.tuner.history.Phase;
import antrace.tuner.history.StudyDefinition;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.catalog.Strategy;
import antrace.tuner.target.Target;
import antrace.tuner.target.builtin.AlgorithmTarget;
import antrace.tuner.target.builtin.ProblemInstance;
import antrace.tuner.target.builtin.ShorterRuns;
import antrace.tuner.target.progress.ProgressScoring;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads each arm of a study as the scenarios that it stands for, so that it gets all of a scenario's checks. */
final class ArmReader {
    /** An arm that has been read, with its goal and with each instance set as the arm's target has read it. */
    record Read(Arm arm, Goal goal, Map<String, InstanceSet> sets, EffectPlan.Role role, Place place) {
        Read withoutTraining() {
            Map<String, InstanceSet> tests = new LinkedHashMap<>(sets);
            tests.remove(InstanceSet.TRAIN);
            return new Read(arm, goal, tests, role, place);
        }
    }

    private final ScenarioFile file;
    private final ReadContext study;
    private final GroupSpec group;
    private final SetsSection sets;
    private final StudyDefinition.Design design;

    ArmReader(ScenarioFile file, ReadContext study, GroupSpec group, StudyDefinition.Design design) {
        this.file = file;
        this.study = study;
        this.group = group;
        this.sets = group.sets();
        this.design = design;
    }

    /** Reads one of the group's arms. */
    Read read(ArmSpec spec) {
        ArmId id = new ArmId(group.name(), spec.name());
        Optional<Strategy> search = spec.search();
        Mapping written = tree(spec);
        // The arm is first read as it is written. Its warnings come when it is read with the values that the study
        // fixes.
        TargetSetup unfixed = ScenarioReader.setup(new ReadContext(
                testing(spec, written, sets.tests().get(0)),
                study.sources(),
                study.budget(),
                (spec.isTwin() || spec.keepsHeadStartAndLocalSearch()) && !isProgramsTwin(spec)
                        ? warning -> {}
                        : study.warn()));
        if (unfixed.target().evaluator().isPresent()) {
            throw spec.keys()
                    .get("target")
                    .place()
                    .error(
                            "an evaluator's costs depend on which configurations are compared, so a study cannot use one. Have the program print its cost.");
        }
        FixedValues fixed = FixedValues.of(spec, written, unfixed, usual(spec, unfixed));
        Mapping root = fixed.values().isEmpty() ? written : fixed.applyTo(written, spec, unfixed);
        Map<String, TargetSetup> setups = new LinkedHashMap<>();
        for (SetsSection.TestSet set : sets.tests()) {
            setups.put(
                    set.name(),
                    (setups.isEmpty() && fixed.values().isEmpty() && !spec.keepsHeadStartAndLocalSearch())
                            ? unfixed
                            : withFixedValues(spec, fixed, testing(spec, root, set)));
        }
        TargetSetup setup = setups.values().iterator().next();
        List<Scenario> tunings =
                search.map(strategy -> tunings(id, spec, root, strategy)).orElse(List.of());
        Configuration usual = usual(spec, setup);
        Map<String, String> settings = settings(setup, usual, tunings);
        if (search.isPresent() && sets.hasOwnTraining()) {
            // The study stores no set for a group's own training instances, so a resume checks them as a setting.
            List<String> fingerprints = setup.instances().infos().stream()
                    .filter(instance -> instance.phase() == Phase.TRAIN)
                    .map(instance -> Fingerprints.withoutChecksum(instance.fingerprint()))
                    .toList();
            settings.put(
                    "groups." + group.name() + ".train",
                    Words.count(fingerprints.size(), "instance") + " with the checksum "
                            + Integer.toHexString(fingerprints.hashCode()));
        }
        ArmInfo info = new ArmInfo(
                id,
                Definition.targetName(setup.settings()),
                search.map(Strategy::toString),
                isOnline(spec, usual),
                settings,
                setup.types(),
                List.copyOf(setups.keySet()));
        return new Read(
                new Arm(info, setup.space(), usual, tunings, testTargets(spec, setups)),
                setup.goal(),
                instanceSets(setups),
                new EffectPlan.Role(
                        info,
                        spec.entry(),
                        settings(unfixed, usual(spec, unfixed), List.of()),
                        tuningSettings(spec, info, unfixed),
                        fixed.twin()),
                spec.keys().place());
    }

    /** Reads an arm that is valid as it is written, so that an error can only come from the fixed values or from the test set. */
    private TargetSetup withFixedValues(ArmSpec spec, FixedValues fixed, Mapping scenario) {
        try {
            return ScenarioReader.setup(
                    new ReadContext(scenario, study.sources(), study.budget(), warnWhenFixed(spec)));
        } catch (InputException e) {
            if (!spec.isTwin() || !spec.keys().has("forbidden")) {
                throw e;
            }
            throw spec.keys()
                    .get("forbidden")
                    .place()
                    .error(e.problem() + " The twin " + Words.quote(spec.name()) + " has " + fixed.text()
                            + ", which forbidden must allow.");
        }
    }

    /** Fixing a program's parameter takes its other values away, so the conditions that name them would get warnings. */
    private Consumer<String> warnWhenFixed(ArmSpec spec) {
        return isProgramsTwin(spec) ? warning -> {} : study.warn();
    }

    private static boolean isProgramsTwin(ArmSpec spec) {
        return spec.isTwin() && !spec.isAlgorithm();
    }

    /** The configuration that an untuned arm runs, or the one that a tuned arm's tunings start from. */
    private static Configuration usual(ArmSpec spec, TargetSetup setup) {
        return setup.initial()
                .get(spec.search().isPresent() ? 0 : setup.initial().size() - 1);
    }

    private static boolean isOnline(ArmSpec spec, Configuration usual) {
        return !spec.isTwin()
                && spec.keys()
                        .find("online")
                        .map(Node::truth)
                        .orElseGet(() -> spec.isAlgorithm()
                                ? AlgorithmTarget.adaptsOnline(usual)
                                : spec.keys().has(ArmSpec.WITHOUT_ADAPTATION));
    }

    /** The arm's scenario for its runs on a test set. */
    private Mapping testing(ArmSpec spec, Mapping root, SetsSection.TestSet set) {
        Optional<Node> cost = set.cost()
                .or(() -> study.root().find("cost"))
                .or(() -> spec.keys().find("cost"));
        return root.with(List.of("target"), target(spec, set.limit(), cost))
                .with(List.of("instances"), sets.testing(set));
    }

    private Map<String, Arm.TestTarget> testTargets(ArmSpec spec, Map<String, TargetSetup> setups) {
        Map<String, Arm.TestTarget> targets = new LinkedHashMap<>();
        for (SetsSection.TestSet set : sets.tests()) {
            List<String> lengths = sets.tests().stream()
                    .filter(other -> other.entry().equals(set.entry()))
                    .map(SetsSection.TestSet::name)
                    .toList();
            if (!spec.isAlgorithm() && !lengths.equals(List.of(set.entry()))) {
                throw spec.keys()
                        .place()
                        .error("a study cannot limit a program's effort, so the arm " + Words.quote(spec.entry())
                                + " cannot run at the lengths of the test set " + Words.quote(set.entry())
                                + ". Remove lengths, or the arm.");
            }
            // An entry's sets are in the order of their lengths, and the longest gives the runs of the others.
            List<String> shorter = lengths.indexOf(set.name()) == lengths.size() - 1
                    ? lengths.subList(0, lengths.size() - 1)
                    : List.of();
            TargetSetup setup = requireNonNull(setups.get(set.name()));
            Target own = inStudy(setup.target()).withCurvesInSeconds();
            targets.put(
                    set.name(),
                    new Arm.TestTarget(
                            ShorterRuns.alsoGiving(
                                    own,
                                    shorter.stream()
                                            .map(name -> requireNonNull(setups.get(name))
                                                    .target())
                                            .toList()),
                            setup.instances().count(Phase.TRAIN),
                            set.entry(),
                            shorter));
        }
        return targets;
    }

    private Map<String, InstanceSet> instanceSets(Map<String, TargetSetup> setups) {
        Map<String, InstanceSet> seen = new LinkedHashMap<>();
        for (SetsSection.TestSet set : sets.tests()) {
            TargetSetup setup = requireNonNull(setups.get(set.name()));
            seen.put(
                    set.name(),
                    set(
                            set.name(),
                            setup,
                            Phase.TEST,
                            setup.settings().getOrDefault(Definition.LIMIT, ""),
                            set.crossover()));
        }
        if (sets.training().isPresent()) {
            seen.put(
                    InstanceSet.TRAIN,
                    set(InstanceSet.TRAIN, setups.values().iterator().next(), Phase.TRAIN, "", false));
        }
        return seen;
    }

    /** How the arm is tuned, with the space and the initial configurations as they are before a twin's values are fixed. */
    private static Map<String, String> tuningSettings(ArmSpec spec, ArmInfo info, TargetSetup unfixed) {
        if (!info.isTuned()) {
            return Map.of();
        }
        Map<String, String> settings = new HashMap<>(info.settings());
        settings.keySet().removeIf(key -> key.startsWith(Definition.PARAMETER));
        unfixed.space()
                .parameters()
                .forEach(p -> settings.put(Definition.PARAMETER + p.name(), SpaceSection.describe(p)));
        settings.put("initial", unfixed.initial().toString());
        settings.put("keeps head start", String.valueOf(spec.keepsHeadStartAndLocalSearch()));
        return settings;
    }

    private Mapping tree(ArmSpec arm) {
        Mapping spec = arm.keys();
        boolean tuned = arm.search().isPresent();
        for (String key : tuned ? List.of("config") : ArmSpec.TUNING_KEYS) {
            if (spec.has(key)) {
                throw spec.get(key)
                        .place()
                        .error(
                                tuned
                                        ? "config is for an arm that is not tuned. For a tuned arm, list the starting configurations under initial."
                                        : key + " is for an arm that is tuned. Add tune: race, or remove it.");
            }
        }
        if (spec.get("config").list().size() > 1) {
            throw spec.get("config").place().error("an arm runs one configuration. Make an arm of each.");
        }
        MappingBuilder tree = new MappingBuilder(spec.place());
        ArmSpec.SCENARIO_KEYS.forEach(key ->
                tree.put(key, spec.find(key).or(() -> study.root().find(key))));
        Mapping root = ScenarioFile.withSpaceFile(
                tree.put("initial", spec.find("config")).build(), file.folder(), study.warn());
        Mapping own = root.get("parameters").mapping("rho: 0.1");
        // A program that is not tuned need not declare parameters, so an absent section counts as an empty one.
        root = tuned ? root : root.with(List.of("parameters"), own);
        for (Mapping.Entry entry : group.parameters().entries().values()) {
            // For an algorithm, the arm's own entry overrides the group's. For a program, the arm's entry declares the
            // parameter, and the group's entry narrows it.
            if (!arm.isAlgorithm() || !own.has(entry.key())) {
                root = root.with(
                        List.of("parameters", entry.key()),
                        arm.isAlgorithm() ? entry.value() : Setting.amended(own, entry.key(), entry.value(), false));
            }
        }
        return root;
    }

    /** The cost that an arm's tunings minimise, where it is not the one in the arm's own target. */
    private Optional<Node> tunedCost(Mapping spec) {
        boolean inTarget = spec.get("target") instanceof Mapping target && target.has("cost");
        return spec.find("cost").or(() -> study.root().find("cost").filter(cost -> !inTarget));
    }

    /** The target with this cost. A target that does not ask for the anytime cost already has its final cost. */
    private static Mapping withCost(Mapping target, Node cost) {
        boolean isAnytime = target.find("cost")
                .filter(own -> own.text().equalsIgnoreCase("anytime"))
                .isPresent();
        return (isAnytime || AnytimeSection.cost(cost) == ProgressScoring.Cost.ANYTIME)
                ? target.with(List.of("cost"), cost)
                : target;
    }

    private Mapping target(ArmSpec arm, Optional<Node> ownLimit, Optional<Node> cost) {
        Mapping spec = arm.keys();
        if (spec.has("algorithm") == spec.has("target")) {
            throw spec.place()
                    .error("an arm has either an algorithm or, for a program, a target. Give one, as in "
                            + ArmSpec.EXAMPLE + ".");
        }
        Mapping target = spec.has("target")
                ? spec.get("target").mapping("{command: [./solver]}")
                : new MappingBuilder(spec.place())
                        .put("algorithm", spec.get("algorithm"))
                        .build();
        target = cost.isPresent() ? withCost(target, cost.get()) : target;
        for (String key : CriteriaSection.KEYS_NOT_IN_STUDIES) {
            if (target.has(key)) {
                throw target.get(key)
                        .place()
                        .error("a study compares its arms by one cost of full runs, so an arm cannot have " + key
                                + ". Remove it, or tune this target with `tuner race`.");
            }
        }
        if (target.has("limit")) {
            throw target.get("limit")
                    .place()
                    .error("a study gives all arms the same limit. Move it to the top of the file.");
        }
        return arm.isAlgorithm()
                ? target.with(
                        List.of("limit"), ownLimit.orElseGet(() -> study.root().require("limit", "{seconds: 1}")))
                : target;
    }

    /** One scenario for each repetition of the tuning. Each repetition has its own seed, which all arms share. */
    private List<Scenario> tunings(ArmId id, ArmSpec arm, Mapping root, Strategy strategy) {
        Mapping spec = arm.keys();
        Mapping tree = root.with(List.of("target"), target(arm, sets.trainingLimit(), tunedCost(spec)))
                .with(
                        List.of("instances"),
                        sets.training()
                                .orElseThrow(() -> study.root()
                                        .get("instances")
                                        .place()
                                        .error("the arm " + Words.quote(id.name())
                                                + " is tuned, but there are no training instances. Add train.")))
                .with(List.of("strategy"), Node.Scalar.of(strategy.toString(), spec.place()))
                .with(List.of("budget"), study.root().require("budget", "{runs: 1000}"));
        return IntStream.rangeClosed(1, design.tunings())
                .mapToObj(number -> {
                    long seed = CaseSeries.seeded(number, Rng.stream(design.seed(), -number))
                            .seed();
                    Mapping seeded = tree.with(List.of("seed"), Node.Scalar.of(String.valueOf(seed), spec.place()));
                    Scenario read = ScenarioReader.read(
                            new ScenarioFile(
                                    Format.YAML,
                                    id + ", tuning " + number,
                                    file.folder(),
                                    YamlWriter.write(seeded),
                                    seeded,
                                    false,
                                    List.of()),
                            study.sources());
                    read.warnings().forEach(warnWhenFixed(arm));
                    return read.with(inStudy(read.target()));
                })
                .toList();
    }

    /** Switches off a built-in target's own JIT warm-up, since a study warms up all its algorithms together. */
    private static Target inStudy(Target target) {
        return target instanceof AlgorithmTarget own
                ? new AlgorithmTarget(own.algorithm(), own.space(), own.limit(), own.instances(), false, own.scoring())
                : target;
    }

    private static Map<String, String> settings(TargetSetup setup, Configuration usual, List<Scenario> tunings) {
        Map<String, String> settings = new LinkedHashMap<>(
                tunings.isEmpty()
                        ? setup.settings()
                        : tunings.get(0).definition().settings());
        settings.keySet().removeAll(List.of(Definition.SEED, Definition.REPETITIONS));
        if (tunings.isEmpty()) {
            // The limit and the anytime axis are stored with each test set instead.
            settings.keySet().removeAll(List.of(Definition.LIMIT, Definition.ANYTIME));
            usual.values().forEach((name, value) -> settings.put(Definition.PARAMETER + name, Domain.format(value)));
        }
        return settings;
    }

    private static InstanceSet set(String name, TargetSetup setup, Phase phase, String limit, boolean crossover) {
        List<?> values = setup.instances().all();
        return new InstanceSet(
                name,
                limit,
                phase == Phase.TEST ? setup.settings().getOrDefault(Definition.ANYTIME, "") : "",
                crossover,
                setup.instances().infos().stream()
                        .filter(info -> info.phase() == phase)
                        .map(info -> new InstanceSet.Member(
                                info.name(),
                                Set.of(info.fingerprint()),
                                info.bestKnown(),
                                values.get(info.id() - 1) instanceof ProblemInstance builtIn
                                        ? builtIn.dynamics()
                                        : Optional.empty()))
                        .toList());
    }
}
