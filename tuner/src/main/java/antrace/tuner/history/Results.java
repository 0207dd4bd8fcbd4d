package antrace.tuner.history;

import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunFailure;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A snapshot of the runs that were made for one scenario, by a tuning or by a comparison. */
public sealed interface Results extends Stored permits History, ComparisonHistory {
    ScenarioInfo info();

    @Override
    default String name() {
        return info().name();
    }

    /** The training runs and then the test runs, each in the order in which they were asked for. */
    List<Run> runs();

    /** The id of the configuration that was chosen for its costs, or 0 if there is none. */
    default int best() {
        return 0;
    }

    default List<Run> runs(Phase phase) {
        return runs().stream().filter(run -> run.phase() == phase).toList();
    }

    /** A configuration's values as result files show them. */
    default Map<String, Object> typedValues(int configuration) {
        return info().types().typed(values(configuration));
    }

    default Optional<RunFailure> firstFailure() {
        return runs().stream().flatMap(run -> run.outcome().failure().stream()).findFirst();
    }
}
