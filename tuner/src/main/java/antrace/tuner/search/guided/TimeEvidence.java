package antrace.tuner.search.guided;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Trial;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Whether a finalist is quicker than the default, by the model's odds and by the total times of both. Run times have
 * such long tails that neither is enough alone.
 *
 * @param chances for a finalist, its chance of beating the default by the fit after the {@link SemiFinal}. A later fit
 *     would let the race's few long runs move its estimates for all capped runs
 */
record TimeEvidence(RunHistory history, ToDoubleFunction<Configuration> chances, List<Case> ofSemiFinal) {
    private static final double ODDS_NEEDED = 200;
    // Half the default's total multiplies the odds by this much, and twice its total divides them.
    private static final double ODDS_OF_HALF = 50;
    // So even a model that is sure cannot put through a finalist with twice the default's total.
    private static final double HIGHEST_ODDS = ODDS_NEEDED * ODDS_OF_HALF;
    // The longer runs of all configurations together weigh as much as this many of a configuration's own.
    private static final double PRIOR_RUNS = 2;

    boolean isQuicker(Configuration finalist, Configuration byDefault, List<Case> ofRace) {
        List<Case> shared = Stream.concat(ofSemiFinal.stream(), ofRace.stream())
                .distinct()
                .filter(on -> history.missing(List.of(finalist, byDefault), List.of(on))
                        .isEmpty())
                .toList();
        double chance = chances.applyAsDouble(finalist);
        // A single time-out can make any ratio, so more than one halving counts as one.
        double halvings =
                Math.min(1, StrictMath.log(total(byDefault, shared) / total(finalist, shared)) / StrictMath.log(2));
        return Math.min(HIGHEST_ODDS, chance / (1 - chance)) * StrictMath.pow(ODDS_OF_HALF, halvings) > ODDS_NEEDED;
    }

    private double total(Configuration configuration, List<Case> cases) {
        return Lists.sum(cases, on -> cost(new Trial(configuration, on)));
    }

    /** A capped run counts as much as the runs that are known to have lasted longer, above all the configuration's own. */
    private double cost(Trial trial) {
        double cost = history.costs(List.of(trial.configuration()), trial.on())[0];
        if (!history.wasCapped(trial)) {
            return cost;
        }
        List<Trial> longer = Lists.filter(
                history.trials(),
                other -> !history.wasCapped(other) && history.outcome(other).cost() > cost);
        DoubleSummaryStatistics own =
                costs(longer.stream().filter(other -> other.configuration().equals(trial.configuration())));
        double ofAll = longer.isEmpty() ? cost : costs(longer.stream()).getAverage();
        return (own.getSum() + PRIOR_RUNS * ofAll) / ((double) own.getCount() + PRIOR_RUNS);
    }

    private DoubleSummaryStatistics costs(Stream<Trial> trials) {
        return trials.mapToDouble(trial -> history.outcome(trial).cost()).summaryStatistics();
    }
}
