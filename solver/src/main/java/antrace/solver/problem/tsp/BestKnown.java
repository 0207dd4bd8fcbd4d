package antrace.solver.problem.tsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The optimal tour lengths of TSPLIB95's symmetric instances (G. Reinelt, Heidelberg). */
public final class BestKnown {
    /** The lengths of the best tour and of the tour 1, 2, ..., n. */
    private record Lengths(long optimal, long canonical) {}

    private static final Map<String, Lengths> LENGTHS = load();

    private BestKnown() {}

    public static Set<String> names() {
        return Collections.unmodifiableSet(LENGTHS.keySet());
    }

    /** The name as TSPLIB spells it: {@code kroa100} gives {@code kroA100}. */
    public static Optional<String> spelling(String name) {
        return names().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    /** Whether TSPLIB's instance of this name has so many cities. Every name ends in that number. */
    public static boolean hasSize(String name, int cities) {
        return name.matches("\\D+" + cities);
    }

    /** The optimum of the TSPLIB instance of this name, unless cities have been moved, added or removed. */
    static OptionalLong of(TspInstance instance) {
        return spelling(instance.name()).map(LENGTHS::get).stream()
                .filter(known -> known.canonical
                        == instance.length(IntStream.range(0, instance.size()).toArray()))
                .mapToLong(Lengths::optimal)
                .findFirst();
    }

    private static Map<String, Lengths> load() {
        Properties table = new Properties();
        try (InputStream in = BestKnown.class.getResourceAsStream("best-known.properties")) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Lengths> lengths = new TreeMap<>();
        table.forEach((name, text) -> {
            String[] both = text.toString().split(" ", 2);
            lengths.put(name.toString(), new Lengths(Long.parseLong(both[0]), Long.parseLong(both[1])));
        });
        return lengths;
    }
}
