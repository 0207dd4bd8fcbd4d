package antrace.solver.catalog;

import antrace.core.random.Rng;
import antrace.core.space.Choices;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.solver.colony.CpuClock;
import antrace.solver.colony.IterationLoop;
import antrace.solver.colony.Limit;
import antrace.solver.colony.RunObserver;
import antrace.solver.colony.RunPlan;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import antrace.solver.problem.tsp.Graph;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** A named recipe, the parameters that it reads, and the problems that it fits. */
public final class Algorithm {
    /** The problems that every colony that builds tours can solve. */
    static final Set<ProblemKind> TOURS = Set.of(ProblemKind.TSP, ProblemKind.DYNAMIC_TSP);

    private final String name;
    private final String title;
    private final Set<ProblemKind> problems;
    private final ParameterSpace space;
    private final Function<RunSetup, RunPlan> recipe;

    Algorithm(
            String name,
            String title,
            Set<ProblemKind> problems,
            ParameterDeclarations declared,
            Function<RunSetup, RunPlan> recipe) {
        this.name = name;
        this.title = title;
        this.problems = problems;
        this.space = declared.space(name);
        this.recipe = recipe;
    }

    /** A single colony that builds tours. */
    Algorithm(String name, String title, ParameterDeclarations declared, Function<RunSetup, ColonyBuilder> recipe) {
        this(name, title, TOURS, declared, recipe.andThen(ColonyBuilder::plan));
    }

    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    public ParameterSpace space() {
        return space;
    }

    public boolean fits(ProblemKind problem) {
        return problems.contains(problem);
    }

    /** Refuses ranges of its parameters whose greatest values would be too much for an instance of this size. */
    public static void checkSize(ParameterSpace ranges, int cities) {
        ToIntFunction<Parameter<Integer>> greatest = key -> ranges.parameters().stream()
                .filter(p -> p.name().equals(key.name()))
                .flatMap(p -> p.range() instanceof Choices<?> choices
                        ? choices.values().stream()
                        : Stream.of(p.range().fromUnit(1)))
                .mapToInt(value -> (Integer) value)
                .max()
                .orElse(1);
        int ants = Stream.of(CommonParameters.ANTS, Schedule.ANTS.end())
                .mapToInt(greatest)
                .max()
                .orElseThrow();
        IterationLoop.checkSize((long) ants * greatest.applyAsInt(MultiColonyAnt.COLONIES), cities);
        Graph.listWidth(RunSetup.LIST_WIDTHS.stream().mapToInt(greatest).max().orElseThrow(), cities);
    }

    /** Safe to call from many threads. Under a limit of work, the result depends on the arguments alone. */
    public Solution solve(Instance instance, Configuration configuration, Limit limit, long seed) {
        return loop(instance, configuration, limit, seed).run();
    }

    /** Solves on several threads where the algorithm allows, and hands any trace a row of named figures after each iteration. */
    public Solution solve(
            Instance instance,
            Configuration configuration,
            Limit limit,
            long seed,
            int threads,
            Optional<Consumer<Map<String, Number>>> trace) {
        IterationLoop loop = loop(instance, configuration, limit, seed);
        trace.ifPresent(loop::trace);
        return loop.run(threads);
    }

    /** Solves on several threads where the algorithm allows, under an observer that may end the run early. */
    public Solution solve(
            Instance instance, Configuration configuration, Limit limit, long seed, int threads, RunObserver observer) {
        IterationLoop loop = loop(instance, configuration, limit, seed);
        loop.reportTo(observer);
        return loop.run(threads);
    }

    /** A run that has yet to be made, so that the caller can add listeners first. Its CPU clock is already running. */
    public IterationLoop loop(Instance instance, Configuration configuration, Limit limit, long seed) {
        if (!fits(instance.kind())) {
            throw new IllegalArgumentException(name + " cannot solve " + instance.kind());
        }
        // Shared tables are built before the clock starts, or the first run on an instance would pay for all.
        RunSetup setup = new RunSetup(instance, space.defaultsWith(configuration.values()), new Rng(seed));
        CpuClock clock = new CpuClock();
        return new IterationLoop(instance, recipe.apply(setup), limit, clock);
    }
}
