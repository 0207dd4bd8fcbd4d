package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.RaceKind;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.history.StepDecision;
import antrace.tuner.run.Case;
import antrace.tuner.search.SearchContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Records the steps and the result of one race, and reports them to the search's listener. */
final class RaceRecorder {
    private final SearchContext context;
    private final RaceSpec spec;
    private final Map<Configuration, Integer> droppedAfter = new HashMap<>();
    private final List<RaceRecord.Step> steps = new ArrayList<>();

    RaceRecorder(SearchContext context, RaceSpec spec) {
        this.context = context;
        this.spec = spec;
    }

    /** Notes that these configurations are dropped. The drop is attributed to the next step that is recorded. */
    void dropped(List<Configuration> losers) {
        losers.forEach(loser -> droppedAfter.put(loser, steps.size() + 1));
    }

    /**
     * Records a step, and reports its best configuration as the incumbent.
     *
     * @param ranking the surviving configurations, best first
     * @param done the cases on which every surviving configuration has run
     * @param reached the number of cases on which some surviving configuration has run
     */
    void step(List<Configuration> ranking, List<Case> done, int reached, StepDecision decision, OptionalDouble p) {
        Configuration best = ranking.get(0);
        OptionalDouble mean = done.stream()
                .mapToDouble(on -> context.history().costs(List.of(best), on)[0])
                .filter(Double::isFinite)
                .map(context.history().goal()::oriented)
                .average();
        steps.add(new RaceRecord.Step(
                steps.size() + 1,
                reached,
                context.budget().runs(),
                ranking.size(),
                context.history().id(best),
                mean,
                decision,
                p));
        // One round shows too little to name the best so far, unless that has taken part.
        if (spec.kind() != RaceKind.ROUND || spec.elites() > 0) {
            context.listener().incumbentIs(best);
        }
    }

    void close(List<Configuration> ranking, String ending) {
        Map<Configuration, Integer> places = new HashMap<>();
        ranking.forEach(survivor -> places.put(survivor, places.size() + 1));
        List<RaceRecord.Entrant> entrants = new ArrayList<>();
        // The ranking may include substitutes, which were not among the entrants.
        for (Configuration entrant : Lists.distinct(Lists.concat(spec.entrants(), ranking))) {
            Configuration parent = spec.offspring().parents().get(entrant);
            entrants.add(new RaceRecord.Entrant(
                    context.history().id(entrant),
                    entrants.size() < spec.elites(),
                    parent == null ? 0 : context.history().id(parent),
                    places.containsKey(entrant) ? 0 : droppedAfter.getOrDefault(entrant, 0),
                    places.getOrDefault(entrant, 0)));
        }
        int number = context.listener().nextRaceNumber();
        boolean isRestart = spec.offspring().softRestart();
        context.listener().raceEnded(new RaceRecord(number, spec.kind(), isRestart, ending, entrants, steps));
    }
}
