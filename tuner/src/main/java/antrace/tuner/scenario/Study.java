package antrace.tuner.scenario;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.search.CaseSeries;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A study that is ready to run.
 *
 * @param checkpoints the budgets at which each tuning's incumbent is tested, ascending from 0 to the whole budget
 * @param warnings all warnings about the study, including the fairness warnings
 */
public record Study(
        StudyInfo info, List<Arm> arms, List<Double> checkpoints, OptionalInt workers, List<String> warnings) {
    /** Finishes every target. Call this after the last run, also when the study was interrupted. */
    public void finish() {
        for (Arm arm : arms) {
            arm.tunings().forEach(tuning -> tuning.target().finish());
            arm.testTargets().values().forEach(testTarget -> testTarget.target().finish());
        }
    }

    /** The last revision of the built-in solver that changed the results of an arm. */
    public int solverRevision() {
        return arms.stream()
                .flatMap(arm -> arm.testTargets().values().stream())
                .mapToInt(test -> test.target().solverRevision())
                .max()
                .orElse(1);
    }

    /** The test sets that the arm runs on. */
    public List<InstanceSet> testSets(Arm arm) {
        return Lists.filter(info.testSets(), arm::runsOn);
    }

    /** The arms that run on the test set. */
    public List<Arm> arms(InstanceSet set) {
        return Lists.filter(arms, arm -> arm.runsOn(set));
    }

    /**
     * The seeds of the test runs on an instance, the same for every arm and every length of run. Raising the number of repetitions keeps the
     * earlier seeds and appends new ones.
     */
    public List<Long> seeds(InstanceSet set, int instance) {
        String entry = arms(set).get(0).testTarget(set).entry();
        Rng rng = Rng.stream(Rng.stream(info.design().seed(), entry.hashCode()).nextLong(), instance);
        return Stream.generate(() -> CaseSeries.seeded(instance, rng).seed())
                .distinct()
                .limit(arms(set).stream()
                        .mapToInt(arm -> info.design().runsOf(arm.info()))
                        .max()
                        .orElseThrow())
                .toList();
    }
}
