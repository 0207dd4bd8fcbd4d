package antrace.solver.problem.format;

import antrace.core.text.DecimalMarks;
import antrace.core.text.Delimiter;
import antrace.core.text.Lines;
import antrace.core.text.Located;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.solver.problem.tsp.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Separates the data rows of a coordinate list from the lines above them: a title, a count, a header, a line of units.
 */
final class CoordinateTable {
    private static final int MAX_LINES_ABOVE = 20;
    private static final int MAX_LINES_IN_A_ROW = 20;
    private static final Pattern OPEN_QUOTE = Pattern.compile("(?:^|[,;|\\s])\"[^\"]*+$");
    private static final Pattern MISSING = Pattern.compile("(?i)n/?a|nan|null|none|#.*");
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?(?:totals?|sum|mean|average):?");

    record Row(List<String> fields, Delimiter delimiter, Place place) implements Located {
        long numbers() {
            return fields.stream().filter(DecimalMarks::isNumber).count();
        }
    }

    private final Lines lines;
    private final List<Row> rows = new ArrayList<>();
    private Row header;
    private @Nullable Row count;

    CoordinateTable(Lines lines, Consumer<String> warn) {
        this.lines = lines;
        this.header = new Row(List.of(), Delimiter.SPACE, lines.place());
        rows.add(firstRow(warn));
        readRows();
    }

    /** The header row. It has no fields if no line names the coordinate columns. */
    Row header() {
        return header;
    }

    List<Row> rows() {
        return rows;
    }

    private Row firstRow(Consumer<String> warn) {
        Place start = lines.place();
        for (int i = 0; i < MAX_LINES_ABOVE && lines.hasNext(); i++) {
            String line = nextLine();
            // The header's delimiter takes precedence, whatever punctuation the first city's name contains.
            Row row = split(line, header.delimiter().separates(line) ? header.delimiter() : Delimiter.of(line));
            if (row.numbers() == 1 && row.fields().size() == 1) {
                count = row;
            } else if (isCity(row)) {
                return row;
            } else if (row.numbers() > 0) {
                warn.accept(row.place() + ": taking " + Words.quote(line) + " for a title, not a city.");
            } else if (Columns.areNamedIn(row.fields())) {
                header = row;
            }
        }
        throw start.error("no cities found. Give a TSPLIB file, or a row with x and y for each city.");
    }

    /**
     * Whether the row is a city and not a title. A title such as "Export of 3 May 2024" contains numbers too, but
     * differs from the next line in its delimiter or number of fields. A row that matches the next line counts as a
     * city even if it has a bad coordinate, since skipping it would silently change the instance.
     */
    private boolean isCity(Row row) {
        if (row.numbers() == 0) {
            return !row.fields().isEmpty() && row.fields().stream().allMatch(MISSING.asMatchPredicate());
        }
        String below = lines.peek();
        boolean alike = !lines.hasNext()
                || (Delimiter.of(below) == row.delimiter()
                        && (isOpen(below)
                                || split(below, row.delimiter()).fields().size()
                                        == row.fields().size()));
        return alike
                || !header.fields().isEmpty()
                || row.numbers() == row.fields().size()
                || (row.numbers() >= 2 && row.delimiter() != Delimiter.SPACE);
    }

    private void readRows() {
        Delimiter delimiter = rows.get(0).delimiter();
        while (lines.hasNext() && !lines.peek().equalsIgnoreCase("EOF")) {
            rows.add(split(nextLine(), delimiter));
            if (rows.size() > Points.MAX_CITIES) {
                throw lines.error("there are more than " + Points.MAX_CITIES + " cities, the limit.");
            }
        }
        Row last = rows.get(rows.size() - 1);
        if (last.fields().stream().anyMatch(TOTAL.asMatchPredicate())) {
            throw last.error("this row looks like a total, not a city. Remove it, or rename the city.");
        }
        Row stated = count;
        if (stated != null && stated.locate(() -> Numbers.real(stated.fields().get(0))) != rows.size()) {
            throw stated.error("this line announces " + stated.fields().get(0) + " cities, but " + rows.size()
                    + " follow. Is the file cut short? If not, correct or remove the line.");
        }
    }

    /** A quoted field, such as an address, may go on over several lines. */
    private String nextLine() {
        String line = lines.next();
        line = "\t".repeat(lines.leadingTabs()) + line;
        for (int i = 1; i < MAX_LINES_IN_A_ROW && lines.hasNext() && isOpen(line); i++) {
            line += " " + lines.next();
        }
        return line;
    }

    private static boolean isOpen(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1
                && OPEN_QUOTE.matcher(line.replace("\"\"", "")).find();
    }

    private Row split(String line, Delimiter delimiter) {
        // Tabs and spaces count as one kind of separator, so a file may mix them.
        Delimiter used = (delimiter == Delimiter.TAB && line.indexOf('\t') < 0) ? Delimiter.SPACE : delimiter;
        List<String> fields = lines.locate(() -> used.split(line));
        // Repeated tabs may mark empty fields or merely align columns. They are taken as empty fields only if the row
        // then fits the header.
        boolean headed = !header.fields().isEmpty();
        if (used == Delimiter.TAB && (headed ? fields.size() > header.fields().size() : !Columns.areNamedIn(fields))) {
            fields.removeIf(String::isEmpty);
        }
        return new Row(fields, used, lines.place());
    }
}
