package antrace.api;

import static java.util.stream.Collectors.joining;

import antrace.core.space.ParameterSpace;
import antrace.spi.Values;
import antrace.tuner.history.History;
import antrace.tuner.history.Phase;
import antrace.tuner.report.Summary;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.target.java.TypedValues;
import java.util.Map;

/** What a tuning found. */
public final class Result {
    private final Values best;
    private final Map<String, Object> parameters;
    private final int runs;
    private final String summary;

    Result(Scenario scenario, History history) {
        ParameterSpace space = scenario.problem().space();
        Map<String, Object> stored = history.values(history.best());
        this.best = new TypedValues(space.names(), stored);
        this.parameters = TypedValues.plain(space.restore(stored));
        this.runs = history.runs(Phase.TRAIN).size();
        this.summary = scenario.warnings().stream()
                        .map(warning -> "warning: " + warning + "\n")
                        .collect(joining())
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
