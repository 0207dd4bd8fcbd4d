package antrace.tuner.page;

import antrace.core.collect.Lists;
import antrace.tuner.output.TextTable;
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
    private static final Pattern FIGURE = Pattern.compile("|[-+<#]?\\d[-+\\d.e%/ ]*+(?:to [-+\\d.e%]++)?");

    public static Table bare(String id, List<String> headings, List<List<String>> rows) {
        return new Table(id, "", "", headings, rows);
    }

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

    public String text() {
        TextTable table = new TextTable(headings.toArray(String[]::new));
        rows.forEach(row -> table.add(row.toArray()));
        return table.toString();
    }
}
