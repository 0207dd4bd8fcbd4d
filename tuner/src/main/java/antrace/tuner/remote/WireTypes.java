package antrace.tuner.remote;

import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The only types that a message may hold. Reading one calls their constructors, and no other code that the message names. */
final class WireTypes {
    // By name, since several are private to their packages.
    private static final Set<String> OURS = Stream.of(
                    named("antrace.tuner.remote.", "Batch Reply Wire$Built"),
                    named(
                            "antrace.tuner.target.",
                            "AlgorithmTarget$Solving JavaTarget$Calling Execution Execution$Abroad Luggage$File Retries Scoring Cutoff ResourceLimits Clock"),
                    named("antrace.tuner.", "process.Invocation reading.OutputFormat"),
                    named("antrace.tuner.history.", "Outcome Status Fault Goal Curve Curve$Point"),
                    named("antrace.solver.tsp.", "TspInstance Points Matrix WeightType"),
                    named(
                            "antrace.solver.",
                            "colony.Limit dynamic.DynamicInstance dynamic.Traffic placement.PlacementInstance placement.Torus"))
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

    private WireTypes() {}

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
