package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.IntegerDomain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.space.RealDomain;
import antrace.core.space.WeightDomain;
import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.history.Contestant;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.history.Selector;
import antrace.tuner.run.Phase;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.spec.SearchSpec;
import antrace.tuner.spec.Spec;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreProbe;
import antrace.tuner.store.StoreReader;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlReader;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what {@code tuner test} compares. Each argument is {@code default}, a file, an output folder, or values as in {@code alpha=0.5,mode=fast}. */
public final class ComparisonReader {
    private static final String DEFAULT = "default";
    private static final int MOST_CONFIGURATIONS = 1000;

    /** The contestants have the baseline first. */
    public record Comparison(Testbed testbed, List<Contestant<Configuration>> contestants) {}

    private final Testbed testbed;
    private final ParameterSpace space;
    private final List<String> warnings;

    private ComparisonReader(Testbed testbed) {
        this.testbed = testbed;
        // A program declares only the numbers to tune over, so any other number may be valid too.
        this.space = testbed.info().algorithm().isPresent()
                ? testbed.space()
                : testbed.space().map(ComparisonReader::withAnyNumber);
        this.warnings = new ArrayList<>(testbed.warnings());
    }

    /** {@code stored} is the scenario of any results in the output folder. */
    public static Comparison read(
            ScenarioFile file, TsplibFolders tsplib, List<String> arguments, Optional<ScenarioInfo> stored) {
        Function<Precedent, Comparison> reader =
                precedent -> new ComparisonReader(ScenarioReader.testbed(file, tsplib, precedent))
                        .read(file.root().get("instances").place(), arguments);
        Comparison fresh = reader.apply(Precedent.NONE);
        try {
            return stored.filter(own -> own.algorithm().isPresent())
                    .map(own -> reader.apply(Precedent.of(own, false)))
                    .filter(resumed ->
                            resumed.testbed.info().changesSince(stored.get()).isEmpty())
                    .orElse(fresh);
        } catch (InputException e) {
            return fresh;
        }
    }

    private Comparison read(Place instances, List<String> arguments) {
        ScenarioInfo own = testbed.info();
        if (own.instances(Phase.TEST).isEmpty()) {
            throw instances.error("the scenario has no test instances to compare on. "
                    + (own.hasInstances()
                            ? "Add some, as in test: {share: 0.3}."
                            : "Without instances, give a number of seeds, as in test: {repetitions: 30}."));
        }
        List<Contestant<Configuration>> contestants = contestants(arguments);
        // The scenario's own training instances say nothing about the given configurations.
        Predicate<InstanceInfo> isSeen = arguments.stream()
                .flatMap(argument -> tunings(new File(argument)).stream())
                .flatMap(folder -> tuningIn(folder).stream())
                .map(ScenarioInfo::hasTrainedOn)
                .reduce(instance -> false, Predicate::or);
        List<Integer> seen = own.instances(Phase.TEST).stream()
                .filter(isSeen)
                .map(InstanceInfo::id)
                .toList();
        ScenarioInfo info =
                own.with(own.spec().with(own.spec().seed(), new Spec.Test(testbed.repetitions(), Optional.of(seen))));
        if (info.heldOut().isEmpty()) {
            throw instances.error("every test instance was a training instance of a tuning whose winner is compared."
                    + " Give the scenario test instances that the tuning has not seen.");
        }
        TestSection.leftOutWarning(info).ifPresent(warnings::add);
        return new Comparison(
                new Testbed(info, space, testbed.byDefault(), testbed.target(), testbed.workers(), warnings),
                contestants);
    }

    /** The different contestants. A single one is compared with the default. */
    private List<Contestant<Configuration>> contestants(List<String> arguments) {
        Map<List<?>, Contestant<Configuration>> different = new LinkedHashMap<>();
        arguments.stream()
                .flatMap(this::contestants)
                .forEach(one -> Optional.ofNullable(
                                different.putIfAbsent(List.of(one.members(), one.portfolios()), one))
                        .ifPresent(same -> warnings.add(
                                one.label() + " is the same configuration as " + same.label() + ", and is left out.")));
        int count = different.values().stream()
                .mapToInt(one -> one.configurations().size())
                .sum();
        if (count == 0 || count > MOST_CONFIGURATIONS) {
            throw new InputException(
                    "there are " + count + " configurations to compare. Give 1 to " + MOST_CONFIGURATIONS + ".");
        }
        List<Contestant<Configuration>> all = List.copyOf(different.values());
        Contestant<Configuration> byDefault = new Contestant<>(DEFAULT, List.of(testbed.byDefault()));
        return (all.size() > 1 || all.get(0).members().equals(byDefault.members()))
                ? all
                : Lists.concat(List.of(byDefault), all);
    }

