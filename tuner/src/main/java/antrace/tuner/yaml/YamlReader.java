package antrace.tuner.yaml;

import antrace.core.space.Choices;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds a tree of nodes from SnakeYAML's events. Tags never construct objects, and the size limits count each alias as
 * if it were written out.
 */
public final class YamlReader {
    public static final int MAX_MEGABYTES = 2;
    private static final int MAX_DEPTH = 20;
    private static final int MAX_NODES = 200_000;
    private static final int MAX_WRITTEN_OUT_MEGABYTES = 32;

    private record Anchored(Node node, int size, long characters) {}

    private final Parser parser;
    private final Function<Mark, Place> places;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int nodes;
    private long characters;

    private YamlReader(String text, Function<Mark, Place> places) {
        this.parser = new ParserImpl(new StreamReader(text), new LoaderOptions());
        this.places = places;
    }

    public static Node read(Path file) {
        return parse(TextFile.read(file, MAX_MEGABYTES));
    }

    public static Node parse(TextFile file) {
        return parse(file, mark -> new Place(file.source(), mark.getLine() + 1, mark.getColumn() + 1));
    }

    /** Parses a value from the command line. Errors in any part of the value point at the option. */
    public static Node parseArgument(String option, String text) {
        return parse(new TextFile(option, text), mark -> Place.of(option));
    }

    private static Node parse(TextFile file, Function<Mark, Place> places) {
        String text = Tabs.expand(file.text());
        try {
            return new YamlReader(text, places).document();
        } catch (MarkedYAMLException e) {
            // The parser notices an unclosed bracket or quote many lines later, so point at where it was opened.
            boolean opened = e.getContextMark() != null && e.getContext().matches(".*(flow|quoted|simple key).*");
            throw places.apply(opened ? e.getContextMark() : e.getProblemMark())
                    .error("this is not valid YAML: " + Words.printable(e.getProblem()) + ". " + remedy(e));
        } catch (ReaderException e) {
            int line = 1
                    + (int) text.substring(0, text.indexOf(e.getCodePoint()))
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            throw new Place(file.source(), line, 0).error("this line holds a control character. Remove it.");
        } catch (YAMLException | NumberFormatException e) {
            throw Place.of(file.source()).error("this is not valid YAML: " + e.getMessage());
        }
    }

    private static String remedy(MarkedYAMLException e) {
        String context = String.valueOf(e.getContext());
        if (context.contains("double-quoted")) {
            return "Close the quote, and use single quotes around backslashes.";
        }
        if (context.contains("flow") || context.contains("quoted")) {
            return "Close the bracket or quote, and put quotes around a value that holds any of ,:[]{}";
        }
        return "Check the indentation, and put quotes around a value that starts with a sign such as * or !.";
    }

    private Node document() {
        Event start = parser.getEvent();
        Node root = Node.Scalar.of("", place(start));
        while (!parser.checkEvent(Event.ID.StreamEnd)) {
            parser.getEvent();
            Node next = node(0);
            if (!root.isMissing() && !next.isMissing()) {
                throw next.error("a second document starts here. Remove the --- above it.");
            }
            root = next.isMissing() ? root : next;
            parser.getEvent();
        }
        return root;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Place place = place(event);
        if (depth > MAX_DEPTH) {
            throw place.error("values are nested more than " + MAX_DEPTH + " deep, the limit. Check the brackets.");
        }
        if (event instanceof AliasEvent) {
            Anchored anchored = anchors.get(event.getAnchor());
            if (anchored == null) {
                throw place.error("there is no anchor " + Words.quote(event.getAnchor())
                        + " above. If * starts a file pattern, put the pattern in quotes.");
            }
            count(anchored.size, anchored.characters, place);
            return anchored.node;
        }
        int before = nodes;
        long charactersBefore = characters;
        count(1, event instanceof ScalarEvent text ? text.getValue().length() : 0, place);
        String tag = event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        // ConfigSpace writes some lists as tuples.
        if (tag != null && !tag.matches("tag:yaml.org,2002:(str|int|float|bool|seq|map|python/tuple)")) {
            throw place.error("! starts a YAML tag, and tags are not supported. Put quotes around the value.");
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = new Node.Scalar(
                    (scalar.isPlain() && Choices.isNull(scalar.getValue()))
                            ? ""
                            : scalar.getValue().strip(),
                    scalar.getValue(),
                    (scalar.isPlain() && !"tag:yaml.org,2002:str".equals(tag)) ? Node.Style.PLAIN : Node.Style.QUOTED,
                    place);
        } else {
            node = event.is(Event.ID.SequenceStart) ? sequence(place, depth) : mapping(place, depth);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, nodes - before, characters - charactersBefore));
        }
        return node;
    }

    private Node sequence(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        parser.getEvent();
        return new Node.Sequence(items, place);
    }

    private Node mapping(Place place, int depth) {
        Map<String, Mapping.Entry> entries = new LinkedHashMap<>();
        boolean merges = false;
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            merges |= parser.peekEvent() instanceof ScalarEvent scalar
                    && scalar.isPlain()
                    && scalar.getValue().equals("<<");
            Node key = node(depth + 1);
            Mapping.Entry earlier =
                    entries.put(key.text(), new Mapping.Entry(key.text(), key.place(), node(depth + 1)));
            if (earlier != null) {
                throw key.error("the key " + Words.quote(key.text()) + " is repeated"
                        + (earlier.place().line() > 0
                                ? " from line " + earlier.place().line()
                                : "") + ". Remove one of the two.");
            }
        }
        parser.getEvent();
        Mapping.Entry merge = merges ? entries.remove("<<") : null;
        if (merge != null) {
            merge.value()
                    .list()
                    .forEach(source -> source.mapping("<<: *anchor").entries().forEach(entries::putIfAbsent));
        }
        return new Mapping(entries, place);
    }

    private void count(int moreNodes, long moreCharacters, Place place) {
        nodes += moreNodes;
        characters += moreCharacters;
        if (characters > MAX_WRITTEN_OUT_MEGABYTES << 20) {
            throw place.error("with its aliases written out, the file is larger than " + MAX_WRITTEN_OUT_MEGABYTES
                    + " MB, the limit. Use fewer aliases.");
        }
        if (nodes > MAX_NODES) {
            throw place.error("with its aliases written out, the file has more than " + MAX_NODES
                    + " values, the limit. Use fewer aliases, or a pattern in place of a list of files.");
        }
    }

    private Place place(Event event) {
        return places.apply(event.getStartMark());
    }
}
