package antrace.tuner.analysis;

import antrace.tuner.history.History;
import antrace.tuner.run.Case;
import antrace.tuner.run.Run;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The mean training costs of the winner and the default. The winner's is optimistic, since those runs chose it.
 *
 * @param arePaired whether both means are over the same cases. If the two share none, each is over its own
 */
public record TrainingCosts(DoubleSummaryStatistics best, DoubleSummaryStatistics byDefault, boolean arePaired) {
    /** Empty with several objectives, and while the best configuration has no cost. */
    public static Optional<TrainingCosts> of(History history) {
        Map<Case, Double> best = costs(history, history.best());
        Map<Case, Double> byDefault = costs(history, History.DEFAULT);
        boolean arePaired = !Collections.disjoint(best.keySet(), byDefault.keySet());
        if (arePaired) {
            best.keySet().retainAll(byDefault.keySet());
            byDefault.keySet().retainAll(best.keySet());
        }
        return Optional.of(new TrainingCosts(statistics(best), statistics(byDefault), arePaired))
                .filter(costs -> !best.isEmpty() && !history.info().criteria().hasSeveralObjectives());
    }

    /** NaN if there are no costs. */
    public static double mean(DoubleSummaryStatistics costs) {
        return costs.getCount() == 0 ? Double.NaN : costs.getAverage();
    }

    private static Map<Case, Double> costs(History history, int configuration) {
        return history.fullTrainingRuns().stream()
                .filter(run -> run.configuration() == configuration)
                // Leaving out a capped run time would flatter its configuration more than its bound does.
                .filter(run -> run.isMeasured()
                        || run.outcome().isLowerBound(history.info().goal()))
                .collect(Collectors.toMap(Run::on, Run::cost, (one, other) -> one, LinkedHashMap::new));
    }

    private static DoubleSummaryStatistics statistics(Map<Case, Double> costs) {
        return costs.values().stream().mapToDouble(cost -> cost).summaryStatistics();
    }
}
