package antrace.solver.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.random.Rng;
import antrace.core.space.Choices;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.solver.colony.Limit;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.dynamic.Traffic;
import antrace.solver.problem.placement.PlacementGenerator;
import antrace.solver.problem.placement.Torus;
import antrace.solver.problem.tsp.RandomInstances;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class CatalogTest {
    @Property(seed = "1", tries = 2500)
    void everyValidConfigurationGivesAPermutationOfTheStatedLengthOnAnyNumberOfThreads(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 50) int cities,
            @ForAll @IntRange(min = 1, max = 120) int tours) {
        Rng rng = new Rng(seed);
        Algorithm algorithm = Catalog.all().get(rng.nextInt(Catalog.all().size()));
        Configuration configuration = Stream.generate(() -> algorithm.space().configure(p -> anyValue(p, rng)))
                .filter(candidate -> algorithm.space().violated(candidate).isEmpty())
                .findFirst()
                .orElseThrow();
        Instance instance = Stream.generate(() -> anyInstance(rng, cities))
                .filter(candidate -> algorithm.fits(candidate.kind()))
                .findFirst()
                .orElseThrow();
        Limit limit = Limit.NONE.withTours(tours);

        Solution solution = algorithm.solve(instance, configuration, limit, seed);

        assertThat(solution.tour().stream().sorted())
                .isEqualTo(IntStream.range(0, instance.size()).boxed().toList());
        if (instance instanceof DynamicInstance) {
            assertThat(solution.cost()).isBetween(0.0, solution.measures().get("online_performance"));
        } else {
            assertThat(solution.cost()).isEqualTo((double) instance.length(solution.cities()));
        }
        assertThat(solution.tours()).isEqualTo(tours);
        Set<List<String>> columns = new HashSet<>();
        Solution traced = algorithm.solve(instance, configuration, limit, seed, 1 + rng.nextInt(3), Optional.of(row -> {
            columns.add(List.copyOf(row.keySet()));
            // No caste has found the best tour while that is the one that the colony started with.
            assertThat(row.entrySet())
                    .allMatch(cell -> cell.getKey().equals("best_q0")
                            || Double.isFinite(cell.getValue().doubleValue()));
        }));
        assertThat(List.of(traced.tour(), traced.cost())).isEqualTo(List.of(solution.tour(), solution.cost()));
        assertThat(columns).hasSize(1);
    }

    static Stream<String> names() {
        return Catalog.all().stream().map(Algorithm::name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"as", "eas", "ras", "bwas", "mmas", "acs", "as-bt", "aacs", "mc-ant"})
    void trailsHelp(String name) {
        assertThat(total(name, "1")).isLessThan(0.9 * total(name, "0"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void defaultsLieInTheTuningRanges(String name) {
        assertThat(Catalog.named(name).space().parameters()).allSatisfy(parameter -> {
            assertThat(parameter.parseInRange(Domain.format(parameter.defaultValue())))
                    .isEqualTo(parameter.defaultValue());
            assertThat(parameter.description()).isNotBlank();
        });
    }

    /** Algorithms load on demand, so none may rely on another having been loaded before it. */
    @ParameterizedTest
    @MethodSource("names")
    void eachAlgorithmCanBeTheFirstToLoad(String name) throws Exception {
        URL[] classes = Stream.of(Catalog.class, Rng.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader fresh = new URLClassLoader(classes, ClassLoader.getPlatformClassLoader())) {
            Object algorithm = fresh.loadClass(Catalog.class.getName())
                    .getMethod("named", String.class)
                    .invoke(null, name);
            assertThat(algorithm.getClass().getMethod("name").invoke(algorithm)).isEqualTo(name);
        }
    }

    @Test
    void eachLimitEndsARun() {
        Algorithm acs = Catalog.named("acs");
        Configuration defaults = acs.space().defaults();
        TspInstance instance = TspGenerator.UNIFORM.generate(50, 1, 1);
        assertThat(acs.solve(instance, defaults, Limit.NONE.withIterations(7), 1)
                        .tours())
                .isEqualTo(70);
        assertThat(acs.solve(instance, defaults, Limit.NONE.withSeconds(0.05), 1)
                        .cpuSeconds())
                .isGreaterThanOrEqualTo(0.05);
        double reachable =
                acs.solve(instance, defaults, Limit.NONE.withTours(3), 1).cost();
        assertThat(acs.solve(instance, defaults, Limit.NONE.withTours(999).withCost(reachable), 1)
                        .tours())
                .isLessThanOrEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mmas", "acs", "haaco", "has", "focused"})
    void threadsChangeNothingInALargeRunThatStopsAtACost(String name) {
        Algorithm algorithm = Catalog.named(name);
        Configuration defaults = algorithm.space().defaults();
        TspInstance instance = TspGenerator.CLUSTERED.generate(1600, 1, 1);
        Limit limit = Limit.NONE.withCost(
                algorithm.solve(instance, defaults, Limit.NONE.withTours(70), 1).cost());
        Solution alone = algorithm.solve(instance, defaults, limit, 1);
        Solution spread = algorithm.solve(instance, defaults, limit, 1, 4, Optional.empty());
        assertThat(List.of(spread.tour(), spread.tours())).isEqualTo(List.of(alone.tour(), alone.tours()));
    }

    @Test
    void threadsKeepTheToursThatTheyBuiltWhenTimeIsUp() {
        Algorithm mmas = Catalog.named("mmas");
        Solution solution = mmas.solve(
                TspGenerator.UNIFORM.generate(50, 1, 1),
                mmas.space().defaults(),
                Limit.NONE.withSeconds(1e-9),
                1,
                4,
                Optional.empty());
        assertThat(solution.tours()).isEqualTo(4);
    }

    @Test
    void focusBeatsMmasOnALargeInstanceAtEqualTours() {
        TspInstance instance = TspGenerator.UNIFORM.generate(2000, 1, 1);
        List<Double> costs = Stream.of("focused", "mmas")
                .map(Catalog::named)
                .map(a -> a.solve(instance, a.space().defaults(), Limit.NONE.withTours(300), 1)
                        .cost())
                .toList();
        assertThat(costs.get(0)).isLessThan(costs.get(1));
    }

    @Test
    void anInterruptEndsARun() {
        Algorithm as = Catalog.named("as");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> as.solve(
                            TspGenerator.UNIFORM.generate(50, 1, 1), as.space().defaults(), Limit.NONE, 1))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static double total(String name, String alpha) {
        Algorithm algorithm = Catalog.named(name);
        Configuration configuration = algorithm
                .space()
                .parse(Map.of("alpha", alpha, "q0", "0", "local_search", "none", "initial_tour", "none"));
        return IntStream.rangeClosed(1, 20)
                .mapToDouble(i -> algorithm
                        .solve(TspGenerator.UNIFORM.generate(60, 1, i), configuration, Limit.NONE.withTours(3000), i)
                        .cost())
                .sum();
    }

    /** Mostly from the tuning range, and sometimes an extreme of all that is valid, unless that only makes a run long. */
    private static Object anyValue(Parameter<?> parameter, Rng rng) {
        if (rng.nextInt(4) > 0
                || Set.of("ants", "colonies", "two_opt_iterations").contains(parameter.name())) {
            return parameter.range().fromUnit(rng.nextDouble());
        }
        return parameter.valid().fromUnit(parameter.valid() instanceof Choices ? rng.nextDouble() : rng.nextInt(2));
    }

    private static Instance anyInstance(Rng rng, int cities) {
        return switch (rng.nextInt(4)) {
            case 0 -> PlacementGenerator.generate(new Torus(3 + cities % 3, 3 + cities % 4), rng.nextLong(), 1);
            case 1 ->
                new DynamicInstance(
                        TspGenerator.CLUSTERED.generate(cities, rng.nextLong(), 1),
                        new Traffic(1 + rng.nextInt(40), rng.nextDouble(), 0, 5),
                        1);
            default -> RandomInstances.of(rng.nextLong(), cities);
        };
    }
}
