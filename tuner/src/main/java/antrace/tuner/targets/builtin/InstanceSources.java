package antrace.tuner.targets.builtin;

import antrace.aco.Problem;
import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.solver.problem.Instance;
import antrace.solver.problem.InstanceHandle;
import antrace.solver.problem.ProblemKind;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.dynamic.Traffic;
import antrace.solver.problem.format.InstanceFile;
import antrace.solver.problem.placement.PlacementGenerator;
import antrace.solver.problem.placement.Torus;
import antrace.solver.problem.tsp.BestKnown;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import antrace.tuner.history.StoredInstanceNames;
import antrace.tuner.instances.Globs;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.run.Phase;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the entries of a scenario's {@code train} and {@code test} into instances of the solver's problems. */
public final class InstanceSources {
    private static final int MAX_INSTANCES = ListedInstance.MAX_INSTANCES;
    private static final long MAX_CITIES_IN_ALL = 20_000_000;
    // For the size limit, six pairs of nodes count as one city: a traffic matrix takes four bytes for each pair, and a
    // city takes 24 bytes.
    private static final int PAIRS_IN_A_CITY = 6;

    public final Path folder;
    public final TsplibFolders tsplib;
    public final StoredInstanceNames known;
    private final Map<Map.Entry<Node, Phase>, List<ListedInstance<ProblemInstance>>> loaded = new HashMap<>();
    private final Map<String, Problem> given = new HashMap<>();
    private final Consumer<String> warn;
    private long instances;
    private long cities;

    public InstanceSources(Path folder, TsplibFolders tsplib, StoredInstanceNames known, Consumer<String> warn) {
        this.known = known;
        this.folder = folder;
        this.tsplib = tsplib;
        this.warn = warn;
    }

    /**
     * Registers the problems that a Java program has passed in. The scenario can then list their names in place of
     * files.
     */
    public void give(Map<String, Problem> problems) {
        given.putAll(problems);
    }

    public boolean hasGivenProblems() {
        return !given.isEmpty();
    }

    /** The instances of one entry. Each entry is read once, however many arms of a study ask for it. */
    public List<ListedInstance<ProblemInstance>> items(Node source, Phase phase) {
        Function<ProblemInstance, ListedInstance<ProblemInstance>> listed = named -> {
            String fingerprint = named.instance().fingerprint();
            OptionalDouble best = named.instance().bestKnown();
            return new ListedInstance<>(named.location(), fingerprint, fingerprint, best, named);
        };
        return loaded.computeIfAbsent(Map.entry(source, phase), unused -> Lists.map(read(source, phase), listed));
    }

    private List<ProblemInstance> read(Node source, Phase phase) {
        if (source instanceof Mapping mapping) {
            if (mapping.entries().keySet().equals(Set.of("tsplib"))) {
                // YAML reads "tsplib: kroA200", with a space after the colon, as a mapping.
                return Lists.map(mapping.get("tsplib").list(), this::fromTsplib);
            }
            return mapping.has("dynamic") ? dynamic(mapping, phase) : generated(mapping, phase);
        }
        Problem problem = given.get(source.text());
        if (problem != null) {
            Instance instance = InstanceHandle.unwrap(problem);
            reserve(1, instance.kind(), instance.size(), source.place());
            return List.of(new ProblemInstance(source.text(), instance, Optional.empty()));
        }
        if (source.text().startsWith(TsplibFolders.PREFIX)) {
            return List.of(fromTsplib(source));
        }
        BestKnown.spelling(source.text())
                .filter(known -> !Files.exists(folder.resolve(source.text())))
                .ifPresent(known -> {
                    throw source.error("there is no file " + folder.resolve(source.text())
                            + ". For the TSPLIB instance, write tsplib:" + known + ".");
                });
        Function<Path, String> name = file -> (file.startsWith(folder) ? folder.relativize(file) : file).toString();
        return Lists.map(
                known.keep(source.as(pattern -> Globs.expand(folder, pattern, Globs.INSTANCE_FILES)), name, warn),
                file -> fromFile(name.apply(file), file, source.place()));
    }

    private ProblemInstance fromTsplib(Node name) {
        return fromFile(name.as(TsplibFolders::name), name.as(tsplib::find), name.place());
    }

