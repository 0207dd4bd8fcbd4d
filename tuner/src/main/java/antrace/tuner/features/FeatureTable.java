package antrace.tuner.features;

import antrace.core.collect.Lists;
import antrace.core.text.DecimalMarks;
import antrace.core.text.Delimiter;
import antrace.core.text.InputException;
import antrace.core.text.Lines;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.selection.Traits;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A table with a row for each instance: its name, perhaps its family, and numbers. It may have rows for further instances. */
public final class FeatureTable implements FeatureSource {
    public static final int MAX_MEGABYTES = 256;

    private final Place place;
    private final TableColumns columns;
    private final List<String> names;
    private final DecimalMarks marks = new DecimalMarks();
    private final InstanceIndex<Traits> rows = new InstanceIndex<>();

    private FeatureTable(TextFile file) {
        Lines lines = file.lines();
        this.place = Place.of(file.source());
        this.columns = TableColumns.read(file, lines);
        this.names = columns.names();
        while (lines.hasNext()) {
            add(TableColumns.cells(lines.next(), columns.delimiter(), lines), lines.place());
        }
        marks.checkUnambiguous();
    }

    public static FeatureTable read(Path file) {
        return TextFile.withinMemory(file.toString(), () -> new FeatureTable(TextFile.read(file, MAX_MEGABYTES)));
    }

    @Override
    public List<Traits> of(List<? extends ListedInstance<?>> instances) {
        return rows.find(instances, place);
    }

    @Override
    public String identity(List<Traits> given) {
        return "a table with the checksum " + Integer.toHexString(31 * names.hashCode() + given.hashCode());
    }

    private void add(List<String> cells, Place line) {
        int width = columns.headings().size();
        // Tabs at the end of a line are white space, and so are gone.
        boolean isShort = columns.delimiter() != Delimiter.TAB
                && IntStream.range(cells.size(), width)
                        .anyMatch(i -> !columns.headings().get(i).isEmpty());
        if (isShort
                || IntStream.range(columns.instance() + 1, cells.size())
                        .anyMatch(i -> (i >= width || columns.headings().get(i).isEmpty())
                                && !cells.get(i).isEmpty())) {
            throw line.error("this line has " + Words.count(cells.size(), "cell") + ", which do not fit the table's "
                    + Words.count(Lists.count(columns.headings(), name -> !name.isEmpty()), "heading")
                    + ". Give each column a heading and one cell, which may be empty.");
        }
        IntFunction<String> cell = i -> (i < 0 || i >= cells.size()) ? "" : cells.get(i);
        double[] values = Lists.doubles(columns.features(), i -> number(cell.apply(i), i, line));
        double seconds = number(cell.apply(columns.seconds()), columns.seconds(), line);
        if (seconds < 0) {
            throw line.error(FeatureValues.SECONDS + " is negative. Give the time that the features took.");
        }
        String family = cell.apply(columns.family());
        rows.add(
                cell.apply(columns.instance()),
                line,
                new Traits(family.equals("NA") ? "" : family, names, values, Double.isNaN(seconds) ? 0 : seconds));
    }

    private double number(String cell, int column, Place line) {
        try {
            return FeatureValues.special(cell).orElseGet(() -> marks.read(cell, columns.delimiter(), line));
        } catch (InputException e) {
            throw DecimalMarks.isNumber(cell)
                    ? e
                    : line.error(
                            "the column " + Words.quote(columns.headings().get(column)) + " has " + Words.quote(cell)
                                    + ", which is not a number. Leave an unknown value empty. Only the column family may hold words.");
        }
    }
}
