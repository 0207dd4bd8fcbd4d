package antrace.tuner.scenario.yaml;

import static java.util.stream.Collectors.joining;

import antrace.core.space.Configuration;
import antrace.tuner.history.Criteria;
import antrace.tuner.history.Definition;
import antrace.tuner.history.FidelityRange;
import antrace.tuner.history.Goal;
import antrace.tuner.history.Phase;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.search.settings.RaceSettings;
import antrace.tuner.target.Retries;
import antrace.tuner.target.Target;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the keys that are common to both kinds of user program: a command and Java code. */
final class ProgramSection {
    private static final int MAX_RETRIES = 1000;
    private static final int VERSION_DIGITS = 12;
    private static final int NAMES_SHOWN = 5;

    final DeclaredSpace declared;
    final FidelityRange fidelity;
    final Map<String, String> settings = new LinkedHashMap<>();

    private final Mapping target;
    private final List<Configuration> initial;

    ProgramSection(Mapping target, ReadContext context) {
        this.target = target;
        this.fidelity = FidelitySection.read(target);
        DeclaredSpace read = DeclaredSpace.read(context.root(), context.warn());
        InitialSection section = new InitialSection(context, Optional.empty());
        // If no parameter has a default, the first initial configuration becomes the default, as irace's users expect.
        this.declared = section.read(read.space(), warning -> {}).stream()
                .findFirst()
                .filter(first -> read.lacksDefaults())
                .map(first -> read.withDefault(first, Set.of()))
                .orElse(read);
        List<Configuration> given = section.read(declared.space(), context.warn());
        this.initial = Stream.concat(Stream.of(declared.space().defaults()), given.stream())
                .distinct()
                .toList();
    }

    Goal goal() {
        return target.find("maximize").map(Node::truth).orElse(false) ? Goal.MAXIMIZE : Goal.MINIMIZE;
    }

    Retries retries() {
        return target.find("retries")
                .map(node -> (int) node.whole("retries", 0, MAX_RETRIES))
                .map(most -> new Retries(most, most))
                .orElse(Retries.DEFAULT);
    }

    /**
     * Stores the program's version, which a resume must match because results of another build may not be comparable.
     * The version is the scenario's {@code version}, or else a fingerprint of the code.
     */
    void version(Supplier<List<String>> fingerprints) {
        settings.put(
                Definition.VERSION,
                target.find("version")
                        .map(Node::text)
                        .orElseGet(() -> Fingerprints.of(fingerprints.get()).substring(0, VERSION_DIGITS)));
    }

    TargetSetup setup(
            Target made,
            Goal goal,
            Criteria criteria,
            InstancesSection<?> instances,
            RaceSettings race,
            boolean irace) {
        boolean deterministic = target.find("deterministic").map(Node::truth).orElse(false);
        settings.put(Definition.GOAL, goal.toString());
        List<String> assumed = declared.assumed().stream()
                .filter(initial.get(0).values()::containsKey)
                .toList();
        if (!assumed.isEmpty()) {
            settings.put(
                    Definition.ASSUMED_DEFAULT,
                    declared.lacksDefaults()
                            ? "any parameter"
                            : assumed.stream().limit(NAMES_SHOWN).collect(joining(", "))
                                    + (assumed.size() > NAMES_SHOWN ? " and more" : ""));
        }
        int repetitions = irace
                ? instances.mostRepeats()
                : TestSection.usualRepetitions(instances.count(Phase.TEST), deterministic);
        return new TargetSetup(
                declared.space(),
                declared.types(),
                initial,
                instances,
                made,
                goal,
                criteria,
                fidelity,
                settings,
                race,
                true,
                deterministic,
                repetitions);
    }
}
