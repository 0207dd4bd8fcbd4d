package antrace.solver.catalog;

import static java.util.Objects.requireNonNull;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.solver.colony.ColonyParameters;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;
import antrace.solver.colony.control.ChangeSmoothing;
import antrace.solver.problem.Instance;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.TspInstance;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The instance, configuration and random generator of one run, from which an algorithm builds its components. */
final class RunSetup {
    /** The parameters that say how many nearest cities a run needs for each city. */
    static final List<Parameter<Integer>> LIST_WIDTHS =
            List.of(CommonParameters.CANDIDATES, Schedule.CANDIDATES.end(), CommonParameters.LS_NEIGHBOURS);

    private final Instance instance;
    private final Configuration configuration;
    private final Rng rng;
    private final @Nullable Graph graph;

    RunSetup(Instance instance, Configuration configuration, Rng rng) {
        this.instance = instance;
        this.configuration = configuration;
        this.rng = rng;
        this.graph = instance instanceof DynamicInstance dynamic
                ? dynamic.environment(0)
                : instance instanceof TspInstance tsp ? tsp.graph() : null;
        if (graph != null) {
            graph.greedyTour();
            for (Parameter<Integer> width : LIST_WIDTHS) {
                if (configuration.isActive(width)) {
                    graph.neighbours(get(width));
                }
            }
        }
        if (instance instanceof TspInstance tsp) {
            // Fetching the graph again makes the cache account for the tables that were just added to it.
            tsp.graph();
        }
    }

    <T> T get(Parameter<T> parameter) {
        return configuration.get(parameter);
    }

    /** The enum constant whose name is the parameter's value: {@code super-jump} gives SUPER_JUMP. */
    <E extends Enum<E>> E get(Parameter<String> parameter, Class<E> type) {
        return Enum.valueOf(type, get(parameter).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    boolean isActive(Parameter<?> parameter) {
        return configuration.isActive(parameter);
    }

    Instance instance() {
        return instance;
    }

    int size() {
        return instance.size();
    }

    Rng rng() {
        return rng;
    }

    ColonyParameters parameters(double xi) {
        return new ColonyParameters(
                get(CommonParameters.ALPHA),
                get(CommonParameters.BETA),
                get(CommonParameters.Q0),
                get(CommonParameters.RHO),
                xi);
    }

    /** A builder for a colony with new trails, preset from the common parameters. */
    ColonyBuilder colony(TrailUpdate update) {
        ColonyBuilder colony = new ColonyBuilder(
                this,
                new Trails(requireNonNull(graph, "Not a tour problem"), get(CommonParameters.CANDIDATES)),
                update);
        double smoothing = get(CommonParameters.CHANGE_SMOOTHING);
        return smoothing == 0 ? colony : colony.with(new ChangeSmoothing(smoothing));
    }
}
