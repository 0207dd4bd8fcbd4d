package antrace.tuner.targets.builtin;

import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import antrace.solver.catalog.CommonParameters;
import antrace.solver.catalog.ConfigurationProfile;
import antrace.solver.catalog.JitWarmUp;
import antrace.solver.catalog.SolverRevision;
import antrace.solver.colony.Limit;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.targets.Artifacts;
import antrace.tuner.targets.Job;
import antrace.tuner.targets.RemoteTask;
import antrace.tuner.targets.Target;
import antrace.tuner.targets.WorkerContext;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/**
 * One of the solver's algorithms, run in this JVM.
 *
 * @param timed whether the runs' times count: in the limit, in the budget, or as an output
 */
public record AlgorithmTarget(
        Algorithm algorithm,
        ParameterSpace space,
        Limit limit,
        List<Instance> instances,
        boolean timed,
        AlgorithmScoring scoring)
        implements Target {
    /**
     * A run on a remote worker. Before its first timed run of an algorithm, the worker has the JIT compile that
     * algorithm's code.
     */
    private record SolveTask(
            String algorithm,
            Map<String, Object> values,
            Limit limit,
            String instance,
            long seed,
            boolean timed,
            AlgorithmScoring scoring,
            Optional<Cap> cap)
            implements RemoteTask {
        @Override
        public Outcome run(WorkerContext worker) {
            Algorithm named = Catalog.named(algorithm);
            Instance own = worker.object(instance, Instance.class);
            if (timed) {
                worker.once(List.of(algorithm, own.kind()), Algorithm.class, () -> {
                    JitWarmUp.run(named, named.space(), own, limit);
                    return named;
                });
            }
            return scoring.run(named, own, named.space().defaultsWith(values), limit, seed, cap);
        }
    }

    @Override
    public Outcome run(Job job) {
        return scoring.run(
                algorithm,
                instances.get(job.on().instance() - 1),
                job.configuration(),
                limitOf(job),
                job.on().seed(),
                job.cap());
    }

    @Override
    public RemoteTask remoteTask(Job job, Artifacts artifacts) {
        Instance instance = instances.get(job.on().instance() - 1);
        return new SolveTask(
                algorithm.name(),
                job.configuration().values(),
                limitOf(job),
                artifacts.add(instance, instance::fingerprint),
                job.on().seed(),
                timed || scoring.progress().curveInSeconds() || limit.isTimed(),
                scoring,
                job.cap());
    }

    @Override
    public Target inStudy(boolean withCurvesInSeconds) {
        // A study warms up all its algorithms together.
        return with(
                false,
                new AlgorithmScoring(
                        scoring.progress().withCurveInSeconds(withCurvesInSeconds), scoring.followsEffort()));
    }

    /** This target, set to give the shorter targets' results too. That is possible only for the final cost. */
    public Target alsoGiving(List<Target> shorter) {
        List<Limit> limits = shorter.stream()
                .filter(unused -> !scoring.progress().isAnytime())
                .map(target -> ((AlgorithmTarget) target).limit)
                .toList();
        return with(timed, new AlgorithmScoring(scoring.progress(), scoring.followsEffort(), limits));
    }

    private AlgorithmTarget with(boolean isTimed, AlgorithmScoring other) {
        return new AlgorithmTarget(algorithm, space, limit, instances, isTimed, other);
    }

    @Override
    public Target copy() {
        return this;
    }

    @Override
    public int solverRevision() {
        return SolverRevision.of(space);
    }

    @Override
    public void prepare(Path folder) {
        if (timed) {
            JitWarmUp.run(
                    algorithm, space, Collections.max(instances, Comparator.comparingInt(Instance::size)), Limit.NONE);
        }
    }

    /** Whether an algorithm with this configuration changes its own parameters during a run. */
    public static boolean adaptsOnline(Configuration configuration) {
        return ConfigurationProfile.of(configuration).online();
    }

    /** The instance numbers from {@code first} to {@code last}, sorted from the smallest instance to the largest. */
    public List<Integer> bySize(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .boxed()
                .sorted(Comparator.comparingInt(
                        number -> instances.get(number - 1).size()))
                .toList();
    }

    /** The time of each run, if the limit is in seconds alone. */
    public OptionalDouble fixedSeconds() {
        return limit.bounds().keySet().equals(Set.of("seconds"))
                ? OptionalDouble.of(limit.seconds())
                : OptionalDouble.empty();
    }

    /** Has the JIT compile the code that this configuration runs on instances like this one. */
    public void warmUp(Configuration configuration, int instance) {
        JitWarmUp.run(algorithm, configuration, instances.get(instance - 1), limit);
    }

    /** Makes one run, and passes a row of named measurements to {@code rows} after each of its iterations. */
    public void trace(Configuration configuration, Case on, Consumer<Map<String, Number>> rows) {
        Instance instance = instances.get(on.instance() - 1);
        // Tracing takes time, so the run is first made without tracing, and then repeated with tracing for the same
        // number of tours.
        long tours = algorithm.solve(instance, configuration, limit, on.seed()).tours();
        Solution unused =
                algorithm.solve(instance, configuration, Limit.NONE.withTours(tours), on.seed(), 1, Optional.of(rows));
    }

    /** Warns of tuned parameters whose computing time the limit does not count. */
    public void warnOfFreeWork(Consumer<String> warn) {
        List<String> tuned = space.tunable().stream().map(Parameter::name).toList();
        if (!limit.isTimed() && tuned.contains(CommonParameters.LOCAL_SEARCH.name())) {
            warn.accept("local_search is tuned under a limit of " + limit + ", which makes it free, so the slowest"
                    + " will win. Fix local_search, or give the limit in seconds.");
        }
        if (limit.bounds().keySet().equals(Set.of("iterations")) && tuned.contains(CommonParameters.ANTS.name())) {
            warn.accept("ants is tuned under a limit of " + limit + ", which makes more ants free. Fix ants, or give"
                    + " the limit in tours or seconds.");
        }
    }

    /** The limit with each of its bounds scaled to the job's fidelity. */
    private Limit limitOf(Job job) {
        double share = job.on().fidelity();
        LongUnaryOperator scaled =
                work -> work == Long.MAX_VALUE ? work : Math.max(1, Math.round(share * (double) work));
        return job.on().isShort()
                ? new Limit(
                        scaled.applyAsLong(limit.tours()),
                        scaled.applyAsLong(limit.iterations()),
                        share * limit.seconds(),
                        limit.cost())
                : limit;
    }
}
