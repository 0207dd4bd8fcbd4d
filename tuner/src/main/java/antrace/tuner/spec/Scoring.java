package antrace.tuner.spec;

import antrace.tuner.run.Goal;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a run's own cost is. Further {@linkplain Criteria outputs} and an evaluator combine with several kinds, and so are none of them. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "cost")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Scoring.Final.class, name = "final"),
    @JsonSubTypes.Type(value = Scoring.RunTime.class, name = "time"),
    @JsonSubTypes.Type(value = Scoring.Anytime.class, name = "anytime")
})
public sealed interface Scoring {
    Goal goal();

    /**
     * The cost that a run gives at its end.
     *
     * @param costPattern finds the cost in a program's output
     * @param fromProgress whether a program's cost is the best of its progress lines
     * @param runLength the effort at which runs end, if capping needs it
     */
    record Final(Goal goal, Optional<String> costPattern, boolean fromProgress, OptionalDouble runLength)
            implements Scoring {
        public static Final of(Goal goal) {
            return new Final(goal, Optional.empty(), false, OptionalDouble.empty());
        }
    }

    /** The time that a run takes. docs/run-time.md explains the components. */
    record RunTime(OptionalDouble penalty, int cutoffDigits, Optional<String> unsolved, List<Integer> unsolvedExitCodes)
            implements Scoring {
        @Override
        public Goal goal() {
            return Goal.RUN_TIME;
        }
    }

    /** The area under a run's curve. */
    record Anytime(Goal goal, AnytimeAxis anytime) implements Scoring {}
}
