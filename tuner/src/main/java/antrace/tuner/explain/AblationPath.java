package antrace.tuner.explain;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.core.space.WeightDomain;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A position on the ablation's path from the default ({@code from}) to the winner ({@code to}).
 *
 * @param taken the parameters that have the winner's value whenever they are active. The others have their defaults
 */
record AblationPath(ParameterSpace space, Configuration from, Configuration to, Set<String> taken) {
    // Pairs are formed from at most this many of the open changes.
    private static final int MOST_PAIRED = 40;

    /** The configuration at this position. */
    Configuration here() {
        return space.configure(p -> (taken.contains(p.name()) && to.isActive(p))
                ? to.get(p)
                : from.isActive(p) ? from.get(p) : p.defaultValue());
    }

    /**
     * The open changes: the parameters that are active both here and in the winner, with different values. The list is
     * empty once the path has reached the winner.
     */
    List<String> open() {
        Map<String, Object> here = here().values();
        return to.values().entrySet().stream()
                .filter(e -> here.containsKey(e.getKey()) && !e.getValue().equals(here.get(e.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /**
     * The possible next moves: each single change that is not forbidden; failing that, each such pair of changes; and
     * failing that, all remaining changes at once.
     */
    List<List<String>> moves() {
        List<String> open = open();
        List<List<String>> singles =
                allowed(open.stream().map(name -> withItsGroup(name, open)).distinct());
        if (!singles.isEmpty()) {
            return singles;
        }
        List<String> some = open.stream().limit(MOST_PAIRED).toList();
        List<List<String>> pairs = allowed(some.stream()
                .flatMap(a -> some.stream()
                        .skip(some.indexOf(a) + 1L)
                        .map(b -> Stream.of(a, b)
                                .flatMap(name -> withItsGroup(name, open).stream())
                                .distinct()
                                .toList()))
                .distinct());
        return pairs.isEmpty() ? List.of(rest()) : pairs;
    }

    /** All the winner's parameters that have another value here, or are inactive here. */
    List<String> rest() {
        Map<String, Object> here = here().values();
        return Lists.filter(
                to.values().keySet(),
                name -> !Objects.equals(here.get(name), to.values().get(name)));
    }

    AblationPath after(List<String> move) {
        return new AblationPath(
                space, from, to, Stream.concat(taken.stream(), move.stream()).collect(Collectors.toSet()));
    }

    AblationPath end() {
        return after(List.copyOf(to.values().keySet()));
    }

    /** Weights change together, since one alone would break their sum. */
    private List<String> withItsGroup(String name, List<String> open) {
        return space.parameter(name).range() instanceof WeightDomain weights
                ? Lists.filter(weights.names(), open::contains)
                : List.of(name);
    }

    private List<List<String>> allowed(Stream<List<String>> moves) {
        return moves.filter(move -> space.violated(after(move).here()).isEmpty())
                .toList();
    }
}
