package antrace.tuner.history;

import antrace.core.collect.Lists;
import antrace.tuner.run.Run;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A snapshot of an evaluation of given configurations: those of {@code tuner test}, or the default and the winners of a scenario's repetitions.
 *
 * @param contestants by the ids of their configurations, the baseline first. Empty while the repetitions are tuned
 */
public record ComparisonHistory(
        ScenarioInfo info,
        boolean finished,
        List<Launch> launches,
        Map<Integer, Map<String, Object>> configurations,
        List<Run> runs,
        List<Contestant<Integer>> contestants)
        implements Results {
    public ComparisonHistory {
        // The store keeps the runs of winners that a larger budget has replaced.
        Set<Integer> compared = contestants.stream()
                .flatMap(one -> one.configurations().stream())
                .collect(Collectors.toSet());
        runs = Lists.filter(runs, run -> compared.contains(run.configuration()));
    }
}
