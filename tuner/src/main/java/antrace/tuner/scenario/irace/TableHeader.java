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
 * @param index how many lines, such as a title, stand above the header
 * @param parameters the parameter that each column names, if any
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
    // Columns that are ignored without a warning: row names, irace's own columns such as .ID., and common names for a
    // column of remarks.
    private static final Pattern IGNORED_COLUMN =
            Pattern.compile("(?i)(?:\\..*\\.|(?:remark|comment|note|description|label|name|source|id)s?)?");

    /**
     * Finds the header: of the file's first lines, the one that names the most parameters. Ties go to the line and
     * dialect with the fewest other fields, then to tabs, then to the earlier line.
     */
    static TableHeader find(TextFile file, ParameterSpace space) {
        List<TableHeader> candidates = new ArrayList<>();
        Lines lines = file.lines();
        for (int index = 0; index < LINES_SEARCHED && (lines.hasNext() || candidates.isEmpty()); index++) {
            String line = lines.next();
            for (TableDialect dialect : TableDialect.values()) {
                // Two tabs in a row mean that the columns were aligned by hand, and are not cells of a spreadsheet.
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
        // If no line names a parameter, the first line is taken as the header, and its names are reported as unknown.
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

    /** The number of columns that name a parameter. */
    long named() {
        return parameters.stream().filter(Optional::isPresent).count();
    }

    /**
     * Refuses a repeated column. An unknown column gives a warning, or an error if a tunable parameter has no column,
     * since the name may then be misspelt.
     */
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
                    && (given.isEmpty() || !IGNORED_COLUMN.matcher(name).matches())) {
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
