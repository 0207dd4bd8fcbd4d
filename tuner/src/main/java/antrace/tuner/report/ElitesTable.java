package antrace.tuner.report;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
import antrace.tuner.history.History;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * elites.txt: the elite configurations in irace's table format, which a scenario's {@code initial} and irace's
 * configurationsFile read.
 */
final class ElitesTable {
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\p{Cc}\\u00a0\\u200b\\u2028\\u2029\\u202f\\ufeff\\ufffd]");

    private static final Pattern NEEDS_ESCAPE_IN_NAME = Pattern.compile("[,;|=]|" + NEEDS_ESCAPE);

    private ElitesTable() {}

    static String of(History history) {
        List<String> names = history.info().parameterNames();
        StringBuilder text = new StringBuilder("# The elite configurations, best first: "
                        + history.elites().stream().map(id -> "#" + id).collect(joining(" ")) + "\n")
                .append(names.stream().map(name -> field(name, true)).collect(joining("\t")) + "\n");
        List<String> rows = history.elites().stream()
                .map(history::values)
                .map(values -> Lists.join(
                        "\t", names, name -> values.containsKey(name) ? field(values.get(name), false) : "NA"))
                .toList();
        // A row of nothing but quotes and separators would be read as a spreadsheet's empty row, so the rows are then
        // numbered. R reads the leading number as the row's name.
        boolean numbered = rows.stream().anyMatch(row -> row.matches("[,;|\"\\s]*"));
        IntStream.range(0, rows.size())
                .forEach(i -> text.append((numbered ? (i + 1) + "\t" : "") + rows.get(i) + "\n"));
        return text.toString();
    }

    private static String field(Object value, boolean isName) {
        String text = Domain.format(value);
        return text.matches("(?!NA$|(?i:sep=))[\\w.+:/@=-]+")
                ? text
                : '"'
                        + (isName ? NEEDS_ESCAPE_IN_NAME : NEEDS_ESCAPE)
                                .matcher(text.replace("\\", "\\\\").replace("\"", "\\\""))
                                .replaceAll(odd ->
                                        "\\\\u%04x".formatted((int) odd.group().charAt(0)))
                        + '"';
    }
}
