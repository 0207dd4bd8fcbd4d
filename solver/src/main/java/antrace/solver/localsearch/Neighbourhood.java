package antrace.solver.localsearch;

import antrace.solver.problem.tsp.Graph;
import java.util.Arrays;
import java.util.List;

/** The kinds of move that a local search can make. */
public enum Neighbourhood {
    NONE("none"),
    TWO_OPT("2-opt"),
    TWO_AND_A_HALF_OPT("2.5-opt"),
    THREE_OPT("3-opt");

    private final String label;

    Neighbourhood(String label) {
        this.label = label;
    }

    public static List<String> labels() {
        return Arrays.stream(values()).map(kind -> kind.label).toList();
    }

    public static Neighbourhood labelled(String label) {
        return values()[labels().indexOf(label)];
    }

    /** A first-improvement search whose new edges lead to one of a city's nearest {@code neighbours}. */
    public LocalSearch search(Graph graph, int neighbours, boolean dontLookBits, long seed) {
        if (this == NONE) {
            return LocalSearch.NONE;
        }
        ArrayTour tour = new ArrayTour(graph.size());
        Move move = this == THREE_OPT
                ? new ThreeOptMove(graph, neighbours, tour)
                : new TwoOptMove(graph, neighbours, tour, this == TWO_AND_A_HALF_OPT);
        return new Descent(tour, move, dontLookBits, seed);
    }

    /** Like {@link #search}, but 2-opt makes each city's best move. That repairs a few new edges in a good tour better. */
    public LocalSearch repairingSearch(Graph graph, int neighbours, boolean dontLookBits, long seed) {
        if (this != TWO_OPT) {
            return search(graph, neighbours, dontLookBits, seed);
        }
        ArrayTour tour = new ArrayTour(graph.size());
        return new Descent(tour, new BestTwoOptMove(graph, neighbours, tour), dontLookBits, seed);
    }
}
