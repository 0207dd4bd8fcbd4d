package antrace.tuner.yaml;

import antrace.core.space.Parameter;
import antrace.core.text.Located;
import antrace.core.text.Place;
import antrace.core.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** A YAML mapping, with its entries in the file's order. */
public record Mapping(Map<String, Entry> entries, Place place) implements Node {
    /** One key with its value. {@code place} is where the key stands. */
    public record Entry(String key, Place place, Node value) implements Located {}

    /** Like the other form, with the keys in one text, separated by commas. */
    public Mapping requireKnownKeys(String owner, String keys) {
        return requireKnownKeys(owner, List.of(keys.split(", ", -1)));
    }

    /** Refuses any key that is not known. {@code owner} names this mapping in the error message. */
    public Mapping requireKnownKeys(String owner, List<String> known) {
        for (Entry entry : entries.values()) {
            if (!known.contains(entry.key)) {
                throw entry.place.error(
                        owner + " has no key " + Words.quote(entry.key) + ". " + remedy(entry.key, known));
            }
        }
        return this;
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(entries.get(key)).map(Entry::value);
    }

    /** A key that is absent reads as a missing value. */
    public Node get(String key) {
        return find(key).orElseGet(() -> Scalar.of("", place));
    }

    /** The key's value as the reader converts it; empty if the key is absent. */
    public OptionalDouble number(String key, ToDoubleFunction<Node> reader) {
        return find(key).stream().mapToDouble(reader).findAny();
    }

    /** False if the key is absent. */
    public boolean flag(String key) {
        return flag(key, false);
    }

    public boolean flag(String key, boolean usual) {
        return find(key).map(Node::truth).orElse(usual);
    }

    /** A whole number within bounds, or the usual one if the key is absent. */
    public int count(String key, int min, int max, int usual) {
        return find(key).map(node -> (int) node.whole(key, min, max)).orElse(usual);
    }

    /** The value of the key that is named like the option, or else the option's default. */
    public <T> T option(Parameter<T> option) {
        return find(option.name()).map(node -> node.as(option::parse)).orElse(option.defaultValue());
    }

    public Node require(String key, String example) {
        return find(key)
                .filter(value -> !value.isMissing())
                .orElseThrow(
                        () -> get(key).error(Words.quote(key) + " is missing. Add it, as in " + key + ": " + example));
    }

    /** A copy in which the nested key at {@code path} has this value. Missing mappings along the path are created. */
    public Mapping with(List<String> path, Node value) {
        String key = path.get(0);
        Node replacement = value;
        if (path.size() > 1) {
            Mapping inner = get(key) instanceof Mapping mapping ? mapping : new Mapping(Map.of(), value.place());
            replacement = inner.with(path.subList(1, path.size()), value);
        }
        Map<String, Entry> changed = new LinkedHashMap<>(entries);
        Entry old = entries.get(key);
        changed.put(key, new Entry(key, old == null ? value.place() : old.place, replacement));
        return new Mapping(changed, place);
    }

    /** A copy without these keys. */
    public Mapping without(List<String> keys) {
        Map<String, Entry> rest = new LinkedHashMap<>(entries);
        keys.forEach(rest::remove);
        return new Mapping(rest, place);
    }

    private static String remedy(String key, List<String> known) {
        if (key.matches("\\d+")) {
            return "A comma ends a value here: write numbers with a decimal point and no commas.";
        }
        return key.contains(":") ? "Put a space after the colon." : Words.suggest(key, known);
    }
}
