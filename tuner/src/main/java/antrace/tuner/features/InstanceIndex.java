package antrace.tuner.features;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.instances.InstanceLocation;
import antrace.tuner.instances.ListedInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The rows of a user's table by their instances. A table is often made in another folder than the scenario, so a row fits an instance if either
 * one's path ends with the other. The file's extension may be left out.
 */
final class InstanceIndex<T> {
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\:]+");

    private record Row<T>(String name, Place place, T value) {}

    private final Map<List<String>, Row<T>> byPath = new LinkedHashMap<>();
    private final Map<List<String>, List<Row<T>>> byEnding = new HashMap<>();

    void add(String name, Place place, T value) {
        List<String> path = parts(name);
        if (path.isEmpty()) {
            throw place.error("this row names no instance. Add the name, or remove the row.");
        }
        Row<T> row = new Row<>(name, place, value);
        Row<T> earlier = byPath.putIfAbsent(path, row);
        if (earlier != null) {
            throw place.error(Words.quote(name) + " already has a row, on line " + earlier.place.line()
                    + ". Remove one of the two.");
        }
        endings(path)
                .forEach(ending -> byEnding.computeIfAbsent(ending, unused -> new ArrayList<>())
                        .add(row));
    }

    /** Refuses an instance without a row, and a row that fits different instances. */
    List<T> find(List<? extends ListedInstance<?>> instances, Place table) {
        List<Optional<Row<T>>> found = Lists.map(instances, instance -> find(instance.location()));
        Map<Place, ListedInstance<?>> owners = new HashMap<>();
        for (int i = 0; i < found.size(); i++) {
            ListedInstance<?> instance = instances.get(i);
            Row<T> row = found.get(i).orElseThrow(() -> missing(instance.name(), found, table));
            ListedInstance<?> other = owners.putIfAbsent(row.place, instance);
            if (other != null
                    && !other.fingerprint().equals(instance.fingerprint())
                    && !other.location().file().equals(instance.location().file())) {
                throw row.place.error(Words.quote(row.name) + " fits both "
                        + Words.printable(other.name() + " and " + instance.name())
                        + ". Give each a row with its folder.");
            }
        }
        return Lists.map(found, row -> row.orElseThrow().value);
    }

    private Optional<Row<T>> find(InstanceLocation instance) {
        // A row need not repeat the arguments that go with an instance.
        return find(instance, instance.name())
                .or(() -> instance.words().stream()
                        .limit(instance.words().size() > 1 ? 1 : 0)
                        .findFirst()
                        .flatMap(first -> find(instance, first)));
    }

    private Optional<Row<T>> find(InstanceLocation instance, String written) {
        List<String> name = parts(written);
        List<String> path = instance.file()
                .map(file -> parts(file.toAbsolutePath().normalize().toString()))
                .orElse(name);
        return find(name, path)
                .or(() -> find(withoutExtension(name), withoutExtension(path)))
                .or(() -> find(withoutExtension(withoutExtension(name)), withoutExtension(withoutExtension(path))));
    }

    private Optional<Row<T>> find(List<String> name, List<String> path) {
        Optional<Row<T>> exact = Optional.ofNullable(byPath.get(name)).or(() -> Optional.ofNullable(byPath.get(path)));
        if (exact.isPresent()) {
            return exact;
        }
        // Of the rows that end with the name, those that share the most folders with the file.
        List<Row<T>> longer = Lists.concat(endings(path), List.of(name)).stream()
                .filter(ending -> ending.size() >= name.size())
                .map(byEnding::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
        if (longer.size() > 1) {
            throw longer.get(1)
                    .place
                    .error("this row and line " + longer.get(0).place.line() + " both fit "
                            + Words.quote(String.join("/", name)) + ". Write the paths as the scenario has them.");
        }
        return longer.stream()
                .findAny()
                .or(() -> endings(path).stream()
                        .map(byPath::get)
                        .filter(Objects::nonNull)
                        .findFirst());
    }

    private InputException missing(String instance, List<Optional<Row<T>>> found, Place table) {
        Set<Place> used =
                found.stream().flatMap(Optional::stream).map(Row::place).collect(Collectors.toSet());
        List<Row<T>> spare = Lists.filter(byPath.values(), row -> !used.contains(row.place));
        long others = Lists.count(found, Optional::isEmpty) - 1;
        String lack = "no row has the instance " + Words.printable(instance)
                + (others > 0 ? ", nor " + others + " more" : "") + ". ";
        List<String> path = parts(instance);
        Function<Row<T>, String> ending = row -> String.join("/", tail(parts(row.name), path.size()));
        Optional<Row<T>> suspect = Words.closest(String.join("/", path), Lists.map(spare, ending))
                .flatMap(near -> Lists.first(spare, row -> ending.apply(row).equals(near)))
                .or(() -> spare.stream().findFirst().filter(row -> spare.size() <= others + 1));
        return suspect.map(row -> row.place.error(Words.quote(row.name) + " is none of the instances, and " + lack
                        + "Correct the name, or add a row."))
                .orElseGet(() -> table.error(lack + "Add a row, whose cells may be empty."));
    }

    private static List<String> parts(String name) {
        return Lists.filter(
                List.of(SEPARATOR.split(name.strip(), -1)),
                part -> !part.isEmpty() && !part.equals(".") && !part.equals(".."));
    }

    /** The longest first. */
    private static List<List<String>> endings(List<String> path) {
        return Lists.generate(path.size(), i -> path.subList(i, path.size()));
    }

    private static List<String> tail(List<String> path, int count) {
        return path.subList(Math.max(0, path.size() - count), path.size());
    }

    private static List<String> withoutExtension(List<String> path) {
        return Lists.generate(
                path.size(),
                i -> i < path.size() - 1 ? path.get(i) : path.get(i).replaceFirst("\\.\\p{Alpha}\\w*$", ""));
    }
}
