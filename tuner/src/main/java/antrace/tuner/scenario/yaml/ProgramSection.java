package antrace.tuner.scenario.yaml;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.Scoring;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.targets.Retries;
import antrace.tuner.targets.Target;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/** Reads the keys that are common to both kinds of user program: a command and Java code. */
final class ProgramSection {
    private static final int MAX_RETRIES = 1000;
    private static final int VERSION_DIGITS = 12;
    private static final int NAMES_SHOWN = 5;

    final DeclaredSpace declared;
    final FidelityRange fidelity;

    private final Mapping target;
    private final List<Configuration> initial;

    ProgramSection(Mapping target, ReadContext context) {
        this.target = target;
        this.fidelity = FidelitySection.read(target);
        DeclaredSpace read =
                DeclaredSpace.read(context.root(), context.imposed().fixed(), context.stored(), context.warn());
        InitialSection section = InitialSection.of(context, Optional.empty());
        // If no parameter has a default, the first initial configuration becomes the default, as irace's users expect.
        this.declared = section.read(read.space(), warning -> {}).stream()
                .findFirst()
                .filter(first -> read.lacksDefaults())
                .map(first -> read.withDefault(first, Set.of()))
                .orElse(read);
        this.initial = section.afterDefault(declared.space(), context.warn());
    }

    Goal goal() {
        return target.flag("maximize") ? Goal.MAXIMIZE : Goal.MINIMIZE;
    }

    Retries retries() {
        return target.find("retries")
                .map(node -> (int) node.whole("retries", 0, MAX_RETRIES))
                .map(most -> new Retries(most, most))
                .orElse(Retries.DEFAULT);
    }

    /** The scenario's {@code version}, or else a fingerprint of the code. */
    String version(Supplier<List<String>> fingerprints) {
        return target.find("version")
                .map(Node::text)
                .orElseGet(() -> Fingerprints.of(fingerprints.get()).substring(0, VERSION_DIGITS));
    }

    TargetSpec spec(Runner runner, Scoring scoring, OptionalDouble cutoff, Criteria criteria) {
        return new TargetSpec(
                runner,
                scoring,
                cutoff,
                criteria,
                target.find("valid").map(Node::text),
                fidelity,
                target.flag("deterministic"));
    }

    TargetSetup setup(TargetSpec spec, Target made, InstancesSection<?> instances, RaceSettings race) {
        List<String> assumed = Lists.filter(declared.assumed(), initial.get(0).values()::containsKey);
        String names = declared.lacksDefaults()
                ? "any parameter"
                : assumed.stream().limit(NAMES_SHOWN).collect(joining(", "))
                        + (assumed.size() > NAMES_SHOWN ? " and more" : "");
        return new TargetSetup(
                spec,
                declared.space(),
                declared.types(),
                initial,
                Optional.of(names).filter(unused -> !assumed.isEmpty()),
                instances,
                made,
                race);
    }
}
