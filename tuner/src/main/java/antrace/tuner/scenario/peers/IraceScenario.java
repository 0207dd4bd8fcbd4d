package antrace.tuner.scenario.peers;

import static antrace.tuner.scenario.peers.IraceOption.BLOCK_SIZE;
import static antrace.tuner.scenario.peers.IraceOption.BOUND_DIGITS;
import static antrace.tuner.scenario.peers.IraceOption.BOUND_MAX;
import static antrace.tuner.scenario.peers.IraceOption.BOUND_PAR;
import static antrace.tuner.scenario.peers.IraceOption.CAPPING;
import static antrace.tuner.scenario.peers.IraceOption.CAPPING_AFTER_FIRST_TEST;
import static antrace.tuner.scenario.peers.IraceOption.CAPPING_TYPE;
import static antrace.tuner.scenario.peers.IraceOption.CONFIDENCE;
import static antrace.tuner.scenario.peers.IraceOption.CONFIGURATIONS_FILE;
import static antrace.tuner.scenario.peers.IraceOption.DETERMINISTIC;
import static antrace.tuner.scenario.peers.IraceOption.DIGITS;
import static antrace.tuner.scenario.peers.IraceOption.EACH_TEST;
import static antrace.tuner.scenario.peers.IraceOption.ELITIST;
import static antrace.tuner.scenario.peers.IraceOption.ELITIST_LIMIT;
import static antrace.tuner.scenario.peers.IraceOption.ELITIST_NEW_INSTANCES;
import static antrace.tuner.scenario.peers.IraceOption.EXEC_DIR;
import static antrace.tuner.scenario.peers.IraceOption.FIRST_TEST;
import static antrace.tuner.scenario.peers.IraceOption.FORBIDDEN_FILE;
import static antrace.tuner.scenario.peers.IraceOption.INSTANCES;
import static antrace.tuner.scenario.peers.IraceOption.MAX_EXPERIMENTS;
import static antrace.tuner.scenario.peers.IraceOption.MAX_TIME;
import static antrace.tuner.scenario.peers.IraceOption.MIN_EXPERIMENTS;
import static antrace.tuner.scenario.peers.IraceOption.MIN_MEASURABLE_TIME;
import static antrace.tuner.scenario.peers.IraceOption.MIN_NB_SURVIVAL;
import static antrace.tuner.scenario.peers.IraceOption.MU;
import static antrace.tuner.scenario.peers.IraceOption.NB_CONFIGURATIONS;
import static antrace.tuner.scenario.peers.IraceOption.NB_EXPERIMENTS_PER_ITERATION;
import static antrace.tuner.scenario.peers.IraceOption.NB_ITERATIONS;
import static antrace.tuner.scenario.peers.IraceOption.PARALLEL;
import static antrace.tuner.scenario.peers.IraceOption.PARAMETER_FILE;
import static antrace.tuner.scenario.peers.IraceOption.POSTSELECTION;
import static antrace.tuner.scenario.peers.IraceOption.QUIET;
import static antrace.tuner.scenario.peers.IraceOption.SAMPLE_INSTANCES;
import static antrace.tuner.scenario.peers.IraceOption.SEED;
import static antrace.tuner.scenario.peers.IraceOption.SOFT_RESTART;
import static antrace.tuner.scenario.peers.IraceOption.TARGET_RUNNER_RETRIES;
import static antrace.tuner.scenario.peers.IraceOption.TARGET_RUNNER_TIMEOUT;
import static antrace.tuner.scenario.peers.IraceOption.TEST_INSTANCES;
import static antrace.tuner.scenario.peers.IraceOption.TEST_INSTANCES_DIR;
import static antrace.tuner.scenario.peers.IraceOption.TEST_INSTANCES_FILE;
import static antrace.tuner.scenario.peers.IraceOption.TEST_ITERATION_ELITES;
import static antrace.tuner.scenario.peers.IraceOption.TEST_NB_ELITES;
import static antrace.tuner.scenario.peers.IraceOption.TEST_TYPE;
import static antrace.tuner.scenario.peers.IraceOption.TRAIN_INSTANCES_DIR;
import static antrace.tuner.scenario.peers.IraceOption.TRAIN_INSTANCES_FILE;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.tuner.instances.InstanceList;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Translates irace's scenario.txt. {@code race} runs the translation and {@code import} prints it, so the two agree.
 */
