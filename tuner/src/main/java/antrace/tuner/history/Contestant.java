package antrace.tuner.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One side of a comparison: a configuration, or the group of the winners of several tunings. */
public record Contestant<T>(String label, List<T> members) {
    public <U> Contestant<U> map(Function<T, U> change) {
        return new Contestant<>(label, members.stream().map(change).toList());
    }

    /** The members, each under a label of its own. */
    public Map<String, T> labelled() {
        Map<String, T> labelled = new LinkedHashMap<>();
        members.forEach(
                member -> labelled.put(members.size() > 1 ? label + " #" + (labelled.size() + 1) : label, member));
        return labelled;
    }
}
