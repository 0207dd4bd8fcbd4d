package antrace.tuner.targets;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Computes the costs of finished runs on one instance and seed. The costs may depend on each other, as a normalised
 * hypervolume does.
 */
@FunctionalInterface
public interface TargetEvaluator {
    /** A run's cost, and its time if the evaluator reports one. */
    record Answer(double cost, OptionalDouble seconds) {}

    List<Answer> evaluate(List<Job> runs);
}