public final class IraceScenario {
    private static final int FEWEST_BLOCKS = 2;
    private static final Map<String, String> TEST_NAMES = Map.of(
            "f-test", "friedman", "t.none", "t-test", "t.holm", "t-test-holm", "t.bonferroni", "t-test-bonferroni");

    private final IraceOptions options;
    private final Consumer<String> warn;

    private IraceScenario(IraceOptions options, Consumer<String> warn) {
        this.options = options;
        this.warn = warn;
    }

    /** The translated scenario, and whether irace's {@code quiet} option is set. */
    public record Translation(Mapping root, boolean quiet) {}

    /**
     * Translates the file. An option in {@code flags} overrides the same option in the file.
     *
     * @param rewrite turns a path relative to the scenario's folder into the path that the YAML should hold
     */
    public static Translation read(
            TextFile file,
            Path folder,
            Map<IraceOption, String> flags,
            UnaryOperator<Path> rewrite,
            Consumer<String> warn) {
        IraceOptions options = new IraceOptions(file, folder, flags, rewrite, warn);
        Translation translation = new Translation(
                new IraceScenario(options, warn).root(), options.truth(QUIET).orElse(false));
        options.warnOfUnused(warn);
        return translation;
    }

    private Mapping root() {
        Mapping space = ParameterFile.read(
                text(
                        PARAMETER_FILE,
                        options.path(PARAMETER_FILE).orElseGet(() -> options.defaultPath("parameters.txt"))),
                options.get(DIGITS),
                options.path(FORBIDDEN_FILE).map(path -> text(FORBIDDEN_FILE, path)),
                warn);
        Mapping budget = budget(space.get("parameters").mapping("").entries().size());
        Optional<Node> cutoff = options.unlessZero(BOUND_MAX);
        boolean capping = options.truth(CAPPING)
                .orElse(cutoff.isPresent()
                        && budget.has("seconds")
                        && options.truth(ELITIST).orElse(true));
        if (capping && cutoff.isEmpty()) {
            throw options.placeOf(CAPPING).error("capping needs the longest time that a run may take. Set boundMax.");
        }
        if (capping && options.get(CAPPING).isEmpty()) {
            warn.accept(
                    cutoff.orElseThrow().place()
                            + ": as in irace 4, maxTime and boundMax switch capping on, which takes the cost for a run time. If the cost is not a run time, set capping = 0.");
        }
        Optional<Node> tested =
                instances(TEST_INSTANCES, TEST_INSTANCES_FILE, options.path(TEST_INSTANCES_DIR), TEST_INSTANCES_DIR);
        // Nearly every irace scenario is called scenario.txt, and the name decides the output folder, so such a
        // scenario is named after its folder.
        Path home = options.resolve(Path.of("")).toAbsolutePath().normalize();
        Optional<Node> name = Optional.ofNullable(home.getFileName())
                .filter(folder -> Path.of(options.place().source()).endsWith("scenario.txt"))
                .map(folder -> Node.Scalar.of(folder.toString(), options.place()));
        return tree().put("name", name)
                .put("target", target(cutoff, capping))
                .put("parameters", space.find("parameters"))
                .put("forbidden", space.find("forbidden"))
                .put("initial", options.written(CONFIGURATIONS_FILE))
                .put(
                        "instances",
                        tree().put("train", training())
                                .put("test", tested)
                                .put("block_size", options.get(BLOCK_SIZE))
                                .put("shuffle", options.truthNode(SAMPLE_INSTANCES)))
                .put("budget", budget)
                .put("race", race(capping))
                .put(
                        "test",
                        tested.isEmpty()
                                ? tree()
                                : tree().put("elites", options.unlessZero(TEST_NB_ELITES))
                                        .put("iteration_elites", options.truthNode(TEST_ITERATION_ELITES)))
                .put("seed", options.get(SEED))
                .put("strategy", Node.Scalar.of("classic", options.place()))
                // One worker by default, since a target runner may not be safe to run in parallel.
                .put("workers", options.unlessZero(PARALLEL).orElse(Node.Scalar.of("1", options.place())))
                .build();
    }

