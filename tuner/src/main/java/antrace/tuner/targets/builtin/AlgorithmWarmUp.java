package antrace.tuner.targets.builtin;

import antrace.core.space.ParameterSpace;
import antrace.solver.catalog.JitWarmUp;
import antrace.solver.problem.Instance;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Warm-up runs, which make the JIT compile the code that an algorithm uses within a space, before any run is timed. */
public record AlgorithmWarmUp(AlgorithmTarget target, ParameterSpace space, Instance largest) implements Runnable {
    /** A warm-up on the largest of the target's instances, ignoring the first {@code skipped} instances. */
    public static AlgorithmWarmUp of(AlgorithmTarget target, ParameterSpace space, int skipped) {
        List<Instance> instances =
                target.instances().subList(skipped, target.instances().size());
        return new AlgorithmWarmUp(target, space, Collections.max(instances, Comparator.comparingInt(Instance::size)));
    }

    /** Warm-ups with equal keys compile the same code. */
    public List<?> key() {
        return List.of(target.algorithm(), space.parameters().toString(), largest.kind());
    }

    @Override
    public void run() {
        JitWarmUp.run(target.algorithm(), space, largest, target.limit());
    }
}
