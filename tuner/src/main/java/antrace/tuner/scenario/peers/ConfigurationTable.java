package antrace.tuner.scenario.peers;

import antrace.core.collect.Lists;
import antrace.core.space.Choices;
import antrace.core.space.Domain;
import antrace.core.space.IntegerDomain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.space.RealDomain;
import antrace.core.space.SteppedDomain;
import antrace.core.text.Delimiter;
import antrace.core.text.InputException;
import antrace.core.text.Lines;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * irace's table of configurations, as R or a spreadsheet saves it: a line of parameter names, and a line of values for
 * each configuration.
 */
public final class ConfigurationTable {
    private static final int MOST_LINES_IN_A_ROW = 50;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+(?:[eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final TableHeader header;
    private final Lines lines;

    private ConfigurationTable(TableHeader header, Lines lines) {
        this.header = header;
        this.lines = lines;
    }

    /** Whether a line near the top consists mostly of parameter names. Any title above that line is ignored. */
    public static boolean isTable(TextFile file, ParameterSpace space) {
        TableHeader header = TableHeader.find(file, space);
        return 2 * header.named() > header.names().size();
    }

    /**
     * A line of the table.
     *
     * @param values by their parameters' names. NA values are left out
     * @param others the cells of the other columns, by their headings in lower case
     */
    record Row(Mapping values, Map<String, String> others, Delimiter delimiter) {}

    /** Each row as a mapping from parameter names to values. NA values are left out. */
    public static List<Mapping> read(TextFile file, ParameterSpace space, Consumer<String> warn) {
        return Lists.map(rows(file, space, header -> header.check(space, warn), warn), Row::values);
    }

    static List<Row> rows(TextFile file, ParameterSpace space, Consumer<TableHeader> check, Consumer<String> warn) {
        TableHeader header = TableHeader.find(file, space);
        Lines lines = file.lines();
        IntStream.rangeClosed(0, header.index()).forEach(above -> lines.next());
        if (!lines.hasNext()) {
            throw header.error(
                    "there are no configurations. Write a line of parameter names, and a line of values for each.");
        }
        check.accept(header);
        ConfigurationTable table = new ConfigurationTable(header, lines);
        List<Row> rows = new ArrayList<>();
        while (lines.hasNext()) {
            rows.add(table.row());
        }
        lines.firstCommentLikeData()
                .filter(place -> header.delimiter() != Delimiter.SPACE)
                .ifPresent(place -> warn.accept(place
                        + ": this line starts with #, so it is a comment. If it is a configuration, remove the #."));
        return rows;
    }

    private Row row() {
        String line = lines.next();
        Place place = lines.place();
        List<TableField> fields = place.locate(() -> fields(line));
        if (fields.size() != header.names().size()) {
            throw place.error("this line has " + Words.count(fields.size(), "value") + " for "
                    + Words.count(header.names().size(), "column")
                    + ". Give one for each, with NA for an inactive parameter and quotes around spaces.");
        }
        MappingBuilder row = new MappingBuilder(place);
        Map<String, String> others = new HashMap<>();
        for (int column = 0; column < fields.size(); column++) {
            TableField field = fields.get(column);
            if (header.parameters().get(column).isEmpty()) {
                others.put(header.names().get(column).toLowerCase(Locale.ROOT), field.isMissing() ? "" : field.text());
            }
            header.parameters()
                    .get(column)
                    .ifPresent(parameter -> row.put(
                            parameter.name(),
                            place.locate(() -> value(parameter, field)).map(value -> Node.Scalar.of(value, place))));
        }
        return new Row(row.build(), others, header.delimiter());
    }

    private List<TableField> fields(String line) {
        return switch (header.delimiter()) {
            case SPACE -> withoutRowName(line, header.names().size());
            case COMMA, SEMICOLON, BAR -> cells(line);
            case TAB -> tabbed(line);
        };
    }

    /** R prints a row's name in a column without a heading. */
    private static List<TableField> withoutRowName(String line, int columns) {
        List<TableField> fields = TableField.ofR(line);
        return (fields.size() == columns + 1 && fields.get(0).text().matches("\\d+"))
                ? fields.subList(1, fields.size())
                : fields;
    }

    /**
     * Splits a line of a table with tabs. In a spreadsheet's export, each tab ends a cell, which may be empty or hold
     * spaces. In a table typed by hand, tabs only align the columns.
     */
    private List<TableField> tabbed(String line) {
        int columns = header.names().size();
        String whole = "\t".repeat(lines.leadingTabs()) + line;
        List<TableField> typed = withoutRowName(line, columns);
        boolean hasEmptyCell =
                (whole.startsWith("\t") || whole.contains("\t\t")) && whole.split("\t", -1).length <= columns;
        boolean hasRemark = header.named() < columns && whole.split("\t", -1).length == columns;
        if (typed.size() == columns && !hasEmptyCell && !hasRemark) {
            return typed;
        }
        if (typed.size() == Lists.count(header.names(), name -> !name.isEmpty())
                && header.names().get(0).isEmpty()
                && whole.split("\t", -1).length != columns) {
            // The header's leading tabs are indentation, and not empty columns.
            return Lists.concat(Collections.nCopies(columns - typed.size(), new TableField("", false)), typed);
        }
        List<TableField> cells = new ArrayList<>(cells(whole));
        // Restore the empty cells at the end of the line, which were stripped as white space.
        while (cells.size() < columns && (cells.size() > 1 || typed.size() == 1)) {
            cells.add(new TableField("", false));
        }
        return cells;
    }

    /** Splits a row into cells. Reads further lines while a quoted cell is still open. */
    private List<TableField> cells(String line) {
        String row = line;
        for (int joined = 1;
                header.delimiter().cells(row).isEmpty() && lines.hasNext() && joined < MOST_LINES_IN_A_ROW;
                joined++) {
            row += "\n" + lines.next();
        }
        return Lists.map(
                header.delimiter()
                        .cells(row)
                        .orElseThrow(
                                () -> new InputException(
                                        "the quotes in this line do not pair up. Close each quote, and write a quote inside a cell twice.")),
                text -> new TableField(text, false));
    }

    private Optional<String> value(Parameter<?> parameter, TableField field) {
        String text = field.text();
        // An empty cell means the empty string only if that is one of the parameter's values and the parameter is
        // always active.
        if (parameter.valid() instanceof Choices<?> choices
                && choices.values().contains(text)
                && (!field.isMissing()
                        || (text.isEmpty() && parameter.condition().isAlways()))) {
            return Optional.of(text);
        }
        if (field.isMissing()) {
            return Optional.empty();
        }
        boolean commasAreDecimal = header.delimiter() == Delimiter.SEMICOLON;
        Domain<?> numbers =
                parameter.valid() instanceof SteppedDomain<?> stepped ? stepped.interval() : parameter.valid();
        if (THOUSANDS.matcher(text).matches()
                && (text.contains(",")
                        ? (!commasAreDecimal || numbers instanceof IntegerDomain)
                        : (commasAreDecimal
                                && (numbers instanceof IntegerDomain
                                        || (numbers instanceof RealDomain real
                                                && real.contains(1000 * Double.parseDouble(text))))))) {
            throw new InputException(parameter.name() + ": " + Words.quote(text)
                    + " may be thousands or a fraction. Write it without grouping, and with a decimal point.");
        }
        return Optional.of(DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text);
    }
}
