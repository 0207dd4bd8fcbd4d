package antrace.tuner.page;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table whose cells are text.
 *
 * @param id the name of the table's exported file
 * @param title empty if a heading or a fold already names the table
 */
public record Table(String id, String title, String caption, List<String> headings, List<List<String>> rows)
        implements Block {
    private static final Pattern FIGURE = Pattern.compile("|[-+<>#]?\\d[-+\\d.e%/ ]*+(?:to [-+\\d.e%]++)?");

    /** For each column, whether it holds only numbers. Such columns are right-aligned. */
    public List<Boolean> numeric() {
        return Lists.generate(
                headings.size(),
                column -> rows.stream().map(row -> row.get(column)).allMatch(FIGURE.asMatchPredicate()));
    }

    public Table withoutEmptyColumns() {
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        UnaryOperator<List<String>> narrow = row -> Lists.map(kept, row::get);
        return new Table(id, title, caption, narrow.apply(headings), Lists.map(rows, narrow));
    }

    /** With aligned columns, for a terminal or a log. */
    public String text() {
        List<List<String>> all = Lists.concat(List.of(headings), rows);
        List<StringBuilder> lines = Lists.map(all, row -> new StringBuilder());
        List<Boolean> numeric = numeric();
        for (int column = 0; column < headings.size(); column++) {
            int index = column;
            List<String> cells = Lists.map(all, row -> Words.printable(row.get(index)));
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            for (int row = 0; row < cells.size(); row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines.get(row)
                        .append("  ")
                        .append(numeric.get(column) ? padding + cells.get(row) : cells.get(row) + padding);
            }
        }
        return Lists.join("\n", lines, line -> line.toString().stripTrailing());
    }
}