    private MappingBuilder target(Optional<Node> cutoff, boolean capping) {
        RunnerCommands runner = new RunnerCommands(options);
        Path here = Path.of("").toAbsolutePath();
        boolean elsewhere =
                !options.resolve(Path.of("")).toAbsolutePath().normalize().equals(here);
        Node directory = options.written(EXEC_DIR, options.path(EXEC_DIR).orElse(elsewhere ? here : Path.of("")));
        MappingBuilder target = tree().put("command", runner.command(cutoff.isPresent(), hasInstanceArguments(), warn))
                .put("protocol", "irace")
                .put("evaluator", runner.evaluator())
                .put(
                        "directory",
                        Optional.of(directory).filter(path -> !path.text().equals(".")))
                .put("timeout", options.unlessZero(TARGET_RUNNER_TIMEOUT))
                .put("retries", options.unlessZero(TARGET_RUNNER_RETRIES))
                .put("deterministic", options.truthNode(DETERMINISTIC))
                .put("cutoff", cutoff);
        return capping
                ? target.put("cost", "time")
                        .put("penalty", options.get(BOUND_PAR).filter(k -> k.as(Numbers::real) != 1))
                        .put("cutoff_digits", options.get(BOUND_DIGITS).orElse(Node.Scalar.of("0", options.place())))
                : target;
    }

    private Mapping budget(int parameters) {
        List<IraceOption> set = Stream.of(MIN_EXPERIMENTS, MAX_EXPERIMENTS, MAX_TIME)
                .filter(option -> options.unlessZero(option).isPresent())
                .toList();
        IraceOption chosen = Lists.first(set, options::isFlag)
                .or(() -> set.stream().findFirst())
                .orElseThrow(() ->
                        options.error("there is no budget. Set maxExperiments or maxTime, or pass --max-experiments."));
        if (chosen == MAX_EXPERIMENTS && !options.isFlag(chosen) && set.contains(MAX_TIME)) {
            throw options.placeOf(MAX_TIME)
                    .error("a budget is either maxExperiments or maxTime. Set one of the two to 0.");
        }
        set.stream()
                .filter(option -> option != chosen && !options.isFlag(chosen))
                .forEach(option -> warn.accept(
                        options.placeOf(option) + ": " + option + " has no effect, since " + chosen + " is set."));
        Node amount = options.get(chosen).orElseThrow();
        MappingBuilder budget = new MappingBuilder(amount.place());
        if (chosen != MIN_EXPERIMENTS) {
            return budget.put(chosen == MAX_TIME ? "seconds" : "runs", amount).build();
        }
        // With d parameters, irace makes 2 + log2(d) iterations and keeps as many elites. The budget lets each
        // iteration race twice that number of configurations on ten instances.
        long iterations = 2L + 31 - Integer.numberOfLeadingZeros(parameters);
        return budget.put("runs", Math.max(amount.as(Numbers::whole), iterations * 2 * iterations * 10))
                .build();
    }

    private MappingBuilder race(boolean capping) {
        Optional<Node> firstTest = options.get(FIRST_TEST).map(this::enoughForATest);

        MappingBuilder race = tree().put("test", options.get(TEST_TYPE).map(IraceScenario::testName))
                .put("confidence", options.get(CONFIDENCE))
                .put("first_test", firstTest)
                .put("each_test", options.get(EACH_TEST))
                .put("iterations", options.unlessZero(NB_ITERATIONS))
                .put("survivors", options.unlessZero(MIN_NB_SURVIVAL))
                .put("configurations", options.unlessZero(NB_CONFIGURATIONS))
                .put("iteration_runs", options.unlessZero(NB_EXPERIMENTS_PER_ITERATION))
                .put("planned_blocks", options.unlessZero(MU).map(this::inBlocks))
                .put("elitist", options.truthNode(ELITIST))
                .put("new_instances", options.get(ELITIST_NEW_INSTANCES))
                .put("elitist_limit", options.get(ELITIST_LIMIT))
                .put("soft_restart", options.truthNode(SOFT_RESTART))
                // In irace 3, postselection is a share of the budget. Any share above 0 switches the final race on.
                .put("final_race", options.get(POSTSELECTION).map(IraceScenario::aboveZero));
        if (!capping) {
            return race;
        }
        boolean late = options.truth(CAPPING_AFTER_FIRST_TEST).orElse(false);
        return race.put(
                "capping",
                tree().put("pace", options.get(CAPPING_TYPE))
                        .put("slack", 1)
                        .put("grace", late ? firstTest.map(Node::text).orElse("5") : "1")
                        .put("margin", options.get(MIN_MEASURABLE_TIME)));
    }

