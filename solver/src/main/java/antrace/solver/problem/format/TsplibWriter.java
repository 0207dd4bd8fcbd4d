package antrace.solver.problem.format;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.solver.problem.Instance;
import antrace.solver.problem.tsp.Points;

/** Writes instances and tours in TSPLIB's format. */
public final class TsplibWriter {
    private TsplibWriter() {}

    public static String tour(Instance instance, int[] tour) {
        StringBuilder text = new StringBuilder()
                .append("NAME : " + Words.printable(instance.name()) + ".tour\n")
                .append("COMMENT : Length " + Numbers.format(instance.cost(instance.length(tour))) + "\n")
                .append("TYPE : TOUR\nDIMENSION : " + tour.length + "\nTOUR_SECTION\n");
        for (int city : tour) {
            text.append(city + 1).append('\n');
        }
        return text.append("-1\nEOF\n").toString();
    }

    public static String instance(String name, Points points) {
        StringBuilder text = new StringBuilder()
                .append("NAME : " + Words.printable(name) + "\nTYPE : TSP\nDIMENSION : " + points.size() + "\n")
                .append("EDGE_WEIGHT_TYPE : " + points.type() + "\nNODE_COORD_SECTION\n");
        for (int city = 0; city < points.size(); city++) {
            text.append(city + 1);
            for (int axis = 0; axis < points.type().dimensions(); axis++) {
                text.append(' ').append(Numbers.format(points.coordinate(city, axis)));
            }
            text.append('\n');
        }
        return text.append("EOF\n").toString();
    }
}
