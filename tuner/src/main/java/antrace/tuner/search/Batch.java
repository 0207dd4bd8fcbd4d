package antrace.tuner.search;

import antrace.core.collect.Lists;
import antrace.tuner.run.Cap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Trials that a search asks for at once, and whose results it waits for. A trial whose result the search already has
 * costs no budget.
 *
 * @param caps for some of the trials, the point at which the run may be stopped. The search must not ask for
 *     further runs of a configuration that was capped
 * @param upcoming trials that may start early, whenever a worker is free. The search must ask for each of them, in this
 *     batch or a later one
 */
public record Batch(List<Trial> trials, Map<Trial, Cap> caps, List<Trial> upcoming) {
    public static Batch of(List<Trial> trials) {
        return new Batch(trials, Map.of(), List.of());
    }

    public Batch and(Batch other) {
        Map<Trial, Cap> both = new HashMap<>(caps);
        both.putAll(other.caps);
        return new Batch(Lists.concat(trials, other.trials), both, Lists.concat(upcoming, other.upcoming));
    }
}
