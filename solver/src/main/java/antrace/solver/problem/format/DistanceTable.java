package antrace.solver.problem.format;

import antrace.core.text.DecimalMarks;
import antrace.core.text.Delimiter;
import antrace.core.text.InputException;
import antrace.core.text.Lines;
import antrace.core.text.Located;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.solver.problem.tsp.TspInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a square table of distances, as a spreadsheet, pandas or R saves it: with or without a header, and with or
 * without a first column of names. The zeros on its diagonal tell it from a list of coordinates.
 */
final class DistanceTable {
    // Up to this width, coordinates may have zeros on the diagonal by chance, so the table must also be symmetric.
    private static final int WIDEST_COORDINATES = 4;

    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d[\\s,;|\"]++\\d");

    private record Row(List<String> fields, Delimiter delimiter, Place place) implements Located {}

    private DistanceTable() {}

    /** Empty if the file is no such table. */
    static Optional<InstanceFile> read(TextFile file, String name) {
        List<Row> rows = squareRows(file);
        int size = rows.size();
        if (size < TspInstance.MIN_CITIES
                || !IntStream.range(0, size)
                        .allMatch(i -> rows.get(i).fields.get(i).matches("0+(?:[.,]0*)?(?:[eE][-+]?0+)?"))
                || (size <= WIDEST_COORDINATES && !isSymmetric(rows))) {
            return Optional.empty();
        }
        DecimalMarks marks = new DecimalMarks();
        double[][] distances = new double[size][size];
        for (int from = 0; from < size; from++) {
            Row row = rows.get(from);
            for (int to = 0; to < size; to++) {
                distances[from][to] = from == to ? 0 : marks.read(row.fields.get(to), row.delimiter, row.place);
            }
        }
        marks.checkUnambiguous();
        return Optional.of(new InstanceFile(
                Place.of(file.source()).locate(() -> DistanceArray.instance(name, distances)),
                List.of(),
                Optional.empty()));
    }

    /** The last rows and columns of the file that form a square, below any title and header, and beside any names. */
    private static List<Row> squareRows(TextFile file) {
        Lines lines = file.lines();
        String first = lines.next();
        while (lines.hasNext() && !TWO_NUMBERS.matcher(first).find()) {
            first = lines.next();
        }
        Place firstPlace = lines.place();
        Delimiter delimiter = Delimiter.of(lines.peek());
        List<Row> rows = new ArrayList<>();
        List<String> top;
        try {
            top = delimiter.split(first);
            // A long list of coordinates is given up after a few lines.
            while (lines.hasNext()
                    && (rows.isEmpty() || rows.size() <= rows.get(0).fields.size())) {
                rows.add(new Row(delimiter.split(lines.next()), delimiter, lines.place()));
            }
        } catch (InputException e) {
            // The reader of coordinates allows fields that go on over several lines.
            return List.of();
        }
        int width = rows.isEmpty() ? 0 : rows.get(0).fields.size();
        if (top.size() == width
                && rows.size() < width
                && (rows.size() == width - 2 || DecimalMarks.isNumber(top.get(0)))) {
            rows.add(0, new Row(top, delimiter, firstPlace));
        }
        int names = width - rows.size();
        return (names == 0 || names == 1) && rows.stream().allMatch(row -> row.fields.size() == width)
                ? rows.stream()
                        .map(row -> new Row(row.fields.subList(names, width), delimiter, row.place))
                        .toList()
                : List.of();
    }

    private static boolean isSymmetric(List<Row> rows) {
        return IntStream.range(0, rows.size())
                .allMatch(from -> IntStream.range(0, from)
                        .allMatch(to -> rows.get(from)
                                .fields
                                .get(to)
                                .equals(rows.get(to).fields.get(from))));
    }
}
