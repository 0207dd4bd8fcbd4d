package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.statistics.SampleMean;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides who enters a {@link FinalRace}: the default and as many candidates as the remaining runs can tell apart. */
record FinalistChoice(SearchContext context, InstanceOrders orders, FailurePolicy failures) {
    // The number of finalists is chosen so that each can run on this many times the blocks of a first test.
    private static final int FIRST_TESTS_PER_FINALIST = 3;
    // The members of a front differ widely and are many, so each of its finalists gets only one block more than a first
    // test.
    private static final int EXTRA_BLOCKS_ON_FRONT = 1;

    /**
     * The finalists. The default comes first, since a tie goes to the finalist that is listed earlier.
     *
     * @param candidates best first
     * @param earlierWinner the winner of the last final race, if there was one
     */
    List<Configuration> among(
            List<Configuration> candidates, int mostCandidates, Optional<Configuration> earlierWinner) {
        SearchProblem problem = context.problem();
        long remaining = context.budget().remainingRuns();
        Configuration byDefault = problem.initial().get(0);
        List<Configuration> shortlist = shortlist(
                Stream.concat(earlierWinner.filter(old -> !old.equals(byDefault)).stream(), candidates.stream()),
                Math.max(RaceRules.FINALISTS, mostCandidates));
        List<Configuration> all = Stream.concat(Stream.of(byDefault).filter(failures::mayRunAgain), shortlist.stream())
                .distinct()
                .toList();
        List<Configuration> able = problem.blocks() <= FinalRace.FEW_BLOCKS
                ? ableToFinish(
                        all,
                        Lists.map(orders.allCases(), on -> context.history().uncapped(all, on)),
                        remaining)
                : List.of();
        if (able.size() > RaceRules.FINALISTS) {
            return able;
        }
        long firstTest = problem.settings().firstTest();
        long affordable = remaining
                / problem.runsFor(
                        problem.criteria().hasSeveralObjectives()
                                ? Math.max(firstTest, SampleMean.FEWEST_SAMPLED) + EXTRA_BLOCKS_ON_FRONT
                                : FIRST_TESTS_PER_FINALIST * firstTest);
        // The winner needs cases in common with the default, so the default has its place before a second candidate.
        long besideDefault = Math.max(1, remaining / WinnerEvidence.runsNeeded(problem) - 1);
        long count = Math.min(
                Math.max(RaceRules.FINALISTS, affordable), all.contains(byDefault) ? besideDefault : Long.MAX_VALUE);
        List<Configuration> best = shortlist.stream()
                .limit(shortlist.indexOf(byDefault) == 0 ? Math.max(RaceRules.FINALISTS, count) : count)
                .toList();
        return Lists.filter(all, finalist -> best.contains(finalist) || finalist.equals(byDefault));
    }

    /** The favourites may all fail on the risky instances, so the best that has worked there comes second at worst. */
    private List<Configuration> shortlist(Stream<Configuration> bestFirst, int length) {
        List<Configuration> usable =
                bestFirst.filter(failures::mayRunAgain).distinct().toList();
        return Stream.of(
                        usable.stream().limit(1),
                        failures.workingOnRiskyFirst(usable).stream().limit(1),
                        usable.stream())
                .flatMap(some -> some)
                .distinct()
                .limit(length)
                .toList();
    }

    /**
     * The candidates that can run on all these cases. Each needs only the runs that it lacks, and is left
     * out if the finalists before it leave too few.
     */
    List<Configuration> ableToFinish(List<Configuration> candidates, List<Case> cases, long remaining) {
        List<Configuration> able = new ArrayList<>();
        long left = remaining;
        for (Configuration candidate : candidates) {
            int lacking = context.history().missing(List.of(candidate), cases).size();
            if (lacking <= left) {
                able.add(candidate);
                left -= lacking;
            }
        }
        return able;
    }
}
