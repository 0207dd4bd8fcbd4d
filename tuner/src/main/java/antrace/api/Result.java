package antrace.api;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.core.text.Words;
import antrace.spi.Values;
import antrace.tuner.history.Front;
import antrace.tuner.history.History;
import antrace.tuner.report.Summary;
import antrace.tuner.run.Phase;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.targets.java.TypedValues;
import antrace.tuner.tuning.ManualTuning;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a tuning found. */
public final class Result {
    private final Values best;

    private final List<Map<String, Object>> front;
    private final boolean meetsConstraints;
    private final int runs;
    private final String summary;
    private final Optional<History> finished;

    private Result(
            ParameterSpace space,
            List<Configuration> front,
            boolean meetsConstraints,
            int runs,
            String summary,
            Optional<History> finished) {
        this.finished = finished;
        this.best = new TypedValues(space.names(), front.get(0).values());
        this.front = Lists.map(front, own -> TypedValues.plain(own.values()));
        this.meetsConstraints = meetsConstraints;
        this.runs = runs;
        this.summary = summary;
    }

    static Result of(Scenario scenario, History history, List<String> warnings) {
        ParameterSpace space = scenario.problem().space();
        return new Result(
                space,
                Lists.map(
                        history.front().map(Front::ids).orElse(List.of(history.best())),
                        id -> space.restore(history.values(id))),
                history.meetsConstraints(),
                history.runs(Phase.TRAIN).size(),
                Lists.join("", warnings, warning -> "warning: " + warning + "\n") + new Summary(history).text(),
                Optional.of(history));
    }

    /** Constraints are shown to be met only by the race that ends the search. */
    static Result soFar(Scenario scenario, ManualTuning.Lead lead) {
        return new Result(
                scenario.problem().space(),
                List.of(lead.configuration()),
                scenario.problem().criteria().constraints().isEmpty(),
                lead.runs(),
                "The tuning has not finished. Best so far, after " + Words.count(lead.runs(), "training run") + ": "
                        + lead.configuration(),
                Optional.empty());
    }

    public Values best() {
        return best;
    }

    /**
     * The winner's active parameters by name. Each value is a {@code Double}, {@code Integer}, {@code Boolean} or
     * {@code String}.
     */
    public Map<String, Object> parameters() {
        return front.get(0);
    }

    /** The {@link #parameters} of each member of the front, the winner first. With one objective, the winner is the only member. */
    public List<Map<String, Object>> front() {
        return front;
    }

    /**
     * The portfolio and its rule.
     *
     * @throws IllegalStateException if the tuning has not finished
     */
    public Selection selection() {
        return new Selection(finished.orElseThrow(
                () -> new IllegalStateException("The tuning has not finished, so it has no portfolio yet.")));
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
