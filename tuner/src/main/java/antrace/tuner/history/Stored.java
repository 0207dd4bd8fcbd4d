package antrace.tuner.history;

import java.util.List;
import java.util.Map;

/** What the store of a tuning, of a comparison and of a study have in common. */
public interface Stored {
    String name();

    boolean finished();

    List<Launch> launches();

    /** Each configuration's parameter values, keyed by its id. */
    Map<Integer, Map<String, Object>> configurations();

    default Map<String, Object> values(int configuration) {
        return configurations().getOrDefault(configuration, Map.of());
    }
}
