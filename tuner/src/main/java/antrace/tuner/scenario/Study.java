package antrace.tuner.scenario;

import antrace.core.random.Rng;
import antrace.tuner.history.InstanceSet;
import antrace.tuner.history.StudyDefinition;
import antrace.tuner.search.CaseSeries;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A study that is ready to run.
 *
 * @param checkpoints the growing budgets at which each tuning's best so far is tested, from 0 to the whole
 * @param warnings all of them, those on fairness included
 */
public record Study(
        StudyDefinition definition,
        List<Arm> arms,
        List<Double> checkpoints,
        OptionalInt workers,
        List<String> warnings) {
    /** To be called after the last run, or the last that was interrupted. */
    public void finish() {
        for (Arm arm : arms) {
            arm.tunings().forEach(tuning -> tuning.target().finish());
            arm.testTargets().values().forEach(testTarget -> testTarget.target().finish());
        }
    }

    /** The seeds of an instance's runs, which are those of every arm. More repetitions only add to them. */
    public List<Long> seeds(InstanceSet set, int instance) {
        Rng rng = Rng.stream(
                Rng.stream(definition.design().seed(), set.name().hashCode()).nextLong(), instance);
        return Stream.generate(() -> CaseSeries.seeded(instance, rng).seed())
                .distinct()
                .limit(definition.design().runs())
                .toList();
    }
}
