package antrace.tuner.study;

import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.TraceSampler;
import antrace.tuner.run.Case;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Study;
import antrace.tuner.store.StudyStore;
import antrace.tuner.targets.builtin.AlgorithmTarget;
import java.util.Set;

/** Records how each online arm adapts its parameters during its first run on the first test instance. */
final class StudyTraces {
    private static final int MOST_ROWS = 120;

    private StudyTraces() {}

    static void record(Study study, StudyStore store) {

        Set<ArmId> traced = store.history().traces().keySet();
        for (Arm arm : study.arms()) {
            InstanceSet set = study.testSets(arm).get(0);
            long seed = study.seeds(set, 1).get(0);
            Arm.TestTarget testTarget = arm.testTarget(set);
            if (arm.info().online()
                    && !arm.info().isTuned()
                    && !traced.contains(arm.info().id())
                    && testTarget.target() instanceof AlgorithmTarget target) {
                TraceSampler rows = new TraceSampler(MOST_ROWS);
                target.trace(arm.defaultConfiguration(), new Case(testTarget.skipped() + 1, seed), rows);
                store.addTrace(arm.info().id(), rows.rows());
            }
        }
    }
}
