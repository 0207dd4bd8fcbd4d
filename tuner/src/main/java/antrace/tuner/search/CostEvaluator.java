package antrace.tuner.search;

import antrace.tuner.run.Outcome;
import java.util.List;

/**
 * Computes the costs of finished runs, for a target whose costs depend on which runs are compared, as with irace's
 * target evaluator.
 */
public interface CostEvaluator {
    /** For a target whose runs give their own costs. */
    CostEvaluator NONE = new CostEvaluator() {
        @Override
        public boolean givesCostOf(Outcome outcome) {
            return false;
        }

        @Override
        public List<Double> costs(List<Trial> onOneCase) {
            throw new IllegalStateException("The target has no evaluator.");
        }
    };

    boolean givesCostOf(Outcome outcome);

    List<Double> costs(List<Trial> onOneCase);
}