    private static Node aboveZero(Node share) {
        boolean isOn = Numbers.truth(share.text()).orElseGet(() -> share.as(Numbers::real) > 0);
        return Node.Scalar.of(String.valueOf(isOn), share.place());
    }

    private static Node testName(Node test) {
        return Node.Scalar.of(TEST_NAMES.getOrDefault(test.text().toLowerCase(Locale.ROOT), test.text()), test.place());
    }

    /** irace counts mu in instances, unlike firstTest and eachTest. */
    private Node inBlocks(Node instances) {
        double blockSize =
                options.get(BLOCK_SIZE).map(size -> size.positive("blockSize")).orElse(1.0);
        return Node.Scalar.of(Numbers.format(Math.ceil(instances.as(Numbers::real) / blockSize)), instances.place());
    }

    private Node enoughForATest(Node firstTest) {
        if (firstTest.as(Numbers::real) != 1) {
            return firstTest;
        }
        warn.accept(firstTest.place() + ": a test needs " + FEWEST_BLOCKS + " instances, so firstTest counts as "
                + FEWEST_BLOCKS + ".");
        return Node.Scalar.of(String.valueOf(FEWEST_BLOCKS), firstTest.place());
    }

    /** The training instances. Without trainInstancesDir, irace 3 looks in ./Instances, and irace 4 has no default. */
    private Node training() {
        Path usual = options.defaultPath("Instances");
        Optional<Path> folder = options.path(TRAIN_INSTANCES_DIR)
                .or(() -> Optional.of(usual)
                        .filter(path -> !options.has(TRAIN_INSTANCES_DIR)
                                && Files.isDirectory(options.resolve(path))
                                && holdsFirstListed(path)));
        return instances(INSTANCES, TRAIN_INSTANCES_FILE, folder, TRAIN_INSTANCES_DIR)
                .orElseThrow(() ->
                        options.error("there are no training instances. Set trainInstancesDir or trainInstancesFile."));
    }

    private boolean hasInstanceArguments() {
        Stream<InstanceList.Line> listed = Stream.of(TRAIN_INSTANCES_FILE, TEST_INSTANCES_FILE)
                .flatMap(
                        option -> options.path(option).filter(options::exists).map(path -> text(option, path)).stream())
                .flatMap(file -> InstanceList.read(file, true).stream());
        Stream<InstanceList.Line> inline = Stream.of(INSTANCES, TEST_INSTANCES)
                .flatMap(option -> options.get(option).stream())
                .flatMap(list -> list.list().stream())
                .map(item -> InstanceList.Line.of(item.text(), item.place(), true));
        return Stream.concat(listed, inline).anyMatch(line -> line.words().size() > 1);
    }

    private boolean holdsFirstListed(Path folder) {
        File base = options.resolve(folder).toFile();
        return options.path(TRAIN_INSTANCES_FILE).stream()
                .flatMap(list -> InstanceList.read(text(TRAIN_INSTANCES_FILE, list), true).stream()
                        .limit(1))
                .allMatch(line -> new File(base, line.words().get(0)).exists());
    }

    private Optional<Node> instances(
            IraceOption vector, IraceOption file, Optional<Path> folder, IraceOption folderOption) {
        Optional<Node> inline = options.get(vector);
        if (inline.isPresent()) {
            Place place = inline.get().place();
            return Optional.of(new MappingBuilder(place)
                    .put("list", new Node.Sequence(inline.get().list(), place))
                    .build());
        }
        Mapping source = tree().put("list", options.written(file))
                .put("folder", folder.map(path -> options.written(folderOption, path)))
                .build();
        return source.entries().isEmpty() ? Optional.empty() : Optional.of(source);
    }

    private TextFile text(IraceOption option, Path path) {
        if (!options.exists(path)) {
            throw options.placeOf(option)
                    .error("there is no file " + options.resolve(path) + ". Set " + option
                            + " to its path from the scenario file.");
        }
        return TextFile.read(options.resolve(path), InstanceList.MAX_MEGABYTES);
    }

    private MappingBuilder tree() {
        return new MappingBuilder(options.place());
    }
}
