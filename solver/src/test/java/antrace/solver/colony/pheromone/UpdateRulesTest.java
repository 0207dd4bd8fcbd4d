package antrace.solver.colony.pheromone;

import static antrace.solver.colony.Script.crossedTour;
import static antrace.solver.colony.Script.rimTour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import antrace.solver.colony.Script;
import antrace.solver.colony.Trails;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateRulesTest {
    private static final double CROSSED_QUALITY = 40.0 / 48;

    @Test
    void antSystemLetsAllAntsDeposit() {
        new Script(rimTour(), crossedTour())
                .updating(new AllAntsUpdate(0))
                .run(1)
                .assertLevels(1 + 1 + CROSSED_QUALITY, 1 + 1, 1 + CROSSED_QUALITY);
    }

    @Test
    void elitistsAddToTheBestTour() {
        new Script(rimTour(), crossedTour())
                .updating(new AllAntsUpdate(3))
                .run(1)
                .assertLevels(5 + 4 + CROSSED_QUALITY, 5 + 4, 5 + CROSSED_QUALITY);
    }

    @Test
    void ranksWeighTheDeposits() {
        new Script(crossedTour(), crossedTour(), rimTour())
                .updating(new RankUpdate(3))
                .run(1)
                .assertLevels(6 + 3 + 2 + CROSSED_QUALITY, 6 + 3 + 2, 6 + CROSSED_QUALITY);
    }

    @Test
    void colonySystemChangesOnlyTheBestTour() {
        new Script(crossedTour(), rimTour())
                .updating(new ColonySystemUpdate(DepositingTour.BEST_SO_FAR))
                .run(1)
                .assertLevels(0.625, 0.625, 0.25);
    }

    @Test
    void theWorstTourEvaporatesTwiceWhereItLeavesTheBest() {
        new Script(rimTour(), crossedTour())
                .updating(new BestWorstUpdate(4, 0, 0, 0, new Rng(1)))
                .run(1)
                .assertLevels(1.125, 1.125, 0.0625);
    }

    @Test
    void bestWorstRestartsWhenTheToursAgree() {
        new Script(rimTour(), rimTour())
                .updating(new BestWorstUpdate(4, 0, 0, 0.05, new Rng(1)))
                .run(1)
                .assertLevels(0.25, 0.25, 0.25);
    }

    @Test
    void bestWorstMutatesByAShareOfTheBestToursMeanTrail() {
        Trails trails = new Script(rimTour(), rimTour())
                .updating(new BestWorstUpdate(4, 1, 0.1, 0, new Rng(1)))
                .run(1)
                .trails;
        double[] steps = IntStream.range(0, trails.levels.length)
                .mapToDouble(slot -> (trails.levels[slot] - (trails.lengths[slot] == 10 ? 1.125 : 0.125)) / 0.1125)
                .toArray();
        assertThat(Arrays.stream(steps))
                .allMatch(step -> Math.abs(step - Math.rint(step)) < 1e-9)
                .anyMatch(step -> Math.abs(step) > 0.5);
    }

    @Test
    void maxMinKeepsTrailsWithinItsLimits() {
        new Script(crossedTour(), rimTour())
                .updating(new MaxMinUpdate(MaxMinUpdate.spreadBySize(4), DepositingTour.ITERATION_BEST))
                .run(20)
                .assertLevels(2, 2, 0.25);
    }

    @Test
    void theSpreadByChanceGivesThatChance() {
        double spread = MaxMinUpdate.spreadByChance(0.05, 100, 20);
        assertThat(Math.pow(1 / (1 + 9 * spread), 100)).isCloseTo(0.05, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"100000, 16", "17, 16", "17, 500"})
    void theFocusedSpreadGivesThatChanceOverOneStepForEachCandidate(int cities, int candidates) {
        double spread = MaxMinUpdate.spreadForFocus(0.1, cities, candidates);
        assertThat(Math.pow(1 / (1 + 15 * spread), 16)).isCloseTo(0.1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"5, 0.5, 0.25", "6, 0.5, 1.125", "6, 1, 2"})
    void smoothingWaitsForItsPatienceAndThenRaisesTrails(int iterations, double delta, double unused) {
        MaxMinUpdate update = new MaxMinUpdate(0.125, DepositingTour.ITERATION_BEST);
        new Script(rimTour())
                .updating(update)
                .with(new TrailSmoothing(update, delta, 5, 0.05, 2.1))
                .run(iterations)
                .assertLevels(2, 2, unused);
    }

    @Test
    void theScheduleIsThatOfThePaper() {
        assertThat(IntStream.rangeClosed(1, 131).filter(DepositingTour.SCHEDULE::takesBestSoFar))
                .startsWith(30, 35)
                .containsSequence(70, 75, 78, 81)
                .endsWith(120, 123, 126, 128, 130);
        assertThat(IntStream.rangeClosed(247, 253).filter(DepositingTour.SCHEDULE::takesBestSoFar))
                .containsExactly(248, 250, 251, 252, 253);
    }

    /** The ant walks crossed, rim (a new best), crossed, rim (the best again), crossed, crossed (a restart). */
    @ParameterizedTest
    @CsvSource({"1, 6, 1, 6", "2, 6, 6, 1", "3, 11, 10, 2", "4, 2, 2, 2", "5, 8, 6, 4", "6, 1, 1, 1", "7, 6, 1, 6"})
    void fantAddsWholeNumbersAndWipesThemOnItsThreeOccasions(
            int iterations, double inBoth, double rimOnly, double crossedOnly) {
        new Script(1, (iteration, ant) -> (iteration == 2 || iteration == 4) ? rimTour() : crossedTour())
                .updating(new FantUpdate(4, 1, 4, 4))
                .run(iterations)
                .assertLevels(inBoth, rimOnly, crossedOnly);
    }

    @Test
    void theBestToursTableEvaporatesAddsAndNormalizes() {
        // Section 3.1, with its ρ_BT of 0.2: an edge of both tours has 0.8 + 1.
        BestToursTable table = new BestToursTable(0.2);
        table.add(crossedTour());
        assertThat(List.of(table.strength(1, 0), table.strength(1, 3), table.strength(1, 2)))
                .containsExactly(1.0, 1.0, 0.0);
        table.add(rimTour());
        assertThat(List.of(table.strength(1, 0), table.strength(1, 3), table.strength(1, 2)))
                .containsExactly(1.0, 0.8 / 1.8, 1 / 1.8);
    }

    /** Each feeding multiplies by 1 + ψ·k_b·T_nn / T_best = 1 + 2.4·40 / 48 = 3: twice after the best, and once after a reset. */
    @ParameterizedTest
    @CsvSource({"1, 3", "2, 9", "4, 9", "5, 3", "8, 3"})
    void theTableFeedsTheTrailsAfterANewBestAndAfterAReset(int iterations, double level) {
        new Script(crossedTour())
                .with(new BestTours(0.2, 2.4, 2, 4, 1))
                .run(iterations)
                .assertLevels(level, 1, level);
    }

    @Test
    void feedingCannotOverflow() {
        new Script(rimTour())
                .with(new BestTours(0.2, 1000, 500, 1000, 1))
                .run(500)
                .assertLevels(Trails.CEILING, Trails.CEILING, 1);
    }
}
