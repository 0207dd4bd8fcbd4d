package antrace.solver.colony.construction;

import static java.util.stream.Collectors.joining;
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
import antrace.solver.colony.DirectionalTrails;
import antrace.solver.colony.IterationLoop;
import antrace.solver.colony.Limit;
import antrace.solver.colony.RunPlan;
import antrace.solver.colony.Script;
import antrace.solver.colony.TourEdges;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;
import antrace.solver.localsearch.LocalSearch;
import antrace.solver.problem.placement.PlacementInstance;
import antrace.solver.problem.placement.Torus;
import antrace.solver.problem.tsp.Graph;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstructionTest {
    /** With their own exponents, the two ants differ; with shared ones, both are the first. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void antsChooseInProportionToWeight(boolean shared) {
        Script script = new Script(Script.rimTour(), Script.rimTour());
        int[] diagonals = new int[2];
        script.parameters = new ColonyParameters(2, 3, 0.25, 0.5, 0);
        script.construction = new ProportionalConstruction(script.trails, shared, new Rng(1));
        script.with(new Control() {
            @Override
            public void start(Colony colony) {
                script.trails.changeEdge(0, 2, 1, 2);
                script.trails.changeEdge(1, 3, 1, 2);
                colony.ants()[1].alpha = shared ? 2 : 0.5;
                colony.ants()[1].beta = shared ? 3 : 1;
            }

            @Override
            public void afterIteration(Colony colony) {
                for (int i = 0; i < 2; i++) {
                    diagonals[i] += Math.abs(colony.ants()[i].tour[0] - colony.ants()[i].tour[1]) == 2 ? 1 : 0;
                }
            }
        });
        script.run(30_000);
        assertThat(diagonals[0] / 30_000.0).isCloseTo(chanceOfDiagonal(2, 3), within(0.01));
        assertThat(diagonals[1] / 30_000.0)
                .isCloseTo(shared ? chanceOfDiagonal(2, 3) : chanceOfDiagonal(0.5, 1), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aCrossingUpdatesTheTrailLocallyWithOrWithoutASlot(int candidates) {
        Trails updated = new Trails(Script.SQUARE.graph(), candidates);
        Control marks = new Control() {
            @Override
            public void start(Colony colony) {
                updated.deposit(Script.rimTour(), 8);
            }
        };
        ColonyParts parts = new ColonyParts(
                1,
                new ColonyParameters(1, 0, 1, 0.5, 0.25),
                updated,
                new ProportionalConstruction(updated, true, new Rng(1)),
                () -> LocalSearch.NONE,
                0,
                TrailUpdate.NONE,
                List.of(marks),
                false,
                false);
        assertThat(new Script().run(RunPlan.of(parts), 1).column("best_so_far")).containsExactly(40);
        for (int city = 0; city < 4; city++) {
            assertThat(updated.level(city, (city + 1) % 4)).isEqualTo(7);
            assertThat(updated.level((city + 1) % 4, city)).isEqualTo(7);
        }
    }

    @Test
    void onlyTheBestAntsGetLocalSearchIfSoAsked() {
        Script script = new Script(Script.crossedTour(), Script.rimTour(), Script.crossedTour(), Script.crossedTour());
        List<Long> searched = new ArrayList<>();
        script.improved = 2;
        script.search = tour -> {
            searched.add(Script.SQUARE.length(tour));
            return 0;
        };
        script.run(1);
        assertThat(searched).containsExactly(40L, 48L);
    }

    @ParameterizedTest
    @CsvSource({"2, 9, 4, 6, 1", "4, 6, 2, 9, 1", "2, 6, 4, 9, 2", "4, 9, 2, 6, 2", "2, 4, 6, 9, 3", "6, 9, 2, 4, 3"})
    void pairsAreNestedOverlappingOrApart(int a, int b, int c, int d, int type) {
        assertThat(ExchangePair.type(a, b, c, d)).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource({"any, 123", "1+2, 12", "2, 2", "2a, 2", "random, 2"})
    void eachMoveMakesItsTypesOfPairAndCutsOnlyWhereItSays(String move, String types) {
        Graph graph = TspGenerator.UNIFORM.generate(60, 1, 1).graph();
        Trails trails = new Trails(graph, 10);
        trails.reset(1);
        ExchangePair pair = new ExchangePair(trails, ExchangePair.Kind.labelled(move), 1, new Rng(1));
        TourEdges before = new TourEdges(60).of(graph.greedyTour());
        int[] cuts = new int[8];
        int fourCut = 0;
        for (int i = 0; i < 500; i++) {
            int[] tour = graph.greedyTour().clone();
            pair.load(tour);
            pair.apply(cuts, 0);
            assertThat(tour).doesNotHaveDuplicates();
            fourCut += before.sharedWith(tour) == 56 ? 1 : 0;
            for (int at = 0; at < 60; at++) {
                if (!before.has(tour[at], tour[(at + 1) % 60])) {
                    assertThat(cuts).contains(tour[at], tour[(at + 1) % 60]);
                }
            }
        }
        Map<String, Number> counts = new HashMap<>();
        pair.describe(null, counts);
        assertThat(Stream.of("1", "2", "3")
                        .filter(type -> counts.get("type_" + type).intValue() > 0)
                        .collect(joining()))
                .isEqualTo(types);
        // Now and then the second exchange puts back an edge that the first cut.
        assertThat(fourCut).isGreaterThan(400);
    }

    @ParameterizedTest
    @CsvSource({"2a, true", "random, false"})
    void trailsGuideTheFirstExchangeUnlessItIsRandom(String move, boolean guided) {
        Trails trails = new Trails(TspGenerator.UNIFORM.generate(10, 1, 1).graph(), 9);
        trails.reset(1);
        IntStream.range(0, 5).forEach(city -> trails.changeEdge(city, city + 5, 1, 9));
        ExchangePair pair = new ExchangePair(trails, ExchangePair.Kind.labelled(move), 0, new Rng(1));
        int[] cuts = new int[8];
        Set<Integer> spans = new HashSet<>();
        for (int i = 0; i < 100; i++) {
            pair.load(IntStream.range(0, 10).toArray());
            pair.apply(cuts, 0);
            spans.add(cuts[2] - cuts[0]);
        }
        assertThat(spans).hasSize(guided ? 1 : 7).contains(5);
    }

    @Test
    void aHybridAntModifiesTheBestTourThatItHasHad() {
        TspInstance instance = TspGenerator.UNIFORM.generate(40, 1, 1);
        Trails trails = new Trails(instance.graph(), 10);
        Ant kept = new Ant(40);
        List<Integer> shared = new ArrayList<>();
        Control watcher = new Control() {
            @Override
            public void afterIteration(Colony colony) {
                shared.add(new TourEdges(40).of(kept.tour).sharedWith(colony.ants()[1].tour));
                kept.keepIfShorter(colony.ants()[1]);
            }
        };
        Construction modification =
                new TourModification(1, new ExchangePair(trails, ExchangePair.Kind.ANY, 1, new Rng(1)), new Rng(2));
        ColonyParts parts = new ColonyParts(
                2,
                new ColonyParameters(1, 1, 0, 0.5, 0),
                trails,
                modification,
                () -> LocalSearch.NONE,
                0,
                TrailUpdate.NONE,
                List.of(watcher),
                false,
                false);
        new IterationLoop(instance, RunPlan.of(parts), Limit.NONE.withIterations(200), new CpuClock()).run();
        assertThat(shared.subList(1, 200)).allMatch(edges -> edges >= 36);
    }

    @Test
    void directionalTrailsLearnWhichSideAPartnerIsOn() {
        int[] traffic = new int[81];
        traffic[1] = 1;
        PlacementInstance pair = new PlacementInstance("", new Torus(3, 3), traffic, 0, OptionalDouble.empty());
        DirectionalTrails trails = new DirectionalTrails(pair);
        Set<Integer> sides = new HashSet<>();
        Control watcher = new Control() {
            @Override
            public void afterIteration(Colony colony) {
                List<Integer> nodes =
                        Arrays.stream(colony.ants()[0].tour).boxed().toList();
                IntStream.range(0, 4)
                        .filter(d -> pair.torus().neighbours()[4 * nodes.indexOf(0) + d] == nodes.indexOf(1))
                        .forEach(sides::add);
            }
        };
        trails.reset(1);
        // Node 1 is east of node 0.
        trails.changeTour(IntStream.range(0, 9).toArray(), 0.5, 2);
        assertThat(IntStream.range(0, 4).mapToObj(d -> trails.level(pair.links().find(0, 1), d)))
                .containsExactly(1.0, 2.5, 1.0, 1.0);
        assertThat(IntStream.range(0, 4).mapToObj(d -> trails.level(pair.links().find(1, 0), d)))
                .containsExactly(1.0, 1.0, 1.0, 2.5);

        // Untaught, even a greedy ant takes every side, since ties are broken at random.
        ColonyParts parts = new ColonyParts(
                1,
                new ColonyParameters(1, 1, 1, 0.5, 0),
                trails,
                new PlacementConstruction(pair, trails, new Rng(1)),
                () -> LocalSearch.NONE,
                0,
                TrailUpdate.NONE,
                List.of(watcher),
                false,
                false);
        new IterationLoop(pair, RunPlan.of(parts), Limit.NONE.withIterations(50), new CpuClock()).run();
        assertThat(sides).hasSize(4);
    }

    /** The diagonal has three times the trail. A quarter of the ants take the heaviest edge. */
    private static double chanceOfDiagonal(double alpha, double beta) {
        double diagonal = Math.pow(3, alpha) / Math.pow(14.1, beta);
        double side = 1 / Math.pow(10.1, beta);
        return (diagonal > side ? 0.25 : 0) + 0.75 * diagonal / (diagonal + 2 * side);
    }
}
