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

/** The optimal tour lengths of TSPLIB95's symmetric instances (G. Reinelt, Heidelberg). */
public final class BestKnown {
    private static final Map<String, Long> LENGTHS = load();

    private BestKnown() {}

    public static Set<String> names() {
        return Collections.unmodifiableSet(LENGTHS.keySet());
    }

    /** The name as TSPLIB spells it: {@code kroa100} gives {@code kroA100}. */
    public static Optional<String> spelling(String name) {
        return names().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    /**
     * The optimum of the TSPLIB instance with this name and size. Every TSPLIB name ends in the number of cities, and
     * checking that number keeps a file with some cities removed from getting the full instance's optimum.
     */
    public static OptionalLong of(String name, int cities) {
        return spelling(name).filter(known -> known.matches("\\D+" + cities)).stream()
                .mapToLong(LENGTHS::get)
                .findFirst();
    }

    private static Map<String, Long> load() {
        Properties table = new Properties();
        try (InputStream in = BestKnown.class.getResourceAsStream("best-known.properties")) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Long> lengths = new TreeMap<>();
        table.forEach((name, length) -> lengths.put(name.toString(), Long.valueOf(length.toString())));
        return lengths;
    }
}
