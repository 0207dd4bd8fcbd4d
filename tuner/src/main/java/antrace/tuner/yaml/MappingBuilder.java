package antrace.tuner.yaml;

import antrace.core.space.Domain;
import antrace.core.text.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A builder of a {@link Mapping}, as used to translate other formats. Each value keeps its place in the source. */
public final class MappingBuilder {
    private final Map<String, Mapping.Entry> entries = new LinkedHashMap<>();
    private final Place place;

    public MappingBuilder(Place place) {
        this.place = place;
    }

    public static Node list(List<String> items, Place place) {
        return new Node.Sequence(
                items.stream().<Node>map(item -> Node.Scalar.of(item, place)).toList(), place);
    }

    public MappingBuilder put(String key, Node value) {
        entries.put(key, new Mapping.Entry(key, value.place(), value));
        return this;
    }

    public MappingBuilder put(String key, Object value) {
        return put(key, Node.Scalar.of(Domain.format(value), place));
    }

    public MappingBuilder put(String key, Optional<Node> value) {
        return value.map(node -> put(key, node)).orElse(this);
    }

    /** Adds a nested mapping, unless that mapping is empty. */
    public MappingBuilder put(String key, MappingBuilder inner) {
        return inner.entries.isEmpty() ? this : put(key, inner.build());
    }

    public Mapping build() {
        return new Mapping(new LinkedHashMap<>(entries), place);
    }
}
