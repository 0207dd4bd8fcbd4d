package antrace.tuner.history;

import antrace.core.collect.Lists;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.SearchSpec;
import antrace.tuner.spec.Spending;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A snapshot of everything that is stored about a tuning.
 *
 * @param revisions the revisions of the strategy, in the order in which they ran
 * @param budgets each budget, keyed by the number of training runs after which it applied
 * @param clock the wall-clock seconds that the search had taken after some numbers of training runs; recorded only under a deadline
 * @param end present once the search has ended, even while the test goes on
 * @param front present once a tuning with several objectives or with constraints has finished
 * @param portfolio present once a tuning has finished whose portfolio's candidates were compared
 */
public record History(
        ScenarioInfo info,
        boolean finished,
        List<Launch> launches,
        List<Revision> revisions,
        NavigableMap<Long, Budget> budgets,
        Map<Integer, Map<String, Object>> configurations,
        List<Run> runs,
        List<RaceRecord> races,
        List<Incumbent> incumbents,
        NavigableMap<Long, Double> clock,
        Optional<Decision.SearchEnded> end,
        Optional<Front> front,
        Optional<Portfolio> portfolio,
        Optional<Explanation> explanation)
        implements Results {
    /** The id of the default, which is always the first configuration. */
    public static final int DEFAULT = 1;

    /** If this many first training runs all fail, the target is taken to be broken. */
    public static final int FIRST_RUNS = 10;

    // A search seldom spends its budget exactly, since its last race needs whole steps.
    private static final double SPARE_SHARE = 0.1;
    private static final int SPARE_RUNS = 10;

    public Budget budget() {
        return budgets.lastEntry().getValue();
    }

    /** The revision of the strategy that ran last, from where it took over. */
    public Revision revision() {
        return revisions.stream()
                .reduce((earlier, later) -> earlier.number() == later.number() ? earlier : later)
                .orElseThrow();
    }

    public SearchSpec search() {
        return info.spec().search().orElseThrow();
    }

    public double wallSeconds() {
        return clock.values().stream().reduce(0.0, Math::max);
    }

    /** The training runs at full fidelity. */
    public List<Run> fullTrainingRuns() {
        return Lists.filter(runs(Phase.TRAIN), run -> !run.on().isShort());
    }

    /** How many full runs the training runs are worth. */
    public double trainingWorth() {
        return Lists.sum(runs(Phase.TRAIN), run -> run.on().fidelity());
    }

    public Spending spending() {
        return new Spending(trainingWorth(), trainingSeconds(), wallSeconds());
    }

    public boolean searchHasEnded() {
        return end.isPresent();
    }

    /** What ended the search. Empty until the tuning has finished. */
    public Optional<StopReason> stoppedBy() {
        Spending spent = spending();
        Budget.Unit nearest = budget().nearest(spent);
        double spare = Math.max(SPARE_SHARE, SPARE_RUNS / (spent.runs() + SPARE_RUNS));
        return Optional.of(end.flatMap(Decision.SearchEnded::reason)
                        .orElse(
                                budget().share(nearest, spent) >= 1 - spare
                                        ? StopReason.of(nearest)
                                        : StopReason.SEARCH))
                .filter(reason -> finished);
    }

    public double trainingSeconds() {
        return Lists.sum(runs(Phase.TRAIN), Run::seconds);
    }

    /** The id of the winner or, in an unfinished tuning, of the best configuration so far. */
    @Override
    public int best() {
        return incumbents.isEmpty()
                ? DEFAULT
                : incumbents.get(incumbents.size() - 1).configuration();
    }

    /** The id of the incumbent after the given number of training runs. */
    public int incumbentAfter(long trainingRuns) {
        return incumbents.stream()
                .filter(incumbent -> incumbent.afterRuns() <= trainingRuns)
                .mapToInt(Incumbent::configuration)
                .reduce(DEFAULT, (earlier, later) -> later);
    }

    /** The ids of the winner and then of the other configurations that survived to the end. */
    public List<Integer> elites() {
        return front.map(Front::ids).orElseGet(() -> RaceRecord.elites(best(), races));
    }

    /** The portfolio, if it has several members. */
    public Optional<Portfolio> severalMembers() {
        return portfolio.filter(own -> !own.members().isEmpty());
    }

    /** The members of the portfolio, or else the winner. */
    public List<Integer> members() {
        return severalMembers().map(Portfolio::ids).orElse(List.of(best()));
    }

    /** False if no configuration was shown to meet the constraints, so that {@link #best} is only the nearest. */
    public boolean meetsConstraints() {
        return front.map(Front::meetsConstraints).orElse(true);
    }

    /** The most runs that a configuration has on a test instance. Under a deadline, they may be fewer than planned. */
    public int testRepetitions() {
        return runs(Phase.TEST).stream()
                .collect(Collectors.groupingBy(
                        run -> List.of(run.configuration(), run.on().instance()), Collectors.counting()))
                .values()
                .stream()
                .mapToInt(Long::intValue)
                .max()
                .orElse(0);
    }
}
