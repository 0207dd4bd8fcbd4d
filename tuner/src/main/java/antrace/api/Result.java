package antrace.api;

import static java.util.stream.Collectors.joining;

import antrace.core.space.ParameterSpace;
import antrace.spi.Values;
import antrace.tuner.history.Front;
import antrace.tuner.history.History;
import antrace.tuner.history.Phase;
import antrace.tuner.report.Summary;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.target.java.TypedValues;
import java.util.List;
import java.util.Map;

/** What a tuning found. */
public final class Result {
    private final Values best;
    private final Map<String, Object> parameters;
    private final List<Map<String, Object>> front;
    private final boolean meetsConstraints;
    private final int runs;
    private final String summary;

    Result(Scenario scenario, History history, List<String> warnings) {
        ParameterSpace space = scenario.problem().space();
        Map<String, Object> stored = history.values(history.best());
        this.best = new TypedValues(space.names(), stored);
        this.parameters = TypedValues.plain(space.restore(stored));
        this.front = history.front().map(Front::ids).orElse(List.of(history.best())).stream()
                .map(id -> TypedValues.plain(space.restore(history.values(id))))
                .toList();
        this.meetsConstraints = history.meetsConstraints();
        this.runs = history.runs(Phase.TRAIN).size();
        this.summary =
                warnings.stream().map(warning -> "warning: " + warning + "\n").collect(joining())
                        + new Summary(history).text();
    }

    public Values best() {
        return best;
    }

    /**
     * The winner's active parameters by name. Each value is a {@code Double}, {@code Integer}, {@code Boolean} or
     * {@code String}.
     */
    public Map<String, Object> parameters() {
        return parameters;
    }

    /** The {@link #parameters} of each member of the front, the winner first. With one objective, the winner is the only member. */
    public List<Map<String, Object>> front() {
        return front;
    }

    /** False if no configuration was shown to meet the scenario's constraints, so that the winner is only the nearest. */
    public boolean meetsConstraints() {
        return meetsConstraints;
    }

    /** The number of training runs that were spent. */
    public int runs() {
        return runs;
    }

    /** A readable summary of the winner and the test's verdict. The wording may change. */
    @Override
    public String toString() {
        return summary;
    }
}
