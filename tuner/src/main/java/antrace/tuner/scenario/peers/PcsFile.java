package antrace.tuner.scenario.peers;

import static java.util.Objects.requireNonNull;

import antrace.core.text.Lines;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A .pcs file, in the format of 2013 or that of 2016, or a mix of the two. */
public final class PcsFile {
    private static final Pattern LISTED =
            Pattern.compile("([^\\s{\\[]++)\\s*+(categorical|ordinal)?\\s*+\\{(.*)}\\s*+\\[(.*)]");
    private static final Pattern NUMERIC = Pattern.compile(
            "([^\\s{\\[]++)\\s*+(integer|real)?\\s*+\\[([^\\]]*+)]\\s*+\\[([^\\]]*+)]\\s*+(log|i?\\s*+l?|li)");
    private static final Pattern CONDITION = Pattern.compile("([^\\s|{\\[]++)\\s*+\\|(.*)");
    // Section headings of ParamILS, from whose format .pcs derives. They are skipped.
    private static final Set<String> HEADINGS = Set.of("Conditionals:", "Forbidden:");

    private final Map<String, MappingBuilder> parameters = new LinkedHashMap<>();

    private PcsFile() {}

    /** Reads the file into a scenario's {@code parameters} and {@code forbidden} keys. */
    public static Mapping read(TextFile file) {
        PcsFile read = new PcsFile();
        // Clauses may come before the parameters that they name.
        List<Node> clauses = new ArrayList<>();
        for (Lines lines = file.lines(); lines.hasNext(); ) {
            String line = lines.next().replaceFirst("#.*", "").strip();
            Place place = lines.place();
            if (line.startsWith("{") || CONDITION.matcher(line).matches()) {
                clauses.add(Node.Scalar.of(line, place));
            } else if (!line.isEmpty() && !HEADINGS.contains(line)) {
                read.declare(line, place);
            }
        }
        Place place = Place.of(file.source());
        if (read.parameters.isEmpty()) {
            throw place.error("there are no parameters. Give each a line, as in: ants integer [5, 100] [25]");
        }
        return read.with(clauses, place);
    }

    private void declare(String line, Place place) {
        Matcher listed = LISTED.matcher(line);
        Matcher numeric = NUMERIC.matcher(line);
        MappingBuilder parameter = new MappingBuilder(place);
        if (listed.matches()) {
            parameter
                    .put("type", Objects.requireNonNullElse(listed.group(2), "categorical"))
                    .put("values", MappingBuilder.list(PcsClauses.items(listed.group(3)), place))
                    .put("default", listed.group(4).strip());
        } else if (numeric.matches()) {
            parameter
                    .put(
                            "type",
                            Objects.requireNonNullElse(
                                    numeric.group(2), numeric.group(5).contains("i") ? "integer" : "real"))
                    .put("range", MappingBuilder.list(PcsClauses.items(numeric.group(3)), place))
                    .put("default", numeric.group(4).strip());
            if (numeric.group(5).contains("l")) {
                parameter.put("log", true);
            }
        } else {
            throw place.error("cannot read " + Words.quote(line)
                    + ". Write a line like: ants integer [5, 100] [25], or: mode {fast, deep} [fast]");
        }
        String name = (listed.matches() ? listed : numeric).group(1);
        MappingBuilder earlier = parameters.put(name, parameter);
        if (earlier != null) {
            throw place.error(Words.quote(name) + " is repeated from line "
                    + earlier.build().place().line() + ". Remove one of the two.");
        }
    }

    private Mapping with(List<Node> clauses, Place place) {
        Map<String, Mapping> declared = new LinkedHashMap<>();
        parameters.forEach((name, parameter) -> declared.put(name, parameter.build()));
        PcsClauses translator = new PcsClauses(declared);
        List<Node> forbidden = new ArrayList<>();
        for (Node clause : clauses) {
            Matcher condition = CONDITION.matcher(clause.text());
            if (!condition.matches()) {
                forbidden.add(Node.Scalar.of(clause.as(translator::forbidden), clause.place()));
                continue;
            }
            MappingBuilder child =
                    requireNonNull(parameters.get(clause.locate(() -> translator.known(condition.group(1)))));
            String when = clause.locate(() -> translator.condition(condition.group(2)));
            // If a parameter has several condition lines, all of them must hold.
            Optional<String> both = child.build().find("when").map(old -> "(" + old.text() + ") & (" + when + ")");
            child.put("when", Node.Scalar.of(both.orElse(when), clause.place()));
        }
        MappingBuilder all = new MappingBuilder(place);
        parameters.forEach(all::put);
        return new MappingBuilder(place)
                .put("parameters", all)
                .put(
                        "forbidden",
                        Optional.<Node>of(new Node.Sequence(forbidden, place)).filter(list -> !forbidden.isEmpty()))
                .build();
    }
}
