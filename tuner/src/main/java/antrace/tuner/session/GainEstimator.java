package antrace.tuner.session;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.Gain;
import antrace.tuner.run.Case;
import antrace.tuner.run.Status;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Finds an incumbent's gain over the default: from the cases that both have run or, if those are few, from the search's model. */
final class GainEstimator {
    private static final int ENOUGH_CASES = 5;
    // More cases would only cost time at each change of the incumbent.
    private static final int MOST_CASES = 200;

    private final RunHistory history;
    private final Configuration byDefault;
    private final List<Case> casesOfDefault = new ArrayList<>();
    private Function<Configuration, OptionalDouble> model = configuration -> OptionalDouble.empty();

    GainEstimator(RunHistory history, Configuration byDefault) {
        this.history = history;
        this.byDefault = byDefault;
    }

    void note(Trial trial) {
        if (!trial.on().isShort() && trial.configuration().equals(byDefault) && casesOfDefault.size() < MOST_CASES) {
            casesOfDefault.add(trial.on());
        }
    }

    void use(Function<Configuration, OptionalDouble> estimate) {
        model = estimate;
    }

    /** Empty for the default itself, and if nothing links the two. */
    Optional<Gain> of(Configuration incumbent) {
        if (incumbent.equals(byDefault)) {
            return Optional.empty();
        }
        List<Case> shared =
                Lists.filter(casesOfDefault, on -> Double.isFinite(loss(byDefault, on) - loss(incumbent, on)));
        OptionalDouble estimate = shared.size() < ENOUGH_CASES ? model.apply(incumbent) : OptionalDouble.empty();
        if (estimate.isPresent()) {
            return Optional.of(new Gain(estimate.getAsDouble(), 0)).filter(gain -> Double.isFinite(gain.percent()));
        }
        double[] base = Lists.doubles(shared, on -> loss(byDefault, on));
        double[] own = Lists.doubles(shared, on -> loss(incumbent, on));
        return Optional.of(new Gain(0 - history.goal().change(own, base).percent(), base.length))
                .filter(gain -> gain.cases() > 0);
    }

    /** NaN without a measured cost. The evaluator is not asked, since a line of progress must not change what it compares. */
    private double loss(Configuration configuration, Case on) {
        Trial trial = new Trial(configuration, on);
        return (history.has(trial) && history.outcome(trial).status() != Status.CAPPED)
                ? history.goal().oriented(history.outcome(trial).cost())
                : Double.NaN;
    }
}