    private ProblemInstance fromFile(String name, Path file, Place place) {
        InstanceFile read = InstanceFile.read(file);
        read.warnings().forEach(warn);
        reserve(1, read.instance().kind(), read.instance().size(), place);
        return new ProblemInstance(name, read.solvable(), Optional.of(file));
    }

    /** Generates instances. {@code others} names further generators that the caller has, for messages. */
    public List<ProblemInstance> generated(Mapping spec, Phase phase, String... others) {
        IntFunction<Instance> series;
        long seed = seed(spec, phase);
        if (spec.find("generate")
                .map(Node::text)
                .filter(PlacementGenerator.NAME::equalsIgnoreCase)
                .isPresent()) {
            spec.requireKnownKeys("the placement generator", "generate, rows, columns, count, seed");
            Torus torus = spec.locate(() -> new Torus(side(spec, "rows"), side(spec, "columns")));
            reserve(count(spec.require("count", "10")), ProblemKind.PLACEMENT, torus.slots(), spec.place());
            series = number -> PlacementGenerator.generate(torus, seed, number);
        } else {
            spec.requireKnownKeys("a source of instances", "generate, cities, count, seed, dynamic");
            TspGenerator generator = spec.require("generate", "uniform")
                    .as(name -> TspGenerator.named(
                            name,
                            Stream.concat(Stream.of(PlacementGenerator.NAME), Stream.of(others))
                                    .toArray(String[]::new)));
            int size = (int) spec.require("cities", "200").whole("cities", TspInstance.MIN_CITIES, Points.MAX_CITIES);
            reserve(count(spec.require("count", "50")), ProblemKind.TSP, size, spec.place());
            series = number -> generator.generate(size, seed, number);
        }
        return IntStream.rangeClosed(1, count(spec.get("count")))
                .mapToObj(series)
                .map(made -> new ProblemInstance(made.name(), made, Optional.empty()))
                .toList();
    }

    private List<ProblemInstance> dynamic(Mapping spec, Phase phase) {
        spec.requireKnownKeys("a dynamic source", "dynamic, frequency, magnitude, bounds, count, seed");
        List<Double> bounds = spec.find("bounds")
                .map(node -> Lists.map(node.list(), bound -> bound.as(Numbers::real)))
                .orElse(Traffic.USUAL_BOUNDS);
        long frequency = spec.require("frequency", "1000").as(Numbers::whole);
        double magnitude = spec.require("magnitude", "0.25").as(Numbers::real);
        Traffic traffic = spec.locate(() -> Traffic.of(frequency, magnitude, bounds));
        int count = spec.find("count").map(InstanceSources::count).orElse(1);
        // Each dynamic instance gets its own seed for its traffic. The seed shows in the instance's name.
        Rng seeds = new Rng(seed(spec, phase));
        List<ProblemInstance> made = new ArrayList<>();
        for (Node source : spec.require("dynamic", "[tsplib:kroA200]").list()) {
            for (ProblemInstance base : read(source, phase)) {
                reserve(count - 1, ProblemKind.DYNAMIC_TSP, 0, spec.place());
                for (int i = 0; i < count; i++) {
                    DynamicInstance instance = source.locate(
                            () -> DynamicInstance.of(base.instance(), traffic, seeds.nextInt(Integer.MAX_VALUE)));
                    made.add(new ProblemInstance(base.name() + instance.label(), instance, Optional.empty()));
                }
            }
        }
        return made;
    }

    /** The default seed differs between the phases, so that the test instances are held out. */
    public static long seed(Mapping spec, Phase phase) {
        return spec.find("seed").map(node -> node.as(Numbers::whole)).orElse(phase == Phase.TRAIN ? 1L : 2L);
    }

    public static int count(Node node) {
        return (int) node.whole("count", 1, MAX_INSTANCES);
    }

    private static int side(Mapping spec, String key) {
        return (int) spec.require(key, "8").whole(key, Torus.MIN_SIDE, Torus.MAX_SLOTS);
    }

    private void reserve(int count, ProblemKind kind, long size, Place place) {
        instances += count;
        cities += count * (kind == ProblemKind.PLACEMENT ? size * size / PAIRS_IN_A_CITY : size);
        if (instances > MAX_INSTANCES || cities > MAX_CITIES_IN_ALL) {
            throw place.error("a scenario is limited to " + MAX_INSTANCES + " instances with " + MAX_CITIES_IN_ALL
                    + " cities in all. Use fewer or smaller ones.");
        }
    }
}
