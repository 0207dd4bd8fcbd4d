package antrace.solver.problem.dynamic;

import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How jams come and go. At each change, each edge's length is multiplied by 1 + R with probability {@code magnitude},
 * and otherwise keeps its base value.
 *
 * @param frequency the number of tours between changes
 * @param magnitude an edge's chance of a jam
 * @param low the least R, which is drawn uniformly for each jam
 * @param high the greatest R
 */
public record Traffic(long frequency, double magnitude, double low, double high) {
    public static final List<Double> USUAL_BOUNDS = List.of(0.0, 5.0);

    public Traffic {
        if (frequency < 1) {
            throw new InputException("frequency is " + frequency + ". Give the tours between changes, 1 or more.");
        }
        if (!(magnitude >= 0 && magnitude <= 1)) {
            throw new InputException("magnitude is " + Numbers.format(magnitude)
                    + ". Give the share of edges with a jam, from 0 to 1, such as 0.25.");
        }
        if (!(low >= 0 && low <= high)) {
            throw new InputException("the bounds are " + Numbers.format(low) + " and " + Numbers.format(high)
                    + ". Give two of 0 or more, the lower one first.");
        }
    }

    public static Traffic of(long frequency, double magnitude, List<Double> bounds) {
        if (bounds.size() != 2) {
            throw new InputException("there are " + Words.count(bounds.size(), "bound")
                    + ". Give a lower and an upper one, such as 0 and 5.");
        }
        return new Traffic(frequency, magnitude, bounds.get(0), bounds.get(1));
    }

    /** The settings, under the names that scenarios and the command line use. */
    public Map<String, String> options() {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("frequency", String.valueOf(frequency));
        options.put("magnitude", Numbers.format(magnitude));
        options.put("bounds", Numbers.format(low) + "," + Numbers.format(high));
        return options;
    }
}
