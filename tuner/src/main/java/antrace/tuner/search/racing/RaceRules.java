package antrace.tuner.search.racing;

import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.spec.CappingSettings;
import antrace.tuner.statistics.Elimination;
import java.util.List;
import java.util.Optional;

/**
 * The rules that differ between the kinds of race.
 *
 * @param survivors how many configurations the race is meant to leave
 * @param exemptFromTest how many of the best configurations a statistical test may not drop
 * @param shareAfterBudgetChange if the user changes the budget during the race, the largest share of the remaining
 *     budget that the race may still spend
 * @param runsBetweenTests roughly the fewest runs between two tests. These runs can all be made in parallel
 * @param ranker if present, ranks the surviving configurations in place of {@link RaceRanking}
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
     * @param comparable whether the race has had its first test, and every survivor has run on all the
     *     {@linkplain InstanceOrder#planned planned} blocks
     * @param testsWithoutDrop how many tests in a row have dropped no configuration
     */
    public record State(int alive, boolean comparable, int testsWithoutDrop) {}

    @FunctionalInterface
    public interface Ranker {
        /** The surviving configurations, best first. They have all run on these cases. */
        List<Configuration> ranking(List<Configuration> alive, List<Case> cases);

        /** The ranker's own test of the surviving configurations. Empty if the scenario's test of their costs decides. */
        default Optional<Elimination> eliminate(List<Configuration> alive, List<Case> cases) {
            return Optional.empty();
        }

        /** The ranking with which the race ends. It is asked for once, so it may take more work. */
        default List<Configuration> closingRanking(List<Configuration> alive, List<Case> cases) {
            return ranking(alive, cases);
        }
    }

    /**
     * The rules of a race that only ranks its entrants. Failures and capping may drop entrants, but no statistical test
     * does.
     */
    public static RaceRules rankingOnly(int entrants) {
        return new RaceRules(entrants, entrants, StopRule.NEVER, Optional.empty(), 1, 1, Optional.empty());
    }

    /**
     * The rules of a race that picks the winner. No test drops the best two configurations, so the race goes on until
     * its runs are spent.
     */
    public static RaceRules finalRace(int runsBetweenTests) {
        StopRule stop =
                state -> (state.alive() == 1 && state.comparable()) ? Optional.of("one is left") : Optional.empty();
        return new RaceRules(FINALISTS, FINALISTS, stop, Optional.empty(), 1, runsBetweenTests, Optional.empty());
    }

    /** The rules of a {@link FrontRace}. It goes on until its runs are spent, since even its last survivor needs runs to show that it meets the constraints. */
    static RaceRules frontRace(int runsBetweenTests, FrontChoice choice) {
        return new RaceRules(
                FINALISTS,
                0,
                state -> choice.reasonToStop(),
                Optional.empty(),
                1,
                runsBetweenTests,
                Optional.of(choice));
    }

    /** These rules, with no statistical test dropping any configuration. */
    public RaceRules withoutTests() {
        return new RaceRules(
                survivors, Integer.MAX_VALUE, stop, capping, shareAfterBudgetChange, runsBetweenTests, ranker);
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
