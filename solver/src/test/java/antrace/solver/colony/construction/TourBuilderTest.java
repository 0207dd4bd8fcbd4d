package antrace.solver.colony.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.ColonyParameters;
import antrace.solver.colony.ColonyParts;
import antrace.solver.colony.Construction;
import antrace.solver.colony.Control;
import antrace.solver.colony.CpuClock;
import antrace.solver.colony.IterationLoop;
import antrace.solver.colony.Limit;
import antrace.solver.colony.RunPlan;
import antrace.solver.colony.TourEdges;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;
import antrace.solver.colony.pheromone.ColonySystemUpdate;
import antrace.solver.colony.pheromone.DepositingTour;
import antrace.solver.localsearch.LocalSearch;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import antrace.solver.problem.tsp.Unvisited;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TourBuilderTest {
    private static final int CITIES = 9;

    /**
     * Every step of a tour is checked against the rule worked out in full, so also those where favourites or others are
     * visited. Summed over many tours, each edge must be taken as often as its chances say.
     */
    @Property(seed = "1", tries = 24)
    void theShortcutKeepsTheChancesOfWeighingAllCandidates(
            @ForAll long seed, @ForAll boolean shared, @ForAll boolean localUpdate) {
        Rng rng = new Rng(seed);
        TspInstance instance = TspGenerator.CLUSTERED.generate(CITIES, seed, 1);
        Trails trails = new Trails(instance.graph(), CITIES - 1);
        ColonyParameters parameters = new ColonyParameters(
                3 * rng.nextDouble(), 3 * rng.nextDouble(), 0.5 * rng.nextInt(2), 0.5, localUpdate ? 0.3 : 0);
        double[][] expected = new double[CITIES][CITIES];
        double[][] taken = new double[CITIES][CITIES];
        ChoiceInformation weights = new ChoiceInformation(trails, shared);
        TourBuilder walk = new TourBuilder(trails, weights);
        Construction counting = (colony, number) -> {
            weights.prepare(colony);
            int[] tour = colony.ants()[number].tour;
            tour[0] = walk.begin(colony, number, seed);
            for (int step = 1; step < CITIES; step++) {
                int from = tour[step - 1];
                addChances(expected[from], from, trails, walk.unvisited, colony.ants()[number]);
                tour[step] = walk.step(from, CITIES - step);
                taken[from][tour[step]]++;
            }
            return walk.close(tour[CITIES - 1], tour[0]);
        };
        Control stirring = new Control() {
            @Override
            public void afterIteration(Colony colony) {
                // Some levels lie below τ0, so that the local update raises them.
                trails.changeEdge(rng.nextInt(4), 4 + rng.nextInt(5), 0, StrictMath.exp(3 * rng.nextGaussian()));
                colony.ants()[1].alpha = shared ? parameters.alpha() : 2 * rng.nextDouble();
                colony.ants()[1].beta = shared ? parameters.beta() : 4 * rng.nextDouble();
            }
        };
        ColonyParts parts = new ColonyParts(
                2,
                parameters,
                trails,
                counting,
                () -> LocalSearch.NONE,
                0,
                TrailUpdate.NONE,
                List.of(stirring),
                false,
                false);
        new IterationLoop(instance, RunPlan.of(parts), Limit.NONE.withIterations(4000), new CpuClock()).run();
        for (int from = 0; from < CITIES; from++) {
            for (int to = 0; to < CITIES; to++) {
                assertThat(taken[from][to])
                        .isCloseTo(expected[from][to], within(5 * Math.sqrt(expected[from][to]) + 3));
            }
        }
    }

    @Property(seed = "1", tries = 60)
    void followingFavouritesAndRefreshingOnlyChangedSlotsChangeNoTour(@ForAll long seed, @ForAll boolean lowTrails) {
        assertThat(toursOfColonySystem(seed, lowTrails, true)).isEqualTo(toursOfColonySystem(seed, lowTrails, false));
    }

    @Test
    void aTrailBelowItsInitialLevelMayChangeTheFavouritesInALocalUpdate() {
        Trails trails = new Trails(TspGenerator.UNIFORM.generate(CITIES, 1, 1).graph(), CITIES - 1);
        LocalTrailUpdate update = new LocalTrailUpdate(trails, new ChoiceInformation(trails, true));
        update.begin(0.1);
        trails.reset(1);
        trails.changeEdge(0, 1, 1, 5);
        assertThat(update.keepsFavourites()).isTrue();
        trails.changeEdge(0, 2, 0.5, 0);
        assertThat(update.keepsFavourites()).isFalse();
        trails.reset(1);
        assertThat(update.keepsFavourites()).isTrue();
        trails.changeAll(0.5, 0);
        assertThat(update.keepsFavourites()).isFalse();
    }

    /** The hash of each tour of a run. Without shortcuts, each step is an ordinary one and each refresh is complete. */
    private static List<Integer> toursOfColonySystem(long seed, boolean lowTrails, boolean shortcuts) {
        Rng rng = new Rng(seed);
        TspInstance instance = TspGenerator.CLUSTERED.generate(3 + rng.nextInt(60), seed, 1);
        Trails trails = new Trails(instance.graph(), 1 + rng.nextInt(12));
        ChoiceInformation weights = new ChoiceInformation(trails, true);
        TourBuilder builder = new TourBuilder(trails, weights);
        List<Integer> tours = new ArrayList<>();
        Construction recording = (colony, number) -> {
            if (!shortcuts) {
                // A list that starts at another version than the weights' is of no use to them.
                trails.changedSlots.restart(trails.version);
            }
            weights.prepare(colony);
            int[] tour = colony.ants()[number].tour;
            tour[0] = builder.begin(colony, number, seed);
            for (int count = 1; !shortcuts && count < tour.length; count++) {
                tour[count] = builder.step(tour[count - 1], tour.length - count);
            }
            long length = shortcuts ? builder.complete(tour) : builder.close(tour[tour.length - 1], tour[0]);
            assertThat(length).isEqualTo(instance.length(tour));
            tours.add(Arrays.hashCode(tour));
            return length;
        };
        Control lowering = new Control() {
            @Override
            public void afterIteration(Colony colony) {
                if (lowTrails && colony.iteration() == 20) {
                    trails.changeTour(colony.bestSoFar().tour, 0, trails.initial / 2);
                }
            }
        };
        ColonyParts parts = new ColonyParts(
                5,
                new ColonyParameters(1 + 0.5 * rng.nextInt(2), 2, 0.45 * rng.nextInt(3), 0.1, 0.2 * rng.nextInt(3)),
                trails,
                recording,
                () -> LocalSearch.NONE,
                0,
                new ColonySystemUpdate(DepositingTour.ITERATION_BEST),
                List.of(lowering),
                false,
                false);
        new IterationLoop(instance, RunPlan.of(parts), Limit.NONE.withIterations(60), new CpuClock()).run();
        return tours;
    }

    @Test
    void aFocusedAntKeepsMostOfItsSourceAndNamesTheEndsOfEachNewEdge() {
        TspInstance instance = TspGenerator.UNIFORM.generate(300, 1, 1);
        Trails trails = new Trails(instance.graph(), 10);
        FocusedSearch focus = new FocusedSearch(300, 2, 1, true, new Rng(1));
        TourEdges source = new TourEdges(300);
        List<Integer> shared = new ArrayList<>();
        Control watcher = new Control() {
            @Override
            public void start(Colony colony) {
                source.of(colony.bestSoFar().tour);
            }

            @Override
            public void afterIteration(Colony colony) {
                Ant ant = colony.ants()[0];
                assertThat(ant.length).isEqualTo(instance.length(ant.tour));
                for (int at = 0; at < 300; at++) {
                    if (!source.has(ant.tour[at], ant.tour[(at + 1) % 300])) {
                        assertThat(ant.changed).contains(ant.tour[at], ant.tour[(at + 1) % 300]);
                    }
                }
                shared.add(source.sharedWith(ant.tour));
                source.of(colony.bestSoFar().tour);
            }
        };
        Construction construction = new ProportionalConstruction(trails, true, Optional.of(focus), new Rng(1));
        ColonyParts parts = new ColonyParts(
                1,
                new ColonyParameters(1, 1, 0, 0.5, 0),
                trails,
                construction,
                () -> LocalSearch.NONE,
                0,
                TrailUpdate.NONE,
                List.of(focus, watcher),
                false,
                false);
        new IterationLoop(instance, RunPlan.of(parts), Limit.NONE.withIterations(200), new CpuClock()).run();
        // Without a focus, ants on even trails share about a fifth.
        assertThat(shared).hasSize(200).allMatch(edges -> edges >= 280 && edges <= 298);
    }

    /** A focused ant that may take any number of new edges only skips the draws of steps that follow its source. */
    @Property(seed = "1", tries = 6)
    void followingTheSourceWithoutDrawsKeepsTheChanceOfEachEdge(@ForAll long seed, @ForAll boolean greedy) {
        double[][] plain = edgesTaken(seed, greedy, false);
        double[][] focused = edgesTaken(seed, greedy, true);
        for (int from = 0; from < CITIES; from++) {
            for (int to = 0; to < CITIES; to++) {
                assertThat(focused[from][to])
                        .isCloseTo(plain[from][to], within(5 * Math.sqrt(2 * plain[from][to]) + 5));
            }
        }
    }

    /** How often 40,000 tours take each edge, on fixed trails that favour the best tour. */
    private static double[][] edgesTaken(long seed, boolean greedy, boolean isFocused) {
        TspInstance instance = TspGenerator.UNIFORM.generate(CITIES, seed, 1);
        Trails trails = new Trails(instance.graph(), CITIES - 1);
        FocusedSearch focus = new FocusedSearch(CITIES, 1000, 1, true, new Rng(1));
        double[][] taken = new double[CITIES][CITIES];
        Control counting = new Control() {
            @Override
            public void start(Colony colony) {
                trails.deposit(colony.bestSoFar().tour, 30 * trails.initial);
            }

            @Override
            public void afterIteration(Colony colony) {
                for (Ant ant : colony.ants()) {
                    assertThat(ant.length).isEqualTo(instance.length(ant.tour));
                    IntStream.range(1, CITIES).forEach(at -> taken[ant.tour[at - 1]][ant.tour[at]]++);
                }
            }
        };
        Construction construction = new ProportionalConstruction(
                trails, true, Optional.of(focus).filter(unused -> isFocused), new Rng(isFocused ? 1 : 2));
        ColonyParts parts = new ColonyParts(
                100,
                new ColonyParameters(1, 1, greedy ? 0.5 : 0, 0.5, 0),
                trails,
                construction,
                () -> LocalSearch.NONE,
                0,
                TrailUpdate.NONE,
                List.of(focus, counting),
                false,
                false);
        new IterationLoop(instance, RunPlan.of(parts), Limit.NONE.withIterations(400), new CpuClock()).run();
        return taken;
    }

    private static void addChances(double[] expected, int from, Trails trails, Unvisited unvisited, Ant ant) {
        double[] weights = IntStream.range(0, CITIES)
                .mapToDouble(to -> unvisited.contains(to)
                        ? Math.pow(trails.level(from, to), ant.alpha)
                                / Math.pow(trails.graph.distance(from, to) + 0.1, ant.beta)
                        : 0)
                .toArray();
        double total = Arrays.stream(weights).sum();
        double most = Arrays.stream(weights).max().orElseThrow();
        for (int to = 0; to < CITIES; to++) {
            expected[to] += (1 - ant.q0) * weights[to] / total + (weights[to] == most ? ant.q0 : 0);
        }
    }
}
