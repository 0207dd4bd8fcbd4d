package antrace.tuner.scenario.irace;

import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.text.Lines;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The line of a table of configurations that names its columns.
 *
 * @param index how many lines, such as a title, stand above it
 * @param parameters each column's parameter, if it names one
 */
record TableHeader(
        int index,
        Place place,
        String line,
        TableDialect dialect,
        List<String> names,
        List<Optional<Parameter<?>>> parameters) {
    private static final int LINES_SEARCHED = 10;
    private static final Pattern EXCEL_SEPARATOR = Pattern.compile("(?i)\"?sep=.?\"?[,;]*");
    // Row names, irace's own columns such as .ID., and what people call a column of remarks.
    private static final Pattern PASSED_OVER =
            Pattern.compile("(?i)(?:\\..*\\.|(?:remark|comment|note|description|label|name|source|id)s?)?");

    /** The first of the top lines that names the most parameters, divided in the way that leaves the fewest other fields. */
    static TableHeader find(TextFile file, ParameterSpace space) {
        List<TableHeader> candidates = new ArrayList<>();
        Lines lines = file.lines();
        for (int index = 0; index < LINES_SEARCHED && (lines.hasNext() || candidates.isEmpty()); index++) {
            String line = lines.next();
            for (TableDialect dialect : TableDialect.values()) {
                // Two tabs in a row only align what a person has typed.
                boolean applies = dialect == TableDialect.SPACES
                        || (line.indexOf(dialect.separator) >= 0
                                && !(dialect == TableDialect.TABS && line.contains("\t\t")));
                Optional<List<TableDialect.Field>> fields = (applies
                                && !EXCEL_SEPARATOR.matcher(line).matches())
                        ? dialect.fields((dialect == TableDialect.TABS ? "\t".repeat(lines.leadingTabs()) : "") + line)
                        : Optional.empty();
                if (fields.isPresent()) {
                    List<String> names =
                            fields.get().stream().map(TableDialect.Field::text).toList();
                    candidates.add(new TableHeader(
                            index,
                            lines.place(),
                            line,
                            dialect,
                            names,
                            names.stream().map(name -> parameter(name, space)).toList()));
                }
            }
        }
        // Where no line names a parameter, the first is taken, and its names are the error.
        Comparator<TableHeader> order = Comparator.comparingLong(TableHeader::named)
                .thenComparingLong(header -> header.named() == 0
                        ? -header.index
                        : header.named()
                                - header.names.stream()
                                        .filter(name -> !name.isEmpty())
                                        .count())
                .thenComparing(header -> header.dialect == TableDialect.TABS);
        return candidates.stream()
                .reduce((best, next) -> order.compare(next, best) > 0 ? next : best)
                .orElseThrow();
    }

    /** How many of its columns are parameters. */
    long named() {
        return parameters.stream().filter(Optional::isPresent).count();
    }

    /** Refuses a repeated column, and one that may be a misspelt parameter. */
    void check(ParameterSpace space, Consumer<String> warn) {
        Set<String> given = new HashSet<>();
        parameters.stream()
                .flatMap(Optional::stream)
                .map(Parameter::name)
                .filter(name -> !given.add(name))
                .findFirst()
                .ifPresent(name -> {
                    throw place.error("the column " + Words.quote(name) + " is repeated. Remove one.");
                });
        boolean isComplete = space.tunable().stream().map(Parameter::name).allMatch(given::contains);
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            if (parameters.get(column).isEmpty()
                    && (given.isEmpty() || !PASSED_OVER.matcher(name).matches())) {
                if (!isComplete && !name.isEmpty()) {
                    place.check(() -> space.parameter(name));
                }
                warn.accept(place + ": the column " + Words.quote(name) + " names no parameter, and is passed over.");
            }
        }
    }

    private static Optional<Parameter<?>> parameter(String name, ParameterSpace space) {
        List<Parameter<?>> alike = space.parameters().stream()
                .filter(parameter -> parameter.name().equalsIgnoreCase(name))
                .toList();
        return alike.stream()
                .filter(parameter -> alike.size() == 1 || parameter.name().equals(name))
                .findFirst();
    }
}
