package antrace.aco;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import java.util.Collections;
import java.util.Map;

/** The best solution of a run, and the work that the run had done when it reported the solution. */
public final class Solution {
    private final antrace.solver.colony.Solution found;

    Solution(antrace.solver.colony.Solution found) {
        this.found = found;
    }

    /**
     * The cities in the order visited, or the node in each slot of a placement. Cities and nodes are numbered from 0.
     */
    public int[] tour() {
        return found.cities();
    }

    public double cost() {
        return found.cost();
    }

    /** The number of tours that the ants had built. */
    public long tours() {
        return found.tours();
    }

    public long iterations() {
        return found.iterations();
    }

    public double cpuSeconds() {
        return found.cpuSeconds();
    }

    /** Further figures of a finished run by name, such as {@code seconds_to_best}. They depend on the problem and the algorithm. */
    public Map<String, Double> measures() {
        return Collections.unmodifiableMap(found.measures());
    }

    @Override
    public String toString() {
        return "cost " + Numbers.format(cost()) + " after " + Words.count(tours(), "tour");
    }
}
