package antrace.tuner.search.guided;

import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.FailurePolicy;
import antrace.tuner.search.racing.WinnerEvidence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs the candidates for the final race side by side on the instances that tell configurations apart, under the rounds'
 * bounds. When run time is tuned, a final race on all instances and under the whole cutoff shows little for its seconds, and so
 * can take only the best of them.
 */
final class SemiFinal extends StagedSearch {
    // The semi-final takes this share of what is reserved for the final race.
    private static final double SHARE = 0.6;

    private static final int BLOCKS_FOR_EACH = 20;

    private final SearchContext context;
    private final BudgetTracker budget;
    private final List<Configuration> entrants;
    private final InstanceAllocation allocation;
    private final RunBounds bounds;
    private final FailurePolicy failures;
    private final double until;
    private final List<Case> cases = new ArrayList<>();

    /** The default enters, and as many of the candidates, from the first on, as the budget can tell apart. */
    SemiFinal(
            SearchContext context,
            List<Configuration> candidates,
            InstanceAllocation allocation,
            RunBounds bounds,
            FailurePolicy failures) {
        this.context = context;
        this.budget = context.budget();
        Configuration byDefault = context.problem().initial().get(0);
        long affordable = budget.remainingRuns() / context.problem().runsFor(BLOCKS_FOR_EACH);
        this.entrants = Stream.concat(Stream.of(byDefault), candidates.stream())
                .distinct()
                .limit(1 + Math.max(1, affordable))
                .toList();
        this.allocation = allocation;
        this.bounds = bounds;
        this.failures = failures;
        this.until = budget.spent() + SHARE * budget.remaining();
    }

    /** The cases on which all entrants that have not failed have run. */
    List<Case> cases() {
        return cases;
    }

    /** The one or two entrants that go on to meet the default, best first. */
    List<Configuration> finalists(Fit after) {
        return after.byCost(entrants.subList(1, entrants.size())).stream()
                .filter(failures::mayRunAgain)
                .limit(entrants.size() > 3 ? 2 : 1)
                .toList();
    }

    @Override
    protected void start() {
        List<Configuration> alive =
                entrants.stream().filter(failures::mayRunAgain).toList();
        int blockSize = context.problem().blockSize();
        // A winner needs some cases in common with the default, so those must fit even if all their runs are capped.
        int lacking = Math.max(0, WinnerEvidence.casesNeeded(context.problem()) - cases.size());
        boolean canAfford = (budget.limit().countsSeconds() && lacking > 0)
                ? budget.remaining() > 0
                : budget.remainingRuns() >= (long) alive.size() * blockSize;
        if (alive.size() < 2 || !canAfford || (lacking == 0 && budget.spent() >= until)) {
            return;
        }
        // Instances are the independent samples: a configuration may be lucky on one with every seed.
        List<Case> next =
                allocation.tellingCases(cases.stream().map(Case::instance).collect(Collectors.toSet()));
        if (cases.containsAll(next)) {
            return;
        }
        double most = budget.secondsLeft() / alive.size() / Math.max(blockSize, lacking + 1);
        await(bounds.batch(List.of(Trial.all(alive, next)), most), result -> {
            if (result.complete()) {
                cases.addAll(next);
                start();
            }
        });
    }
}
