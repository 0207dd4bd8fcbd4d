package antrace.tuner.search.portfolio;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Case;
import antrace.tuner.search.Batch;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import antrace.tuner.spec.CappingSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The cases and the bounds of the runs that a portfolio makes outside its searches. */
final class NewRuns {
    // With capping under a budget of seconds, a stage's seconds must pay for this many capped runs.
    private static final int CAPPED_RUNS = 50;
    // A capped run counts as a time-out does under PAR10.
    private static final double PENALTY = 10;

    private final RunHistory history;
    private final Rng rng;
    private final Optional<Cap> cap;
    private final Map<Integer, Case> onlyCases = new HashMap<>();

    /** {@code amount} is what the stage may spend of the budget. */
    NewRuns(SearchContext context, double amount, Rng rng) {
        this.history = context.history();
        this.rng = rng;
        this.cap = context.problem()
                .settings()
                .capping()
                .filter(own -> own instanceof CappingSettings.Time
                        && context.budget().limit().countsSeconds())
                .map(own -> new Cap.Time(amount / CAPPED_RUNS));
        if (context.problem().deterministic()) {
            CaseSeries.firstPass(context.problem()).forEach(on -> onlyCases.put(on.instance(), on));
        }
    }

    /** A new case, unless the target is deterministic. */
    Case on(int instance, List<Configuration> configurations) {
        return history.uncapped(configurations, onlyCases.getOrDefault(instance, CaseSeries.seeded(instance, rng)));
    }

    Batch batch(List<Trial> trials) {
        Map<Trial, Cap> caps = new HashMap<>();
        cap.ifPresent(own -> trials.forEach(trial -> caps.put(trial, own)));
        return new Batch(trials, caps, List.of());
    }

    /** Less is better. Infinite if the run failed. */
    static double loss(RunHistory history, Trial trial) {
        return history.costs(List.of(trial.configuration()), trial.on())[0] * (history.wasCapped(trial) ? PENALTY : 1);
    }
}