    private Stream<Contestant<Configuration>> contestants(String argument) {
        Place place = Place.of(argument);
        File file = new File(argument);
        if (file.isDirectory()) {
            return Contestant.of(
                    argument, argument + " (portfolio)", Lists.map(tunings(file), folder -> selector(folder, place)))
                    .stream();
        }
        if (!file.exists() && argument.equals(DEFAULT)) {
            return Stream.of(new Contestant<>(argument, List.of(testbed.byDefault())));
        }
        List<Configuration> rows = configurations(
                (!file.exists() && argument.startsWith("{"))
                        ? YamlReader.parseArgument(argument, argument)
                        : (!file.exists() && argument.contains("="))
                                ? assignments(argument, place)
                                : Node.Scalar.of(argument, place));
        return IntStream.range(0, rows.size())
                .mapToObj(row -> new Contestant<>(
                        rows.size() == 1 ? argument : argument + " #" + (row + 1), List.of(rows.get(row))));
    }

    /** The winner is that of best.yaml, which may be a preferred member of a front. A portfolio counts if these instances have what its rule asks for. */
    private Selector<Configuration> selector(OutputFolder folder, Place place) {
        Configuration winner =
                configurations(Node.Scalar.of(folder.best().toString(), place)).get(0);
        boolean hasPortfolio = tuningIn(folder)
                .flatMap(info -> info.spec().search())
                .flatMap(SearchSpec::portfolio)
                .isPresent();
        Optional<Selector<Configuration>> portfolio = Optional.of(folder.store())
                .filter(unused -> hasPortfolio)
                .map(StoreReader::read)
                .map(history -> Selector.of(history).map(id -> place.locate(() -> space.restore(history.values(id)))));
        List<String> known = testbed.info().traits(testbed.info().instance(1)).names();
        Optional<String> lacking = portfolio
                .flatMap(Selector::rule)
                .flatMap(rule -> Lists.first(rule.features(), name -> !known.contains(name)));
        lacking.ifPresent(name -> warnings.add(
                place + ": its portfolio is left out, since these instances lack the feature " + name + "."));
        return portfolio
                .filter(own -> lacking.isEmpty())
                .orElseGet(() -> new Selector<>(winner, List.of(), Optional.empty(), List.of()));
    }

    private List<Configuration> configurations(Node items) {
        return new InitialSection(items, Path.of(""), testbed.info().algorithm(), Parameter::parse)
                .read(space, warnings::add);
    }

    /** The output folders that this folder, or a file in it, stands for: those of a scenario's repetitions or of a study's arm, or else its own. */
    private static List<OutputFolder> tunings(File file) {
        OutputFolder own = new OutputFolder(
                file.isDirectory()
                        ? file.toPath()
                        : file.toPath().toAbsolutePath().resolveSibling(""));
        boolean hasStore = Files.exists(own.store());
        int count = StoreProbe.holdsStudy(own.store())
                ? 1
                : StoreReader.findInfo(own.store())
                        .map(ScenarioInfo::repetitions)
                        .orElse(ScenarioReader.MOST_TUNINGS);
        List<OutputFolder> numbered = IntStream.rangeClosed(1, count > 1 ? count : 0)
                .mapToObj(number -> OutputFolder.numbered(hasStore ? own.tunings() : own.path(), number))
                .filter(folder -> hasStore || Files.exists(folder.store()))
                .toList();
        return !file.exists() ? List.of() : numbered.isEmpty() ? List.of(own) : numbered;
    }

    private static Optional<ScenarioInfo> tuningIn(OutputFolder folder) {
        return StoreProbe.holdsStudy(folder.store())
                ? Optional.empty()
                : StoreReader.findInfo(folder.store())
                        .filter(info -> info.spec().search().isPresent());
    }

    private static Parameter<?> withAnyNumber(Parameter<?> parameter) {
        if (parameter.defaultValue() instanceof Integer) {
            return parameter.withValid(new IntegerDomain(-Integer.MAX_VALUE, Integer.MAX_VALUE, false));
        }
        return (parameter.defaultValue() instanceof Double && !(parameter.range() instanceof WeightDomain))
                ? parameter.withValid(new RealDomain(-Double.MAX_VALUE, Double.MAX_VALUE, false))
                : parameter;
    }

    private static Mapping assignments(String argument, Place place) {
        MappingBuilder values = new MappingBuilder(place);
        Set<String> names = new HashSet<>();
        // A separator counts only before another name, so that a value may hold commas and spaces.
        for (String assignment : argument.strip().split("[,\\s]++(?=[^,\\s=]++=)", -1)) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2 || !names.add(sides[0])) {
                throw place.error(Words.quote(assignment) + (sides.length < 2 ? " has no value" : " repeats a name")
                        + ". Write values as in alpha=0.5,mode=fast.");
            }
            values.put(sides[0], sides[1]);
        }
        return new MappingBuilder(place)
                .put("parameters", (Node) values.build())
                .build();
    }
}
