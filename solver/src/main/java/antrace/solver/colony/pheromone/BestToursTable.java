package antrace.solver.colony.pheromone;

import antrace.solver.colony.Trails;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The strength ψ of each edge of the best tours so far, with recent tours weighing most (Uğur and Aydın, section 3.1).
 */
final class BestToursTable {
    // An edge weaker than this changes a trail too little to affect an ant's choice.
    private static final double NEGLIGIBLE = 1e-6;

    private record Edge(int low, int high) {
        static Edge of(int a, int b) {
            return new Edge(Math.min(a, b), Math.max(a, b));
        }
    }

    private final double evaporation;
    private final Map<Edge, Double> strengths = new LinkedHashMap<>();

    BestToursTable(double evaporation) {
        this.evaporation = evaporation;
    }

    /** Evaporates, adds 1 to the tour's edges, and scales the strongest edge to 1. */
    void add(int[] tour) {
        strengths.replaceAll((edge, strength) -> (1 - evaporation) * strength);
        for (int i = 0; i < tour.length; i++) {
            strengths.merge(Edge.of(tour[i], tour[(i + 1) % tour.length]), 1.0, Double::sum);
        }
        double strongest = Collections.max(strengths.values());
        strengths.replaceAll((edge, strength) -> strength / strongest);
        strengths.values().removeIf(strength -> strength < NEGLIGIBLE);
    }

    double strength(int a, int b) {
        return strengths.getOrDefault(Edge.of(a, b), 0.0);
    }

    /** Applies τ ← τ·(1 + ψ·weight). Equation 4 as printed lacks the 1, and would erase every other edge. */
    void reinforce(Trails trails, double weight) {
        strengths.forEach((edge, strength) -> trails.changeEdge(edge.low, edge.high, 1 + strength * weight, 0));
    }
}
