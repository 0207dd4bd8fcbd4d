package antrace.solver.problem.format;

import antrace.core.text.DecimalMarks;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a coordinate list hold x, y and perhaps z.
 *
 * @param id the column that may number the cities, or -1
 * @param areDegrees whether the axes are latitude and longitude instead
 */
record Columns(int id, List<Integer> axes, boolean areDegrees) {
    private static final String SUFFIX = "(?:[ _.-]?(?:coord\\w*|pos\\w*)|\\s*[(\\[].*)?";

    static boolean areNamedIn(List<String> header) {
        return named(header).isPresent();
    }

    /** Finds the columns by their names in the header. Empty if the header has none of the usual names. */
    static Optional<Columns> named(List<String> header) {
        int id = find(header, "id|node|city|index|no|nr");
        int x = find(header, "x|easting");
        int y = find(header, "y|northing");
        if (x >= 0 && y >= 0) {
            return Optional.of(new Columns(
                    id,
                    Stream.of(x, y, find(header, "z"))
                            .filter(column -> column >= 0)
                            .toList(),
                    false));
        }
        List<Integer> degrees = List.of(find(header, "lat|latitude"), find(header, "lon|lng|long|longitude"));
        return degrees.contains(-1) ? Optional.empty() : Optional.of(new Columns(id, degrees, true));
    }

    /** Whether the column clearly holds names or a numbering, and so no coordinate. */
    static boolean identifies(List<List<String>> rows, int column) {
        long numbers = rows.stream()
                .filter(row -> column < row.size() && DecimalMarks.isNumber(row.get(column)))
                .count();
        return 2 * numbers < rows.size()
                || ascend(rows, column)
                || numbering(rows, column).isPresent();
    }

    /**
     * Guesses the columns from the rows' content. Three columns could also be x, y and z, so they are accepted only if
     * the first is clearly an id.
     */
    static Columns guessed(List<List<String>> rows) {
        List<Integer> used = IntStream.range(0, rows.get(0).size())
                .filter(column -> rows.stream()
                        .anyMatch(row -> column < row.size() && !row.get(column).isEmpty()))
                .boxed()
                .toList();
        int width = used.size();
        if (width == 2) {
            return new Columns(-1, used, false);
        }
        if (width == 3 && identifies(rows, used.get(0))) {
            return new Columns(used.get(0), used.subList(1, width), false);
        }
        throw new InputException("cannot tell which of the " + width + " columns are the coordinates. Add a header"
                + " that names them, such as id,x,y or x,y,z. With decimal commas, separate columns by semicolons."
                + " A table of distances must be square, with zeros on its diagonal.");
    }

    /**
     * The city index of each row: taken from its id if the ids number the cities completely, and otherwise from the
     * row's position.
     */
    int[] order(List<List<String>> rows) {
        return (id < 0 ? Optional.<int[]>empty() : numbering(rows, id))
                .orElseGet(() -> IntStream.range(0, rows.size()).toArray());
    }

    /**
     * The column's values, shifted to start at 0. Empty unless the values are consecutive numbers from 0 or 1, in any
     * order and each once.
     */
    private static Optional<int[]> numbering(List<List<String>> rows, int column) {
        long[] ids = ids(rows, column);
        long first = Arrays.stream(ids).min().orElseThrow();
        boolean complete = (first == 0 || first == 1)
                && Arrays.stream(ids)
                                .filter(i -> i < first + ids.length)
                                .distinct()
                                .count()
                        == ids.length;
        return complete
                ? Optional.of(
                        Arrays.stream(ids).mapToInt(i -> (int) (i - first)).toArray())
                : Optional.empty();
    }

    /** Whether the column looks like a numbering from which a few rows were deleted: rising, mostly by one. */
    private static boolean ascend(List<List<String>> rows, int column) {
        long[] ids = ids(rows, column);
        return ids[0] >= 0
                && IntStream.range(1, ids.length).allMatch(i -> ids[i] > ids[i - 1])
                && ids[ids.length - 1] - ids[0] < 2L * ids.length;
    }

    /** The column's values, with -1 for each field that is not a whole number. */
    private static long[] ids(List<List<String>> rows, int column) {
        return rows.stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .mapToDouble(field -> Numbers.isNumber(field) ? Double.parseDouble(field) : -1)
                .mapToLong(value -> value == Math.rint(value) ? (long) value : -1)
                .toArray();
    }

    private static int find(List<String> header, String names) {
        Pattern pattern = Pattern.compile("(?i)(?:coord\\w*[ _.-]?|pos[ _.-]?)?(?:" + names + ")" + SUFFIX);
        return IntStream.range(0, header.size())
                .filter(i -> header.get(i).length() < 100
                        && pattern.matcher(header.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }
}
