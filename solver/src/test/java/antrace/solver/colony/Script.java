package antrace.solver.colony;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.solver.localsearch.LocalSearch;
import antrace.solver.problem.tsp.Points;
import antrace.solver.problem.tsp.TspInstance;
import antrace.solver.problem.tsp.WeightType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** A colony on a square of side 10, whose ants walk the tours that a test gives them. */
public final class Script {
    public static final TspInstance SQUARE = new TspInstance(
            "square", new Points(WeightType.EUC_2D, new double[] {0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0}), 0);
    /** Of length 40. */
    public static int[] rimTour() {
        return new int[] {0, 1, 2, 3};
    }
    /** Of length 48, and shares 0-1 and 2-3 with the rim. */
    public static int[] crossedTour() {
        return new int[] {0, 1, 3, 2};
    }

    public final Trails trails = new Trails(SQUARE.graph(), 3);
    final List<Control> controls = new ArrayList<>();
    public final List<Map<String, Number>> trace = new ArrayList<>();
    public ColonyParameters parameters = new ColonyParameters(1, 2, 0, 0.5, 0.1);
    TrailUpdate update = TrailUpdate.NONE;
    public LocalSearch search = LocalSearch.NONE;
    public int improved;
    public Construction construction;
    int ants;

    /** Each ant walks its own tour in every iteration. */
    public Script(int[]... tours) {
        this(tours.length, (iteration, ant) -> tours[ant]);
    }

    public Script(int ants, BiFunction<Long, Integer, int[]> tours) {
        this.ants = ants;
        this.construction = (colony, ant) -> {
            System.arraycopy(tours.apply(colony.iteration(), ant), 0, colony.ants()[ant].tour, 0, 4);
            return SQUARE.length(colony.ants()[ant].tour);
        };
    }

    public Script with(Control... more) {
        controls.addAll(List.of(more));
        return this;
    }

    public Script updating(TrailUpdate rule) {
        update = rule;
        return this;
    }

    public ColonyParts parts() {
        return new ColonyParts(
                ants, parameters, trails, construction, () -> search, improved, update, controls, false, false);
    }

    public Script run(int iterations) {
        return run(RunPlan.of(parts()), iterations);
    }

    public Script run(RunPlan plan, int iterations) {
        IterationLoop loop = new IterationLoop(SQUARE, plan, Limit.NONE.withIterations(iterations), new CpuClock());
        loop.trace(trace::add);
        loop.run();
        return this;
    }

    /** One figure of the trace, after each iteration. */
    public double[] column(String name) {
        return trace.stream().mapToDouble(row -> row.get(name).doubleValue()).toArray();
    }

    public void assertLevels(double inBoth, double rimOnly, double crossedOnly) {
        assertThat(new double[] {trails.level(1, 0), trails.level(1, 2), trails.level(3, 1)})
                .containsExactly(new double[] {inBoth, rimOnly, crossedOnly}, within(1e-9));
    }
}
