package antrace.tuner.execution.remote;

import antrace.tuner.targets.builtin.SolverTypes;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The only types that a message may hold. Reading a message calls the constructors of these types, and no other code
 * that the message names.
 */
final class AllowedTypes {
    // Listed by name, since several are private to their packages.
    private static final Set<String> OURS = Stream.of(
                    named(
                            "antrace.tuner.execution.",
                            "remote.TaskBatch remote.BatchReply remote.MessageCodec$Built process.Invocation"),
                    named(
                            "antrace.tuner.targets.",
                            "builtin.AlgorithmScoring builtin.AlgorithmTarget$SolveTask java.JavaTarget$CallTask java.TrialPlan Artifacts$File AnswerCheck Cutoff ProgressScoring ProgressScoring$Cost"),
                    named(
                            "antrace.tuner.targets.command.",
                            "CommandRun CommandRun$Remote JsonRequest ExitScorer ProgramProgress ResourceLimits Workspace reading.ResultFile reading.OutputFormat reading.OutputPatterns"),
                    named("antrace.tuner.spec.", "AnytimeAxis Protocol Clock Output Output$Source"),
                    named(
                            "antrace.tuner.run.",
                            "Outcome Status Figures Usage Notes RunNote RunFailure Goal Curve Curve$Point Cap$Time Cap$Quality"),
                    SolverTypes.SENT.stream().map(Class::getName))
            .flatMap(names -> names)
            .collect(Collectors.toUnmodifiableSet());

    // Plain values and collections, with the superclasses and array types that their serial forms name.
    private static final Set<String> JDK = Stream.of(
                    named("java.lang.", "String Boolean Integer Long Double Number Enum Object"),
                    named(
                            "java.util.",
                            "Optional OptionalDouble regex.Pattern ArrayList Arrays$ArrayList HashMap LinkedHashMap TreeMap TreeSet HashSet LinkedHashSet Map$Entry CollSer"),
                    named("java.util.ImmutableCollections$", "List12 ListN Set12 SetN Map1 MapN"),
                    named(
                            "java.util.Collections$",
                            "UnmodifiableMap UnmodifiableCollection UnmodifiableList UnmodifiableSet EmptyList EmptySet EmptyMap"),
                    Stream.of(Path.class.getName(), Path.of("").getClass().getName()))
            .flatMap(names -> names)
            .collect(Collectors.toUnmodifiableSet());

    private AllowedTypes() {}

    static boolean allows(Class<?> type) {
        return type.isArray()
                ? allows(type.getComponentType())
                : (type.isPrimitive() || isOurs(type) || JDK.contains(type.getName()));
    }

    static boolean isOurs(Class<?> type) {
        return OURS.contains(type.getName());
    }

    private static Stream<String> named(String prefix, String names) {
        return Pattern.compile(" ").splitAsStream(names).map(prefix::concat);
    }
}
