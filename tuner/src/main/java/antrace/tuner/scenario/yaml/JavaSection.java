package antrace.tuner.scenario.yaml;

import antrace.spi.Objective;
import antrace.tuner.history.Criteria;
import antrace.tuner.history.Definition;
import antrace.tuner.history.Goal;
import antrace.tuner.history.Output;
import antrace.tuner.instances.Fingerprints;
import antrace.tuner.instances.Globs;
import antrace.tuner.search.settings.RaceSettings;
import antrace.tuner.target.JavaCode;
import antrace.tuner.target.ProgramInstances;
import antrace.tuner.target.Target;
import antrace.tuner.target.java.JavaTarget;
import antrace.tuner.target.java.ObjectiveClass;
import antrace.tuner.target.progress.ProgressScoring;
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
            "cost",
            "anytime",
            "objectives",
            "measures",
            "constraints",
            "fidelity",
            "maximize",
            "retries",
            "deterministic",
            "version");

    private JavaSection() {}

    static TargetSetup read(Mapping target, ReadContext context) {
        target.requireKnownKeys(
                "a Java target",
                Stream.concat(Stream.of("class", "classpath"), OBJECTIVE_KEYS.stream())
                        .toArray(String[]::new));
        List<Path> classpath =
                target.find("classpath").map(Node::list).orElse(List.of(Node.Scalar.of(".", target.place()))).stream()
                        .flatMap(entry -> entry.as(text -> entries(text, context.folder())).stream())
                        .toList();
        Node name = target.require("class", "org.example.MySolver");
        ObjectiveClass loaded = name.as(text -> new ObjectiveClass(text, classpath));
        return read(target, context, name.text(), loaded, Fingerprints.of(loaded.bytecode()));
    }

    static TargetSetup read(Mapping target, ReadContext context, Objective objective) {
        target.requireKnownKeys("an objective", OBJECTIVE_KEYS.toArray(String[]::new));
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
        program.settings.put(Definition.CLASS, name);
        program.version(() -> target.has("class") ? List.of(digest) : List.of());
        ProgressScoring.Cost cost = AnytimeSection.cost(target.get("cost"));
        Criteria criteria =
                CriteriaSection.read(target, program.goal(), CriteriaSection.Sources.inThisJvm(cost, Output.REPORTED));
        Goal goal = criteria.objectives().stream()
                .filter(objective -> objective.source().equals(Output.COST))
                .map(Output::goal)
                .findFirst()
                .orElse(Goal.MINIMIZE);
        RaceSettings race = RaceSection.read(
                context.root().get("race"),
                goal,
                CappingSection.Offer.forQuality(cost).under(criteria));
        ProgressScoring scoring = AnytimeSection.read(target, goal, cost, OptionalDouble.empty());
        AnytimeSection.describe(scoring, race, program.settings);
        InstancesSection<ProgramInstances.Entry> instances = ProgramSources.read(context, context.folder(), false);
        Target made = new JavaTarget(
                objectives,
                program.declared.space(),
                program.retries(),
                new ProgramInstances(instances.all()),
                scoring,
                criteria.outputs().stream()
                        .filter(Output::isFromProgram)
                        .map(Output::name)
                        .toList(),
                program.fidelity,
                new JavaCode(digest, target.has("version")));
        return program.setup(made, goal, criteria, instances, race, false);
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
