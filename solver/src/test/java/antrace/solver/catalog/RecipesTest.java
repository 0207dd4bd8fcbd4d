package antrace.solver.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.Domain;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.solver.colony.Limit;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import antrace.solver.problem.dynamic.DynamicInstance;
import antrace.solver.problem.dynamic.Traffic;
import antrace.solver.problem.placement.PlacementGenerator;
import antrace.solver.problem.placement.Torus;
import antrace.solver.problem.tsp.TspGenerator;
import antrace.solver.problem.tsp.TspInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** That the named algorithms are the compositions that they claim to be. */
@Tag("slow")
class RecipesTest {
    private static final TspInstance SMALL = TspGenerator.CLUSTERED.generate(40, 1, 1);
    private static final TspInstance INSTANCE = TspGenerator.CLUSTERED.generate(80, 1, 1);

    @ParameterizedTest
    @CsvSource({
        "as, update=as",
        "eas, update=eas",
        "ras, update=ras",
        "bwas, update=bwas",
        "mmas, update=mmas",
        "acs, update=acs",
        "fant, update=fant",
        "as-bt, update=as best_tours=true",
        "acs-bt, update=acs best_tours=true",
        "heterogeneous, control=heterogeneous",
        "haaco, control=haaco",
        "aacs, update=acs control=aacs",
        "haacs, update=acs control=aacs",
        "multi-caste, update=acs control=multi-caste"
    })
    void acoCanBeEachOfTheOthers(String name, String choices) {
        Configuration own = Catalog.named(name).space().parse(Map.of("local_search", "none"));
        Map<String, String> values = parse(choices);
        own.values().forEach((key, value) -> values.put(key, Domain.format(value)));
        values.remove("preset");
        assertThat(trace("aco", values)).isEqualTo(trace(name, Map.of("local_search", "none")));
    }

    @ParameterizedTest
    @CsvSource({
        "j95_99, ants=10 castes=2 q0=0.99 q0_2=0.95 migration=jump",
        "gj01_99, ants=10 castes=2 q0=0.99 q0_2=0.01 migration=greedy-jump",
        "sj50_90, ants=10 castes=2 q0=0.9 q0_2=0.5 migration=super-jump",
        "c75quads12, ants=12 castes=4 q0=0.99 q0_2=0.95 q0_3=0.9 q0_4=0.75 migration=const",
        "j50quads08, ants=8 castes=4 q0=0.99 q0_2=0.95 q0_3=0.9 q0_4=0.5 migration=jump",
        "c95, ants=10 castes=1 q0=0.95"
    })
    void presetsAreTheConfigurationsOfTheThesis(String preset, String meaning) {
        assertThat(trace("multi-caste", Map.of("preset", preset))).isEqualTo(trace("multi-caste", parse(meaning)));
    }

    @Test
    void c99rsIsColonySystemWithRestart() {
        Instance dynamic = new DynamicInstance(INSTANCE, new Traffic(100, 0.5, 0, 5), 1);
        double restarting = solve(
                        "acs", parse("q0=0.99 local_search=none initial_tour=none on_change=restart"), dynamic)
                .cost();
        assertThat(solve("multi-caste", Map.of("preset", "c99rs"), dynamic).cost())
                .isEqualTo(restarting);
        assertThat(solve("multi-caste", Map.of("preset", "c99"), dynamic).cost())
                .isNotEqualTo(restarting);
    }

    /** A parameter that nothing reads would cost a tuning runs, and mislead whoever reads its winner. */
    @ParameterizedTest
    @MethodSource("antrace.solver.catalog.CatalogTest#names")
    void everyTunedParameterHasAnEffect(String name) {
        ParameterSpace space = withAllComponents(Catalog.named(name).space());
        Rng rng = new Rng(1);
        for (Parameter<?> parameter : space.tunable()) {
            Instance instance = CommonParameters.FOR_CHANGES.contains(parameter.name())
                    ? new DynamicInstance(SMALL, new Traffic(100, 0.5, 0, 5), 1)
                    : SMALL;
            Stream<List<Configuration>> pairs = Stream.generate(rng::nextLong)
                    .limit(20_000)
                    .map(seed -> List.of(sample(space, seed, parameter, 0), sample(space, seed, parameter, 1)));
            assertThat(pairs.filter(pair -> pair.stream()
                                    .allMatch(c -> c.isActive(parameter)
                                            && space.violated(c).isEmpty()))
                            .limit(60)
                            .anyMatch(pair ->
                                    !lengths(name, instance, pair.get(0)).equals(lengths(name, instance, pair.get(1)))))
                    .as(parameter.name())
                    .isTrue();
        }
    }

    @Test
    void anAlgorithmThatDoesNotFitIsRefusedWithThoseThatDo() {
        assertThatThrownBy(() ->
                        Catalog.checkFit(Catalog.named("mmas"), PlacementGenerator.generate(new Torus(4, 4), 1, 1)))
                .hasMessageEndingWith("node placement problem. These can: mc-ant.");
        assertThat(Catalog.all().stream()
                        .filter(algorithm -> !algorithm.fits(ProblemKind.DYNAMIC_TSP))
                        .map(Algorithm::name))
                .containsExactly("has", "has-fant");
    }

    /** The same values for a seed, but for one parameter, which is at one end of its range. Few ants make many iterations. */
    private static Configuration sample(ParameterSpace space, long seed, Parameter<?> varied, double end) {
        return space.configure(p -> p.range()
                .fromUnit(
                        p.equals(varied)
                                ? end
                                : Rng.stream(seed, p.name().hashCode()).nextDouble()
                                        * (p.name().equals("ants") ? 0.4 : 1)));
    }

    private static ParameterSpace withAllComponents(ParameterSpace space) {
        ParameterSpace all = space;
        for (Parameter<?> off : space.parameters()) {
            all = List.of("ants_schedule", "candidates_schedule").contains(off.name()) ? all.with(opened(off)) : all;
        }
        return all;
    }

    private static <T> Parameter<T> opened(Parameter<T> parameter) {
        return parameter.withRange(parameter.valid());
    }

    private static List<Number> lengths(String name, Instance instance, Configuration configuration) {
        List<Number> means = new ArrayList<>();
        Catalog.named(name)
                .solve(
                        instance,
                        configuration,
                        Limit.NONE.withTours(400),
                        1,
                        1,
                        Optional.of(row -> means.add(row.get("mean"))));
        return means;
    }

    private static List<Map<String, Number>> trace(String name, Map<String, String> values) {
        Algorithm algorithm = Catalog.named(name);
        List<Map<String, Number>> rows = new ArrayList<>();
        algorithm.solve(
                INSTANCE, algorithm.space().parse(values), Limit.NONE.withTours(1500), 1, 1, Optional.of(rows::add));
        rows.forEach(row -> row.remove("cpu_seconds"));
        return rows;
    }

    private static Solution solve(String name, Map<String, String> values, Instance instance) {
        return Catalog.named(name)
                .solve(instance, Catalog.named(name).space().parse(values), Limit.NONE.withTours(1000), 1);
    }

    private static Map<String, String> parse(String assignments) {
        Map<String, String> values = new HashMap<>();
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(assignments)
                .results()
                .forEach(r -> values.put(r.group(1), r.group(2)));
        return values;
    }
}
