package antrace.tuner.output;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
import antrace.core.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table with aligned columns, for a terminal or a log. Numeric columns are right-aligned. */
public final class TextTable {
    private static final Pattern FIGURE = Pattern.compile("[-+<#]?[\\d.]*+(?:e-?\\d++)?%?");

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... headings) {
        add((Object[]) headings);
    }

    public TextTable add(Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> Words.printable(Domain.format(cell)))
                .toList());
        return this;
    }

    @Override
    public String toString() {
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int index = column;
            List<String> cells = Lists.map(rows, row -> row.get(index));
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean figures = cells.stream().skip(1).allMatch(FIGURE.asMatchPredicate());
            for (int row = 0; row < cells.size(); row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines.get(row).append("  ").append(figures ? padding + cells.get(row) : cells.get(row) + padding);
            }
        }
        return Lists.join("\n", lines, line -> line.toString().stripTrailing());
    }
}
