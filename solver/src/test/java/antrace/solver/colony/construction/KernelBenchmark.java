package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Colony;
import antrace.solver.colony.ColonyParameters;
import antrace.solver.colony.ColonyParts;
import antrace.solver.colony.Construction;
import antrace.solver.colony.Control;
import antrace.solver.colony.CpuClock;
import antrace.solver.colony.IterationLoop;
import antrace.solver.colony.Limit;
import antrace.solver.colony.RunPlan;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;
import antrace.solver.colony.pheromone.DepositingTour;
import antrace.solver.colony.pheromone.MaxMinUpdate;
import antrace.solver.localsearch.LocalSearch;
import antrace.solver.localsearch.Neighbourhood;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The three kernels, in a MAX-MIN colony that has run for some iterations. Run it with {@code mvn -Pjmh -pl solver test}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class KernelBenchmark {
    @Param({"1000", "10000"})
    public int cities;

    private Colony colony;
    private Construction construction;
    private TrailUpdate update;
    private LocalSearch twoOpt;
    private LocalSearch threeOpt;
    private int[][] built;
    private int[] tour;
    private int next;

    @Setup
    public void learn() {
        TspInstance instance = TspGenerator.UNIFORM.generate(cities, 1, 1);
        Trails trails = new Trails(instance.graph(), 20);
        construction = new ProportionalConstruction(trails, true, new Rng(1));
        update = new MaxMinUpdate(MaxMinUpdate.spreadBySize(cities), DepositingTour.ITERATION_BEST);
        twoOpt = Neighbourhood.TWO_OPT.search(instance.graph(), 20, true, 1);
        threeOpt = Neighbourhood.THREE_OPT.search(instance.graph(), 20, true, 1);
        Control keeper = new Control() {
            @Override
            public void start(Colony started) {
                colony = started;
            }
        };
        ColonyParts parts = new ColonyParts(
                10,
                new ColonyParameters(1, 2, 0, 0.2, 0),
                trails,
                construction,
                () -> threeOpt,
                0,
                update,
                List.of(keeper),
                true,
                false);
        new IterationLoop(instance, RunPlan.of(parts), Limit.NONE.withIterations(30), new CpuClock()).run();
        construction.prepare(colony);
        IntStream.range(0, 10).forEach(ant -> construction.build(colony, ant));
        built = Stream.of(colony.ants()).map(ant -> ant.tour.clone()).toArray(int[][]::new);
        tour = new int[cities];
    }

    /** In a new iteration each time, or the processor would learn the ant's random choices. */
    @Benchmark
    public long construction() {
        colony.beginIteration();
        return construction.build(colony, 0);
    }

    /** With the weights that follow from the trails. */
    @Benchmark
    public void trailUpdate() {
        update.apply(colony);
        construction.prepare(colony);
    }

    @Benchmark
    public long twoOpt() {
        return improve(twoOpt);
    }

    @Benchmark
    public long threeOpt() {
        return improve(threeOpt);
    }

    private long improve(LocalSearch search) {
        next = (next + 1) % built.length;
        System.arraycopy(built[next], 0, tour, 0, cities);
        return search.improve(tour);
    }
}
