package antrace.tuner.search.guided;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Trial;
import java.util.List;

/** What configurations cost on some cases if each capped run counts as much as the runs that are known to have lasted longer. */
record ExpectedTimes(RunHistory history, List<Case> cases) {
    double total(Configuration configuration) {
        return cases.stream()
                .mapToDouble(on -> cost(new Trial(configuration, on)))
                .sum();
    }

    /** The longer runs are the configuration's own, or if it has none, those of all. */
    private double cost(Trial trial) {
        double cost = history.costs(List.of(trial.configuration()), trial.on())[0];
        if (!history.wasCapped(trial)) {
            return cost;
        }
        List<Trial> longer = history.trials().stream()
                .filter(other ->
                        !history.wasCapped(other) && history.outcome(other).cost() > cost)
                .toList();
        List<Trial> own = longer.stream()
                .filter(other -> other.configuration().equals(trial.configuration()))
                .toList();
        return (own.isEmpty() ? longer : own)
                .stream()
                        .mapToDouble(other -> history.outcome(other).cost())
                        .average()
                        .orElse(cost);
    }
}
