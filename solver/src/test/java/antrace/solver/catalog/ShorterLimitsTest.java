package antrace.solver.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.space.Configuration;
import antrace.solver.colony.IterationLoop;
import antrace.solver.colony.Limit;
import antrace.solver.colony.ShorterLimits;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.tsp.TspGenerator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShorterLimitsTest {
    private static final Instance CITIES = TspGenerator.UNIFORM.generate(60, 1, 1);

    private static ShorterLimits noted(
            Algorithm algorithm, Configuration configuration, Limit longer, List<Limit> shorter) {
        ShorterLimits noted = new ShorterLimits(shorter);
        IterationLoop loop = algorithm.loop(CITIES, configuration, longer, 5);
        loop.recordResultsUnder(noted);
        Solution unused = loop.run();
        return noted;
    }

    @ParameterizedTest
    @CsvSource({"none, tours", "none, iterations", "2-opt, tours", "2-opt, iterations"})
    void aNotedResultIsThatOfARunUnderTheShorterLimit(String localSearch, String unit) {
        boolean byTours = unit.equals("tours");
        List<Limit> shorter = LongStream.rangeClosed(1, byTours ? 250 : 6)
                .mapToObj(count -> byTours ? Limit.NONE.withTours(count) : Limit.NONE.withIterations(count))
                .toList();
        Set<String> giving = new HashSet<>();
        for (Algorithm algorithm : Catalog.all()) {
            Configuration configuration = algorithm.space().parse(Map.of("local_search", localSearch));
            ShorterLimits noted = noted(
                    algorithm,
                    configuration,
                    byTours ? Limit.NONE.withTours(600) : Limit.NONE.withIterations(20),
                    shorter);
            shorter.forEach(limit -> noted.under(limit).ifPresent(result -> {
                giving.add(algorithm.name());
                assertThat(result.cost())
                        .as(algorithm.name() + " under " + limit)
                        .isEqualTo(
                                algorithm.solve(CITIES, configuration, limit, 5).cost());
            }));
        }

        assertThat(giving).contains("mmas", "acs", "haaco", "haacs", "multi-caste", "mc-ant");
    }

    @Test
    void aRunThatFollowsAScheduleGivesNoShorterResult() {
        Algorithm aco = Catalog.named("aco");
        Limit shorter = Limit.NONE.withTours(100);

        assertThat(noted(
                                aco,
                                aco.space().parse(Map.of("beta_schedule", "linear")),
                                Limit.NONE.withTours(500),
                                List.of(shorter))
                        .under(shorter))
                .isEmpty();
        assertThat(noted(aco, aco.space().defaults(), Limit.NONE.withTours(500), List.of(shorter))
                        .under(shorter))
                .isPresent();
    }

    @Test
    void underALimitOfTimeTheResultIsTheLastImprovementInTime() {
        Algorithm mmas = Catalog.named("mmas");
        Limit shorter = Limit.NONE.withSeconds(0.05);
        ShorterLimits noted = new ShorterLimits(List.of(shorter));
        NavigableMap<Double, Double> curve = new TreeMap<>();
        IterationLoop loop =
                mmas.loop(CITIES, mmas.space().parse(Map.of("local_search", "none")), Limit.NONE.withSeconds(0.2), 5);
        loop.recordResultsUnder(noted);
        loop.onImprovement(curve::put);
        Solution unused = loop.run();

        // The clock is read once for the limit and once more for the curve.
        assertThat(noted.under(shorter).orElseThrow().cost())
                .isBetween(
                        curve.floorEntry(0.051).getValue(),
                        curve.floorEntry(0.05).getValue());
    }
}
