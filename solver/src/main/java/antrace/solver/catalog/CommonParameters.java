package antrace.solver.catalog;

import antrace.core.space.Parameter;
import antrace.solver.colony.ColonyParameters;
import antrace.solver.colony.control.GreedyStart;
import antrace.solver.localsearch.Neighbourhood;
import java.util.List;

/** The parameters that all colonies share. An algorithm takes them with its own defaults. */
public final class CommonParameters {
    /** The largest valid number of iterations. */
    static final int MAX_ITERATIONS = 1_000_000_000;

    public static final Parameter<Integer> ANTS =
            Parameter.integer("ants", 25, 1, 100_000).tunedLog(2, 100).describedAs("Tours built in each iteration");
    static final Parameter<Double> ALPHA = Parameter.real("alpha", 1, 0, ColonyParameters.MAX_ALPHA)
            .tuned(0.25, 3.0)
            .describedAs("Exponent α of the trail");
    static final Parameter<Double> BETA = Parameter.real("beta", 2, 0, ColonyParameters.MAX_BETA)
            .tuned(0.0, 10.0)
            .describedAs("Exponent β of closeness, 1 / distance");
    static final Parameter<Double> RHO = Parameter.real("rho", 0.5, ColonyParameters.MIN_RHO, 1)
            .tunedLog(0.01, 1.0)
            .describedAs("Share ρ of a trail that evaporates in each iteration");
    static final Parameter<Double> Q0 = Parameter.real("q0", 0, 0, 1)
            .tuned(0.0, 0.99)
            .describedAs("Chance of taking the best next city instead of drawing one");
    static final Parameter<Integer> CANDIDATES = Parameter.integer("candidates", 20, 1, 100_000)
            .tuned(5, 40)
            .describedAs("Nearest cities that an ant chooses among");
    public static final Parameter<String> LOCAL_SEARCH = Parameter.categorical(
                    "local_search", "3-opt", Neighbourhood.labels())
            .describedAs("Local search on the ants' tours");
    static final Parameter<Integer> LS_NEIGHBOURS = Parameter.integer("ls_neighbours", 20, 1, 100_000)
            .tuned(5, 40)
            .when("local_search != 'none'")
            .describedAs("Nearest cities that a move may link a city to");
    static final Parameter<Boolean> DONT_LOOK_BITS = Parameter.categorical("dont_look_bits", true, List.of(true, false))
            .when("local_search != 'none'")
            .describedAs("Look at a city again only after one of its edges changed");

    static final Parameter<String> LS_START = Parameter.categorical(
                    "ls_start", "everywhere", List.of("everywhere", "new-edges"))
            .fixedAt("everywhere")
            .when("local_search != 'none' & dont_look_bits & ls_ants == 0")
            .describedAs("Whether local search starts only from edges that the last iteration's best tour lacks");
    static final Parameter<String> INITIAL_TOUR = Parameter.categorical(
                    "initial_tour", "nearest-neighbour", List.of("nearest-neighbour", "none"))
            .fixedAt("nearest-neighbour")
            .describedAs("The best tour so far before the first ant sets out");

    static final Parameter<Integer> LS_ANTS = Parameter.integer("ls_ants", 0, 0, 100_000)
            .fixedAt(0)
            .when("local_search != 'none'")
            .describedAs("How many of an iteration's best ants get local search; 0 for all");
    static final Parameter<String> ON_CHANGE = Parameter.categorical("on_change", "keep", List.of("keep", "restart"))
            .describedAs("What a dynamic problem's change does to the trails and the best tour");
    static final Parameter<Double> CHANGE_SMOOTHING = Parameter.real("change_smoothing", 0, 0, 1)
            .when("on_change == 'keep'")
            .describedAs("Share of the way back to τ0 that each trail moves when a dynamic problem changes");

    /** The parameters that have an effect only on a dynamic problem. */
    public static final List<String> FOR_CHANGES = List.of(ON_CHANGE.name(), CHANGE_SMOOTHING.name());

    static final Parameter<String> DEPOSIT = Parameter.categorical(
                    "deposit", "schedule", List.of("iteration-best", "best-so-far", "schedule", "periodic"))
            .describedAs("The tour that deposits; schedule and periodic mix the other two");
    static final Parameter<Integer> GREEDY_ITERATIONS = Parameter.integer("greedy_iterations", 0, 0, MAX_ITERATIONS)
            .tuned(0, 20)
            .describedAs("First iterations in which all ants have α = 0 and β = 10");

    /** The parameters of every colony that builds tours. */
    static final ParameterDeclarations ALL = ParameterDeclarations.of(
            ANTS,
            ALPHA,
            BETA,
            RHO,
            Q0,
            CANDIDATES,
            LOCAL_SEARCH,
            LS_NEIGHBOURS,
            DONT_LOOK_BITS,
            LS_ANTS,
            LS_START,
            INITIAL_TOUR,
            ON_CHANGE,
            CHANGE_SMOOTHING);
    /** The defaults for papers whose ants use neither local search nor an initial tour. */
    static final ParameterDeclarations CONSTRUCTION_ONLY =
            ParameterDeclarations.of(LOCAL_SEARCH.withDefault("none"), INITIAL_TOUR.fixedAt("none"));

    private CommonParameters() {}

    /** Adds the greedy start. It must be added after all other controls. */
    static ColonyBuilder addGreedyStart(ColonyBuilder colony) {
        return colony.with(new GreedyStart(colony.run().get(GREEDY_ITERATIONS)));
    }
}
