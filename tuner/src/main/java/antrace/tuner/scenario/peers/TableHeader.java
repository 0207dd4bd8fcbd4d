package antrace.tuner.scenario.peers;

import antrace.core.collect.Lists;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.text.Delimiter;
import antrace.core.text.Lines;
import antrace.core.text.Located;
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
        Delimiter delimiter,
        List<String> names,
        List<Optional<Parameter<?>>> parameters)
        implements Located {
    private static final int LINES_SEARCHED = 10;
    private static final Pattern EXCEL_SEPARATOR = Pattern.compile("(?i)\"?sep=.?\"?[,;]*");
    // Columns that are ignored without a warning: row names, irace's own columns such as .ID., and common names for a
    // column of remarks.
    private static final Pattern IGNORED_COLUMN =
            Pattern.compile("(?i)(?:\\..*\\.|(?:remark|comment|note|description|label|name|source|id)s?)?");

    /**
     * Finds the header: of the file's first lines, the one that names the most parameters. Ties go to the line with the fewest other fields, and then to the earlier line.
     */
    static TableHeader find(TextFile file, ParameterSpace space) {
        List<TableHeader> candidates = new ArrayList<>();
        Lines lines = file.lines();
        for (int index = 0; index < LINES_SEARCHED && (lines.hasNext() || candidates.isEmpty()); index++) {
            String line = lines.next();
            Delimiter found = Delimiter.of(line.replaceFirst("\\s#.*", ""));
            // Columns that were aligned by hand, with two tabs in a row, or that have R's escapes, are not cells of a
            // spreadsheet.
            Delimiter delimiter = (found == Delimiter.TAB && (line.contains("\t\t") || line.contains("\\")))
                    ? Delimiter.SPACE
                    : found;
            List<String> names = delimiter == Delimiter.SPACE
                    ? Lists.map(TableField.ofR(line), TableField::text)
                    : delimiter
                            .cells((delimiter == Delimiter.TAB ? "\t".repeat(lines.leadingTabs()) : "") + line)
                            .orElse(List.of(line));
            if (!EXCEL_SEPARATOR.matcher(line).matches()) {
                candidates.add(new TableHeader(
                        index,
                        lines.place(),
                        line,
                        delimiter,
                        names,
                        Lists.map(names, name -> parameter(name, names, space))));
            }
        }
        // If no line names a parameter, the first line is taken as the header, and its names are reported as unknown.
        Comparator<TableHeader> order = Comparator.comparingLong(TableHeader::named)
                .thenComparingLong(header -> header.named() == 0
                        ? -header.index
                        : header.named() - Lists.count(header.names, name -> !name.isEmpty()));
        return candidates.stream()
                .reduce((best, next) -> order.compare(next, best) > 0 ? next : best)
                .orElseThrow();
    }

    /** The number of columns that name a parameter. */
    long named() {
        return Lists.count(parameters, Optional::isPresent);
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

    /** Optuna and runs.csv put a prefix before a parameter's name, so that it differs from their own columns. */
    private static Optional<Parameter<?>> parameter(String heading, List<String> all, ParameterSpace space) {
        String name =
                space.names().contains(heading) ? heading : heading.replaceFirst("^(?:params_|parameters\\.)", "");
        if (name.equals(heading)
                && (all.contains("params_" + name) || all.contains("parameters." + name))
                && !space.names().contains("params_" + name)) {
            return Optional.empty();
        }
        List<Parameter<?>> alike =
                Lists.filter(space.parameters(), parameter -> parameter.name().equalsIgnoreCase(name));
        return Lists.first(
                alike, parameter -> alike.size() == 1 || parameter.name().equals(name));
    }
}
