package antrace.solver.problem.format;

import antrace.core.text.DecimalMarks;
import antrace.core.text.Delimiter;
import antrace.core.text.Lines;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.solver.problem.tsp.WeightType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Reads a NODE_COORD_SECTION: one line for each city, with its number and coordinates. The cities may come in any
 * order, numbered from 1 or from 0.
 */
final class NodeSection {
    private NodeSection() {}

    static double[] read(Lines lines, int cities, WeightType type) {
        double[] xyz = new double[3 * (cities + 1)];
        BitSet listed = new BitSet();
        DecimalMarks numbers = new DecimalMarks();
        int count = 0;
        for (; TsplibLine.hasData(lines) && !lines.peek().equals("-1"); count++) {
            String line = lines.next();
            Place place = lines.place();
            if (count == cities) {
                throw place.error("there are more cities than the " + cities + " of DIMENSION. Correct DIMENSION.");
            }
            Delimiter delimiter = Delimiter.of(line);
            List<String> fields = place.locate(() -> delimiter.split(line));
            if (fields.size() != type.dimensions() + 1) {
                throw place.error(type + " needs a city's number and " + type.dimensions() + " coordinates, but found "
                        + Words.quote(line) + ". "
                        + (lines.hasNext() ? "Correct the line or EDGE_WEIGHT_TYPE." : "Is the file cut short?"));
            }
            int city = place.locate(() -> (int) Numbers.whole(fields.get(0), "the city's number", 0, cities));
            if (listed.get(city)) {
                throw place.error("city " + city + " is listed twice. Number the cities from 1 to " + cities + ".");
            }
            listed.set(city);
            if (listed.get(0) && listed.get(cities)) {
                throw place.error("there is a city 0 and a city " + cities + ". Number them from 1 to " + cities + ".");
            }
            for (int axis = 0; axis < type.dimensions(); axis++) {
                xyz[3 * city + axis] = numbers.read(fields.get(axis + 1), delimiter, place);
            }
        }
        if (count < cities) {
            throw lines.error("the coordinates end after " + count + " of the " + cities
                    + " cities of DIMENSION. Is the file cut short? If not, correct DIMENSION.");
        }
        if (lines.peek().equals("-1")) {
            lines.next();
        }
        numbers.checkUnambiguous();
        int start = listed.get(0) ? 0 : 3;
        return Arrays.copyOfRange(xyz, start, start + 3 * cities);
    }
}
