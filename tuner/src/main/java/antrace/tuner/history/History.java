package antrace.tuner.history;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * All that is stored of a tuning, at one moment.
 *
 * @param revisions of the strategy, in the order in which they ran
 * @param budgets each budget under the number of training runs after which it applied
 * @param configurations each one's values under its id
 * @param runs training runs first, each phase in the order asked
 */
public record History(
        Definition definition,
        boolean finished,
        List<Launch> launches,
        List<Revision> revisions,
        NavigableMap<Long, Budget> budgets,
        Map<Integer, Map<String, Object>> configurations,
        List<Run> runs,
        List<RaceRecord> races,
        List<Incumbent> incumbents,
        Optional<Explanation> explanation) {
    /** The default is always the first configuration. */
    public static final int DEFAULT = 1;

    /** If so many training runs fail from the start, the target does not work. */
    public static final int FIRST_RUNS = 10;

    public Budget budget() {
        return budgets.lastEntry().getValue();
    }

    /** The revision of the strategy that ran last. */
    public Revision revision() {
        return revisions.get(revisions.size() - 1);
    }

    public List<Run> runs(Phase phase) {
        return runs.stream()
                .filter(run -> definition.instance(run.on().instance()).phase() == phase)
                .toList();
    }

    public double trainingSeconds() {
        return runs(Phase.TRAIN).stream().mapToDouble(Run::seconds).sum();
    }

    /** The winner, or the best so far. */
    public int best() {
        return incumbents.isEmpty()
                ? DEFAULT
                : incumbents.get(incumbents.size() - 1).configuration();
    }

    /** The best so far after so many training runs. */
    public int incumbentAfter(long trainingRuns) {
        return incumbents.stream()
                .filter(incumbent -> incumbent.afterRuns() <= trainingRuns)
                .mapToInt(Incumbent::configuration)
                .reduce(DEFAULT, (earlier, later) -> later);
    }

    /** The winner, and after it the others that were left at the end. */
    public List<Integer> elites() {
        return RaceRecord.elites(best(), races);
    }

    public Map<String, Object> values(int configuration) {
        return configurations.getOrDefault(configuration, Map.of());
    }
}
