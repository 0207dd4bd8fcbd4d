package antrace.tuner.study;

import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.execution.Pool;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Study;
import antrace.tuner.targets.builtin.AlgorithmTarget;
import antrace.tuner.targets.builtin.AlgorithmWarmUp;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Has the JIT compile the code of all arms, once, before the first run. All arms are warmed up even if only a newly
 * added arm has runs to make, or the JIT would specialise the shared code for that arm alone.
 */
final class StudyWarmUp implements Runnable {

    private final Study study;
    private final Pool workers;
    private boolean done;

    StudyWarmUp(Study study, Pool workers) {
        this.study = study;
        this.workers = workers;
    }

    @Override
    public synchronized void run() {
        // A cluster's workers warm up by themselves.
        if (done || !(workers instanceof LocalWorkers threads)) {
            return;
        }
        Map<List<?>, AlgorithmWarmUp> warmUps = new LinkedHashMap<>();
        for (Arm arm : study.arms()) {
            ParameterSpace space = arm.info().isTuned() ? arm.space() : fixed(arm);
            for (Arm.TestTarget testTarget : arm.testTargets().values()) {
                if (testTarget.target() instanceof AlgorithmTarget target) {
                    AlgorithmWarmUp warmUp = AlgorithmWarmUp.of(target, space, testTarget.skipped());
                    warmUps.putIfAbsent(warmUp.key(), warmUp);
                }
            }
        }
        threads.each(
                List.copyOf(warmUps.values()),
                warmUp -> {
                    warmUp.run();
                    return warmUp;
                },
                (warmUp, same) -> {});
        done = true;
    }

    private static ParameterSpace fixed(Arm arm) {
        return new ParameterSpace(
                arm.info().target(),
                arm.space().parameters().stream()
                        .<Parameter<?>>map(parameter -> fixed(parameter, arm.defaultConfiguration()))
                        .toList(),
                List.of());
    }

    private static <T> Parameter<T> fixed(Parameter<T> parameter, Configuration values) {
        return parameter.fixedAt(values.get(parameter));
    }
}
