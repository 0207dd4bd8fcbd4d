package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.search.settings.CappingSettings;
import java.util.List;
import java.util.Optional;

/**
 * The rules in which the races of the searches differ.
 *
 * @param survivors how many configurations the race is meant to leave
 * @param exemptFromTest how many of the best configurations no statistical test drops
 * @param shareAfterBudgetChange the most that the race may still spend of a budget that the user has changed meanwhile
 * @param runsBetweenTests about the fewest runs between two tests. They can all be made at once
 * @param ranker orders the survivors in place of the race's own results
 */
public record RaceRules(
        int survivors,
        int exemptFromTest,
        StopRule stop,
        Optional<CappingSettings> capping,
        double shareAfterBudgetChange,
        int runsBetweenTests,
        Optional<Ranker> ranker) {
    static final int FINALISTS = 2;

    /** Ends a race before its runs or its cases are used up. */
    @FunctionalInterface
    public interface StopRule {
        StopRule NEVER = state -> Optional.empty();

        /** Why the race ends now, in words. Empty if it goes on. */
        Optional<String> reason(State state);
    }

    /**
     * What a {@link StopRule} sees.
     *
     * @param comparable whether the survivors have all had their first test, and all cases that the elites were known on
     * @param testsWithoutDrop how many tests in a row have dropped no configuration
     */
    public record State(int alive, boolean comparable, int testsWithoutDrop) {}

    @FunctionalInterface
    public interface Ranker {
        /** The surviving configurations, best first. They have all run on these cases. */
        List<Configuration> ranking(List<Configuration> alive, List<Case> cases);
    }

    /** A race that only ranks its entrants. Failures and capping remove some, but no test does. */
    public static RaceRules rankingOnly(int entrants) {
        return new RaceRules(entrants, entrants, StopRule.NEVER, Optional.empty(), 1, 1, Optional.empty());
    }

    /** A race that picks the winner. It goes on with the best two until its runs are spent. */
    static RaceRules finalRace(int runsBetweenTests) {
        StopRule stop = state -> state.alive() == 1 ? Optional.of("one is left") : Optional.empty();
        return new RaceRules(FINALISTS, FINALISTS, stop, Optional.empty(), 1, runsBetweenTests, Optional.empty());
    }

    public RaceRules withCapping(Optional<CappingSettings> settings) {
        return new RaceRules(
                survivors, exemptFromTest, stop, settings, shareAfterBudgetChange, runsBetweenTests, ranker);
    }

    public RaceRules rankedBy(Ranker own) {
        return new RaceRules(
                survivors, exemptFromTest, stop, capping, shareAfterBudgetChange, runsBetweenTests, Optional.of(own));
    }
}
