package antrace.tuner.scenario.yaml;

import antrace.spi.Objective;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.instances.Globs;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.Scoring;
import antrace.tuner.spec.TargetSpec;
import antrace.tuner.targets.JavaCode;
import antrace.tuner.targets.ProgramInstances;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.targets.Target;
import antrace.tuner.targets.java.JavaTarget;
import antrace.tuner.targets.java.ObjectiveClass;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A scenario whose {@code target} is Java code: a class that it names, or an objective that the API was given. */
final class JavaSection {
    private static final List<String> OBJECTIVE_KEYS = List.of(
            "cost, anytime, objectives, measures, constraints, valid, fidelity, cutoff, penalty, cutoff_digits, maximize, retries, deterministic, version"
                    .split(", ", -1));

    private JavaSection() {}

    static TargetSetup read(Mapping target, ReadContext context) {
        target.requireKnownKeys(
                "a Java target",
                Stream.concat(Stream.of("class", "classpath"), OBJECTIVE_KEYS.stream())
                        .toList());
        List<Path> classpath =
                target.find("classpath").map(Node::list).orElse(List.of(Node.Scalar.of(".", target.place()))).stream()
                        .flatMap(entry -> entry.as(text -> entries(text, context.folder())).stream())
                        .toList();
        Node name = target.require("class", "org.example.MySolver");
        ObjectiveClass loaded = name.as(text -> new ObjectiveClass(text, classpath));
        return read(target, context, name.text(), loaded, Fingerprints.of(loaded.bytecode()));
    }

    static TargetSetup read(Mapping target, ReadContext context, Objective objective) {
        target.requireKnownKeys("an objective", OBJECTIVE_KEYS);
        return read(
                target,
                context,
                "an objective",
                () -> objective,
                Fingerprints.of(ObjectiveClass.bytecode(objective.getClass())));
    }

    private static TargetSetup read(
            Mapping target, ReadContext context, String name, Callable<Objective> objectives, String digest) {
        ProgramSection program = new ProgramSection(target, context);
        ProgressScoring.Cost cost = context.isRunTime() ? ProgressScoring.Cost.FINAL : AnytimeSection.cost(context);
        Criteria criteria = CriteriaSection.read(
                target,
                context.isRunTime() ? Goal.RUN_TIME : program.goal(),
                CriteriaSection.Sources.inThisJvm(cost, Output.Source.REPORTED));
        Goal goal = criteria.objectives().stream()
                .filter(objective -> objective.source() == Output.Source.COST)
                .map(Output::goal)
                .findFirst()
                .orElse(Goal.MINIMIZE);
        RaceSettings race = RaceSection.read(
                context.root().get("race"),
                goal,
                criteria,
                context.isRunTime() ? CappingSection.Offer.TIME : CappingSection.Offer.forQuality(cost));
        OptionalDouble cutoff = RunTimeSection.seconds(target, "cutoff");
        if (cutoff.isPresent() && !context.isRunTime()) {
            throw target.get("cutoff").error("cutoff is for tuning the run time. Remove it, or add cost: time.");
        }
        TargetSpec spec = program.spec(
                new Runner.JavaClass(name, program.version(() -> target.has("class") ? List.of(digest) : List.of())),
                RunTimeSection.read(context, cutoff, false)
                        .orElseGet(() -> AnytimeSection.read(
                                context, cost, Scoring.Final.of(goal), OptionalDouble.empty(), race)),
                cutoff,
                criteria);
        InstancesSection<ProgramInstances.Entry> instances = ProgramSources.read(context, context.folder(), false);
        Target made = new JavaTarget(
                objectives,
                spec,
                List.copyOf(program.declared.space().names()),
                program.retries(),
                new ProgramInstances(instances.all(), Reference.checks(context, spec, instances.references())),
                false,
                new JavaCode(digest, target.has("version")));
        return program.setup(spec, made, instances, race);
    }

    /** As for java -cp, several may be joined, and a folder's * means its jars. */
    private static List<Path> entries(String text, Path folder) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(text)
                .flatMap(entry -> entry.contains("*")
                        ? Globs.expand(folder, entry.replaceFirst("\\*$", "*.jar"), Globs.ALL_FILES).stream()
                        : Stream.of(Globs.file(folder, entry)))
                .map(Globs::absolute)
                .toList();
    }
}
