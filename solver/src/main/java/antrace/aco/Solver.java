package antrace.aco;

import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.text.Numbers;
import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.solver.colony.Limit;
import antrace.solver.colony.RunObserver;
import antrace.solver.problem.Instance;
import antrace.solver.problem.InstanceHandle;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * An ant colony algorithm with its parameter values and its limit. A solver is immutable: each method that sets
 * something returns a new solver. Any number of threads may use the same solver at once.
 *
 * <pre>{@code
 * Solution best = Solver.of("acs").with("ants", 20).tours(10_000).solve(Problem.read(Path.of("cities.tsp")));
 * }</pre>
 *
 * <p>Under a limit of tours or iterations, the same seed gives the same solution. A mistake in an argument throws
 * {@link IllegalArgumentException}.
 */
public final class Solver {
    private static final int MAX_THREADS = 1024;

    private record Observer(Optional<Consumer<Solution>> listener, Optional<BooleanSupplier> stop)
            implements RunObserver {
        @Override
        public void improved(antrace.solver.colony.Solution best) {
            listener.ifPresent(own -> own.accept(new Solution(best)));
        }

        @Override
        public boolean shouldStop() {
            return stop.isPresent() && stop.get().getAsBoolean();
        }
    }

    private final Algorithm algorithm;
    private final Map<String, Object> values;
    private final Limit limit;
    private final long seed;
    private final int threads;
    private final Observer observer;

    private Solver(
            Algorithm algorithm, Map<String, Object> values, Limit limit, long seed, int threads, Observer observer) {
        this.algorithm = algorithm;
        this.values = values;
        this.limit = limit;
        this.seed = seed;
        this.threads = threads;
        this.observer = observer;
    }

    /** The names of all algorithms. */
    public static List<String> algorithms() {
        return Catalog.names();
    }

    /** The algorithm with its default values, the seed 1, one thread, and no limit yet. */
    public static Solver of(String algorithm) {
        return new Solver(
                Arguments.checked(() -> Catalog.named(algorithm)),
                Map.of(),
                Limit.NONE,
                1,
                1,
                new Observer(Optional.empty(), Optional.empty()));
    }

    public String algorithm() {
        return algorithm.name();
    }

    public List<Parameter> parameters() {
        return algorithm.space().parameters().stream().map(Parameter::new).toList();
    }

    /** The parameter values that have been set, by name. */
    public Map<String, Object> values() {
        Map<String, Object> plain = new LinkedHashMap<>();
        values.forEach((name, value) -> plain.put(name, Domain.plain(value)));
        return Collections.unmodifiableMap(plain);
    }

    /** The limits that have been set, under the names {@code tours}, {@code iterations} and {@code seconds}. */
    public Map<String, Number> limits() {
        return Collections.unmodifiableMap(limit.bounds());
    }

    /** Sets a parameter to one of its valid values, which may also be given as text. */
    public Solver with(String name, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        changed.put(
                name, Arguments.checked(() -> algorithm.space().parameter(name).parse(Domain.format(value))));
        return new Solver(algorithm, changed, limit, seed, threads, observer);
    }

    /** Sets these parameters, such as a tuning's winner, in place of all that have been set before. */
    public Solver withOnly(Map<String, ?> parameters) {
        Solver changed = new Solver(algorithm, Map.of(), limit, seed, threads, observer);
        for (Map.Entry<String, ?> parameter : parameters.entrySet()) {
            changed = changed.with(parameter.getKey(), parameter.getValue());
        }
        return changed;
    }

    /** Ends a run after this many tours. A run ends at the first of its limits that it reaches. */
    public Solver tours(long count) {
        return limitedTo(() -> limit.withTours(work("tours", count)));
    }

    public Solver iterations(long count) {
        return limitedTo(() -> limit.withIterations(work("iterations", count)));
    }

    /** Ends a run after this much CPU time, summed over its threads. */
    public Solver seconds(double cpuSeconds) {
        return limitedTo(() -> limit.withSeconds(cpuSeconds));
    }

    public Solver seed(long value) {
        return new Solver(algorithm, values, limit, value, threads, observer);
    }

    /**
     * Spreads the ants of a travelling salesman problem over threads. Under a limit of tours or iterations, the result
     * does not depend on the number of threads.
     */
    public Solver threads(int count) {
        int checked = Arguments.checked(() -> (int) Numbers.whole(String.valueOf(count), "threads", 1, MAX_THREADS));
        return new Solver(algorithm, values, limit, seed, checked, observer);
    }

    /** Hands each new best solution to the listener, on the thread that calls {@link #solve}. */
    public Solver onImprovement(Consumer<Solution> listener) {
        return new Solver(algorithm, values, limit, seed, threads, new Observer(Optional.of(listener), observer.stop));
    }

    /**
     * Ends a run with its best solution so far once the condition holds. The solving thread tests the condition after
     * each tour.
     */
    public Solver stopWhen(BooleanSupplier condition) {
        return new Solver(
                algorithm, values, limit, seed, threads, new Observer(observer.listener, Optional.of(condition)));
    }

    /**
     * Makes one run.
     *
     * @throws IllegalArgumentException if the algorithm does not fit the problem, or if the values that have been set
     *     are forbidden together or include a value that has no effect
     * @throws IllegalStateException if there is neither a limit nor a condition to stop
     * @throws CancellationException if the thread is interrupted
     */
    public Solution solve(Problem problem) {
        if (!limit.isBounded() && observer.stop.isEmpty()) {
            throw new IllegalStateException(
                    "The run would never end. Call tours, iterations, seconds or stopWhen first.");
        }
        Configuration configuration = Arguments.checked(() -> algorithm.space().defaultsWith(values));
        List<String> inactiveWarnings = algorithm.space().inactiveWarnings(values.keySet(), configuration);
        if (!inactiveWarnings.isEmpty()) {
            throw new IllegalArgumentException(String.join(" ", inactiveWarnings));
        }
        Instance instance = Arguments.checked(() -> Catalog.checkFit(algorithm, InstanceHandle.unwrap(problem)));
        return new Solution(
                Arguments.checked(() -> algorithm.solve(instance, configuration, limit, seed, threads, observer)));
    }

    private Solver limitedTo(Supplier<Limit> changed) {
        return new Solver(algorithm, values, Arguments.checked(changed), seed, threads, observer);
    }

    private static long work(String name, long count) {
        return Numbers.whole(String.valueOf(count), name, 1, Limit.MAX_WORK);
    }
}
