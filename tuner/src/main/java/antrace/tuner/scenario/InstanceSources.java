package antrace.tuner.scenario;

import antrace.solver.dynamic.DynamicInstance;
import antrace.solver.dynamic.Traffic;
import antrace.solver.format.InstanceFile;
import antrace.solver.input.Numbers;
import antrace.solver.input.Place;
import antrace.solver.placement.PlacementGenerator;
import antrace.solver.placement.Torus;
import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import antrace.solver.random.Rng;
import antrace.solver.tsp.Generator;
import antrace.solver.tsp.Points;
import antrace.solver.tsp.TspInstance;
import antrace.tuner.history.Phase;
import antrace.tuner.instances.Globs;
import antrace.tuner.instances.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the entries of a scenario's {@code train} and {@code test} into instances. */
final class InstanceSources {
    private static final int MAX_INSTANCES = InstancesSection.MAX_INSTANCES;
    private static final long MAX_CITIES_IN_ALL = 20_000_000;
    // A traffic matrix has four bytes for each pair of nodes, where a city has 24.
    private static final int PAIRS_IN_A_CITY = 6;

    /** An instance under the name that results give it. */
    record Named(String name, Instance instance) {}

    final Path folder;
    final TsplibFolders tsplib;
    final KnownFiles known;
    private final Map<Map.Entry<Node, Phase>, List<InstancesSection.Item<Instance>>> loaded = new HashMap<>();
    private final Consumer<String> warn;
    private long instances;
    private long cities;

    InstanceSources(Path folder, TsplibFolders tsplib, KnownFiles known, Consumer<String> warn) {
        this.known = known;
        this.folder = folder;
        this.tsplib = tsplib;
        this.warn = warn;
    }

    /** Each entry is read once, however many arms of a study ask for it. */
    List<InstancesSection.Item<Instance>> items(Node source, Phase phase) {
        return loaded.computeIfAbsent(
                Map.entry(source, phase),
                unused -> read(source, phase).stream()
                        .map(named -> {
                            String fingerprint = named.instance.fingerprint();
                            return new InstancesSection.Item<>(
                                    named.name, fingerprint, fingerprint, named.instance.bestKnown(), named.instance);
                        })
                        .toList());
    }

    private List<Named> read(Node source, Phase phase) {
        if (source instanceof Mapping mapping) {
            if (mapping.entries().keySet().equals(Set.of("tsplib"))) {
                // What YAML makes of "tsplib: kroA200", with a space.
                return mapping.get("tsplib").list().stream()
                        .map(this::fromTsplib)
                        .toList();
            }
            return mapping.has("dynamic") ? dynamic(mapping, phase) : generated(mapping, phase);
        }
        if (source.text().startsWith(TsplibFolders.PREFIX)) {
            return List.of(fromTsplib(source));
        }
        Function<Path, String> name = file -> (file.startsWith(folder) ? folder.relativize(file) : file).toString();
        return known
                .keep(source.as(pattern -> Globs.expand(folder, pattern, Globs.INSTANCE_FILES)), name, warn)
                .stream()
                .map(file -> fromFile(name.apply(file), file, source.place()))
                .toList();
    }

    private Named fromTsplib(Node name) {
        return fromFile(name.as(TsplibFolders::name), name.as(tsplib::find), name.place());
    }

    private Named fromFile(String name, Path file, Place place) {
        InstanceFile read = InstanceFile.read(file);
        read.warnings().forEach(warn);
        reserve(1, read.instance().kind(), read.instance().size(), place);
        return new Named(name, read.solvable());
    }

    /** The others are further generators that the caller has, for messages. */
    List<Named> generated(Mapping spec, Phase phase, String... others) {
        IntFunction<Instance> series;
        long seed = seed(spec, phase);
        if (spec.find("generate")
                .map(Node::text)
                .filter(PlacementGenerator.NAME::equalsIgnoreCase)
                .isPresent()) {
            spec.allowing("the placement generator", "generate", "rows", "columns", "count", "seed");
            Torus torus = spec.place().locate(() -> new Torus(side(spec, "rows"), side(spec, "columns")));
            reserve(count(spec.require("count", "10")), ProblemKind.PLACEMENT, torus.slots(), spec.place());
            series = number -> PlacementGenerator.generate(torus, seed, number);
        } else {
            spec.allowing("a source of instances", "generate", "cities", "count", "seed", "dynamic");
            Generator generator = spec.require("generate", "uniform")
                    .as(name -> Generator.named(
                            name,
                            Stream.concat(Stream.of(PlacementGenerator.NAME), Stream.of(others))
                                    .toArray(String[]::new)));
            int size = (int) spec.require("cities", "200").whole("cities", TspInstance.MIN_CITIES, Points.MAX_CITIES);
            reserve(count(spec.require("count", "50")), ProblemKind.TSP, size, spec.place());
            series = number -> generator.generate(size, seed, number);
        }
        return IntStream.rangeClosed(1, count(spec.get("count")))
                .mapToObj(series)
                .map(made -> new Named(made.name(), made))
                .toList();
    }

    private List<Named> dynamic(Mapping spec, Phase phase) {
        spec.allowing("a dynamic source", "dynamic", "frequency", "magnitude", "bounds", "count", "seed");
        List<Double> bounds = spec.find("bounds")
                .map(node -> node.list().stream()
                        .map(bound -> bound.as(Numbers::real))
                        .toList())
                .orElse(Traffic.USUAL_BOUNDS);
        long frequency = spec.require("frequency", "1000").as(Numbers::whole);
        double magnitude = spec.require("magnitude", "0.25").as(Numbers::real);
        Traffic traffic = spec.place().locate(() -> Traffic.of(frequency, magnitude, bounds));
        int count = spec.find("count").map(InstanceSources::count).orElse(1);
        // Each series gets a seed of its own, which shows in its name.
        Rng seeds = new Rng(seed(spec, phase));
        List<Named> made = new ArrayList<>();
        for (Node source : spec.require("dynamic", "[tsplib:kroA200]").list()) {
            for (Named base : read(source, phase)) {
                reserve(count - 1, ProblemKind.DYNAMIC_TSP, 0, spec.place());
                for (int i = 0; i < count; i++) {
                    DynamicInstance instance = source.place()
                            .locate(() -> DynamicInstance.of(base.instance, traffic, seeds.nextInt(Integer.MAX_VALUE)));
                    made.add(new Named(base.name + instance.label(), instance));
                }
            }
        }
        return made;
    }

    /** Different by default, so that the test instances are held out. */
    static long seed(Mapping spec, Phase phase) {
        return spec.find("seed").map(node -> node.as(Numbers::whole)).orElse(phase == Phase.TRAIN ? 1L : 2L);
    }

    static int count(Node node) {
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
