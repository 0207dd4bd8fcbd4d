package antrace.tuner.scenario.yaml;

import static java.util.stream.Collectors.joining;

import antrace.core.space.Configuration;
import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Definition;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Phase;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.TestPlan;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.store.StudyStoreReader;
import antrace.tuner.target.builtin.tsplib.TsplibFolders;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import antrace.tuner.yaml.YamlReader;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes the scenario of {@code tuner test}: the target and the test instances of a scenario, with given configurations in place of a search. */
public final class ComparisonReader {
    private static final String DEFAULT = "default";
    private static final int MOST_CONFIGURATIONS = 1000;

    private ComparisonReader() {}

    /** Each argument is {@code default}, a file, an output folder, or values as in {@code alpha=0.5,mode=fast}. */
    public static Scenario read(ScenarioFile file, TsplibFolders tsplib, List<String> arguments) {
        // Only a search needs these keys. A budget stays if it is there, since one of seconds makes the runs report
        // their time.
        Mapping root = file.root().without(List.of("warm_start", "stop", "strategy"));
        ScenarioFile plain = new ScenarioFile(
                file.format(), file.name(), file.folder(), file.text(), root, file.quiet(), file.warnings());
        Scenario scenario = ScenarioReader.read(
                root.has("budget")
                        ? plain
                        : plain.with(List.of(new Setting("budget", "budget.runs", String.valueOf(Budget.MAX_RUNS)))),
                tsplib);
        if (scenario.definition().instances(Phase.TEST).isEmpty()) {
            throw root.get("instances")
                    .place()
                    .error("the scenario has no test instances to compare on. "
                            + (scenario.definition().hasInstances()
                                    ? "Add some, as in test: {share: 0.3}."
                                    : "Without instances, give a number of seeds, as in test: {repetitions: 30}."));
        }
        List<String> warnings = new ArrayList<>(scenario.warnings());
        // The scenario's own training instances say nothing about the given configurations.
        TestSection.leftOutWarning(scenario.definition()).ifPresent(warnings::remove);
        Map<Configuration, String> labels = labelled(scenario, arguments, warnings::add);
        TestPlan test = new TestPlan(
                scenario.test().repetitions(), scenario.test().repetitions(), 1, false, List.copyOf(labels.keySet()));
        Definition definition = definition(scenario, labels, seenInTraining(scenario.definition(), arguments));
        if (definition.heldOut().isEmpty()) {
            throw root.get("instances")
                    .place()
                    .error("every test instance was a training instance of a tuning whose winner is compared."
                            + " Give the scenario test instances that the tuning has not seen.");
        }
        TestSection.leftOutWarning(definition).ifPresent(warnings::add);
        return new Scenario(
                definition,
                scenario.strategy(),
                scenario.problem(),
                scenario.target(),
                Budget.runs(1),
                scenario.budgetPlace(),
                test,
                scenario.workers(),
                warnings);
    }

    /** The test instances that one of the tunings has trained on whose output folder, or a file in it, is an argument. */
    private static List<InstanceInfo> seenInTraining(Definition own, List<String> arguments) {
        Predicate<InstanceInfo> isSeen = arguments.stream()
                .map(File::new)
                .filter(File::exists)
                .map(file -> new OutputFolder(
                                file.isDirectory()
                                        ? file.toPath()
                                        : file.toPath().toAbsolutePath().resolveSibling(""))
                        .store())
                .filter(store -> !StudyStoreReader.holdsStudy(store))
                .flatMap(store -> StoreReader.findDefinition(store).stream())
                .filter(tuning -> !tuning.isComparison())
                .map(Definition::hasTrainedOn)
                .reduce(instance -> false, Predicate::or);
        return own.instances(Phase.TEST).stream().filter(isSeen).toList();
    }

    /** The different configurations with their labels. A single one is compared with the default. */
    private static Map<Configuration, String> labelled(
            Scenario scenario, List<String> arguments, Consumer<String> warn) {
        Map<Configuration, String> labels = new LinkedHashMap<>();
        for (String argument : arguments) {
            List<Configuration> read = configurations(scenario, argument, warn);
            for (int row = 0; row < read.size(); row++) {
                String label = read.size() == 1 ? argument : argument + " #" + (row + 1);
                Optional.ofNullable(labels.putIfAbsent(read.get(row), label))
                        .ifPresent(same ->
                                warn.accept(label + " is the same configuration as " + same + ", and is left out."));
            }
        }
        if (labels.isEmpty() || labels.size() > MOST_CONFIGURATIONS) {
            throw new InputException("there are " + labels.size() + " configurations to compare. Give 1 to "
                    + MOST_CONFIGURATIONS + ".");
        }
        Map<Configuration, String> all = new LinkedHashMap<>(
                labels.size() == 1 ? Map.of(scenario.problem().initial().get(0), DEFAULT) : Map.of());
        all.putAll(labels);
        return all;
    }

    private static List<Configuration> configurations(Scenario scenario, String argument, Consumer<String> warn) {
        Place place = Place.of(argument);
        File file = new File(argument);
        Node item;
        if (!file.exists() && argument.equals(DEFAULT)) {
            return scenario.problem().initial().subList(0, 1);
        } else if (!file.exists() && argument.startsWith("{")) {
            item = YamlReader.parseArgument(argument, argument);
        } else if (!file.exists() && argument.contains("=")) {
            item = assignments(argument, place);
        } else {
            item = Node.Scalar.of(file.isDirectory() ? new File(file, "best.yaml").getPath() : argument, place);
        }
        return new InitialSection(item, Path.of(""), scenario.definition().algorithm())
                .read(scenario.problem().space(), warn);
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

    private static Definition definition(
            Scenario scenario, Map<Configuration, String> labels, List<InstanceInfo> seen) {
        Definition own = scenario.definition();
        // The session numbers the default 1, and the others in their order.
        List<Configuration> numbered = Stream.concat(
                        scenario.problem().initial().stream().limit(1), labels.keySet().stream())
                .distinct()
                .toList();
        Map<String, String> settings = new LinkedHashMap<>(own.settings());
        settings.keySet()
                .removeIf(key -> !Definition.affectsRuns(key)
                        && !Set.of(Definition.SEED, Definition.REPETITIONS).contains(key));
        labels.forEach((configuration, label) ->
                settings.put(Definition.COMPARED + (numbered.indexOf(configuration) + 1), label));
        if (!seen.isEmpty()) {
            settings.put(
                    Definition.SEEN_IN_TRAINING,
                    seen.stream().map(instance -> String.valueOf(instance.id())).collect(joining(" ")));
        }
        settings.put("configurations", labels.keySet().toString());
        return new Definition(
                own.name(),
                own.text(),
                own.goal(),
                settings,
                own.instances(),
                own.parameters(),
                own.types(),
                own.warmStart(),
                own.origin());
    }
}
