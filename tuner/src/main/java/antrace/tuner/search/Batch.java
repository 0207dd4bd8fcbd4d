package antrace.tuner.search;

import java.util.List;
import java.util.Map;

/**
 * Trials that a search asks for at once, and whose results it waits for. A trial that the search has had before costs
 * nothing.
 *
 * @param caps the seconds after which some of the trials may be stopped. A configuration that was capped must not be asked
 *     for again
 * @param upcoming trials that may start whenever a worker is free. The search must ask for each of them, now or later
 */
public record Batch(List<Trial> trials, Map<Trial, Double> caps, List<Trial> upcoming) {
    public static Batch of(List<Trial> trials) {
        return new Batch(trials, Map.of(), List.of());
    }
}
