package antrace.tuner.explain;

import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A configuration on the way from the default to the winner.
 *
 * @param taken the parameters that have the winner's value whenever they are active. The others have their defaults
 */
record AblationPath(ParameterSpace space, Configuration from, Configuration to, Set<String> taken) {
    // Beyond so many open changes, no pairs are tried.
    private static final int MOST_PAIRED = 40;

    Configuration here() {
        return space.configure(p -> (taken.contains(p.name()) && to.isActive(p))
                ? to.get(p)
                : from.isActive(p) ? from.get(p) : p.defaultValue());
    }

    /** The parameters that are active here and in the winner, with another value. None are left at the winner. */
    List<String> open() {
        Map<String, Object> here = here().values();
        return to.values().entrySet().stream()
                .filter(e -> here.containsKey(e.getKey()) && !e.getValue().equals(here.get(e.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Single changes that are allowed; if there is none, pairs; and if there is none either, all the rest at once. */
    List<List<String>> moves() {
        List<String> open = open();
        List<List<String>> singles = allowed(open.stream().map(List::of));
        if (!singles.isEmpty()) {
            return singles;
        }
        List<String> some = open.stream().limit(MOST_PAIRED).toList();
        List<List<String>> pairs = allowed(some.stream()
                .flatMap(a -> some.stream().skip(some.indexOf(a) + 1L).map(b -> List.of(a, b))));
        return pairs.isEmpty() ? List.of(rest()) : pairs;
    }

    List<String> rest() {
        Map<String, Object> here = here().values();
        return to.values().keySet().stream()
                .filter(name -> !Objects.equals(here.get(name), to.values().get(name)))
                .toList();
    }

    AblationPath after(List<String> move) {
        return new AblationPath(
                space, from, to, Stream.concat(taken.stream(), move.stream()).collect(Collectors.toSet()));
    }

    AblationPath end() {
        return after(List.copyOf(to.values().keySet()));
    }

    private List<List<String>> allowed(Stream<List<String>> moves) {
        return moves.filter(move -> space.violated(after(move).here()).isEmpty())
                .toList();
    }
}
