package antrace.solver.problem.format;

import antrace.core.text.DecimalMarks;
import antrace.core.text.Delimiter;
import antrace.core.text.Lines;
import antrace.core.text.Words;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.TspInstance;
import antrace.solver.problem.tsp.WeightType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Reads cities from a table with one row for each city. The table may be CSV or separated by whitespace, with or
 * without a title, header and ids.
 */
final class CoordinateListReader {
    private final Lines lines;
    private final String name;
    private final List<String> warnings = new ArrayList<>();

    CoordinateListReader(Lines lines, String name) {
        this.lines = lines;
        this.name = name;
    }

    InstanceFile read() {
        CoordinateTable table = new CoordinateTable(lines, warnings::add);
        List<List<String>> cells =
                table.rows().stream().map(CoordinateTable.Row::fields).toList();
        CoordinateTable.Row header = table.header();
        List<String> names = new ArrayList<>(header.fields());
        // R writes row names without a heading for them.
        if (!names.isEmpty()
                && cells.stream().allMatch(row -> row.size() == names.size() + 1)
                && Columns.identifies(cells, 0)) {
            names.add(0, "");
        }
        lines.firstCommentLikeData()
                .ifPresent(place -> warnings.add(place + ": taking this line for a comment, since it starts with #."));
        Columns columns =
                Columns.named(names).orElseGet(() -> table.rows().get(0).locate(() -> Columns.guessed(cells)));
        double[] xyz =
                coordinates(table, names.isEmpty() ? cells.get(0).size() : names.size(), columns, columns.order(cells));
        WeightType type = columns.axes().size() == 3 ? WeightType.EUC_3D : WeightType.EUC_2D;
        TspInstance instance = lines.locate(() -> columns.areDegrees()
                ? new TspInstance(name, new Points(WeightType.GEOM, xyz), 0)
                : ScaledMetric.asList(type, xyz).instance(name));
        return new InstanceFile(instance, List.copyOf(warnings), Optional.empty());
    }

    private static double[] coordinates(CoordinateTable table, int width, Columns columns, int[] cityOfRow) {
        DecimalMarks numbers = new DecimalMarks();

        int needed = Collections.max(columns.axes()) + 1;
        double[] xyz = new double[3 * cityOfRow.length];
        for (int i = 0; i < cityOfRow.length; i++) {
            CoordinateTable.Row row = table.rows().get(i);
            int count = row.fields().size();
            // A row may omit later columns, such as a remark, unless whitespace is the separator: then there is no
            // telling which column is missing.
            if (count < (row.delimiter() == Delimiter.SPACE ? width : needed) || count > width) {
                throw row.error(
                        "this row has " + Words.count(count, "field") + " where " + width
                                + " are expected. Give each city the same columns, and put quotes around a name that holds the separator.");
            }
            for (int axis = 0; axis < columns.axes().size(); axis++) {
                xyz[3 * cityOfRow[i] + axis] =
                        numbers.read(row.fields().get(columns.axes().get(axis)), row.delimiter(), row.place());
            }
            if (columns.areDegrees()
                    && (Math.abs(xyz[3 * cityOfRow[i]]) > 90 || Math.abs(xyz[3 * cityOfRow[i] + 1]) > 360)) {
                throw row.error(
                        "this is no latitude and longitude in decimal degrees. For points on a plane, name the columns x and y.");
            }
        }
        numbers.checkUnambiguous();
        return xyz;
    }
}
