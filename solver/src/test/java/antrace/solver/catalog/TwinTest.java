package antrace.solver.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.solver.colony.Limit;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.tsp.TspGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwinTest {
    private static final Instance CITIES = TspGenerator.UNIFORM.generate(60, 1, 1);
    private static final Limit LIMIT = Limit.NONE.withTours(3000);

    private static Configuration configured(Algorithm algorithm, String settings) {
        Map<String, String> texts = new HashMap<>(Map.of("local_search", "none"));
        Arrays.stream(settings.split(" ", -1))
                .filter(s -> !s.isEmpty())
                .map(s -> s.split("=", -1))
                .forEach(s -> texts.put(s[0], s[1]));
        return algorithm.space().parse(texts);
    }

    private static Configuration twin(Algorithm algorithm, Configuration adaptive) {
        Map<String, Object> values = new HashMap<>(adaptive.values());
        values.putAll(
                Twin.of(algorithm, algorithm.space(), adaptive).orElseThrow().values());
        return algorithm.space().defaultsWith(values);
    }

    /** The distinct values that the parameters in a trace take together. */
    private static Set<Map<String, Number>> tracedParameters(Algorithm algorithm, Configuration configuration) {
        Set<Map<String, Number>> seen = new LinkedHashSet<>();
        Solution unused = algorithm.solve(CITIES, configuration, LIMIT, 1, 1, Optional.of(row -> {
            Map<String, Number> parameters = new TreeMap<>(row);
            parameters
                    .keySet()
                    .removeIf(name -> !name.matches("(alpha|beta|rho|q0|xi|caste|setting|stagnations)(_\\d+)?"));
            // In a greedy iteration, the ants do not use their own values.
            if (!Double.valueOf(0).equals(parameters.get("alpha_1"))) {
                seen.add(parameters);
            }
        }));
        return seen;
    }

    @ParameterizedTest
    @CsvSource({
        "haaco, ''",
        "aacs, stall=5",
        "haacs, stall=5 count_two_opt=false",
        "multi-caste, ''",
        "multi-caste, preset=gj01_99",
        "multi-caste, preset=sj50quads12",
        "mc-ant, ''",
        "aco, control=haaco",
        "aco, control=multi-caste q0=0.5 "
    })
    void aTwinStartsWithTheSameValuesAndKeepsThem(String name, String settings) {
        Algorithm algorithm = Catalog.named(name);
        Configuration adaptive = configured(algorithm, settings);
        Configuration twin = twin(algorithm, adaptive);

        assertThat(tracedParameters(algorithm, adaptive)).hasSizeGreaterThan(1);
        assertThat(tracedParameters(algorithm, twin)).hasSize(1);
        assertThat(ConfigurationProfile.of(adaptive).online()).isTrue();
        assertThat(ConfigurationProfile.of(twin).online()).isFalse();
        // No rule acts before the end of the first iteration.
        Limit first = Limit.NONE.withIterations(1);
        assertThat(algorithm.solve(CITIES, twin, first, 7).tour())
                .isEqualTo(algorithm.solve(CITIES, adaptive, first, 7).tour());
        Twin.HEAD_START_AND_LOCAL_SEARCH.forEach(kept ->
                assertThat(twin.values().get(kept)).isEqualTo(adaptive.values().get(kept)));
    }

    @ParameterizedTest
    @CsvSource({"haaco", "aacs"})
    void idleParametersChangeNothingInATwin(String name) {
        Algorithm algorithm = Catalog.named(name);
        Configuration adaptive = configured(algorithm, "");
        Configuration twin = twin(algorithm, adaptive);
        List<String> idle =
                Twin.of(algorithm, algorithm.space(), adaptive).orElseThrow().idle();
        Map<String, Object> changed = new HashMap<>(twin.values());
        idle.forEach(
                key -> changed.put(key, algorithm.space().parameter(key).range().fromUnit(0.9)));

        assertThat(changed).isNotEqualTo(twin.values());
        assertThat(algorithm
                        .solve(CITIES, algorithm.space().defaultsWith(changed), LIMIT, 3)
                        .tour())
                .isEqualTo(algorithm.solve(CITIES, twin, LIMIT, 3).tour());
    }

    @ParameterizedTest
    @CsvSource({"mmas, ''", "heterogeneous, ''", "multi-caste, migration=const", "mc-ant, colonies=1", "aco, ''"})
    void anAlgorithmThatDoesNotAdaptHasNoTwin(String name, String settings) {
        Algorithm algorithm = Catalog.named(name);

        assertThat(Twin.of(algorithm, algorithm.space(), configured(algorithm, settings)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"haaco, ''", "haacs, stall=5", "multi-caste, ''", "mc-ant, ''"})
    void aRunCountsHowOftenItsRuleChangedAParameter(String name, String settings) {
        Algorithm algorithm = Catalog.named(name);
        Configuration adaptive = configured(algorithm, settings);
        List<Map<String, Number>> rows = new ArrayList<>();
        Solution solution =
                algorithm.solve(CITIES, adaptive, Limit.NONE.withIterations(200), 1, 1, Optional.of(rows::add));
        // The greedy start shows other exponents, and ends with the fifth row.
        List<Map<String, Number>> parameters = Lists.map(rows, row -> {
            Map<String, Number> own = new HashMap<>(row);
            own.keySet().removeIf(key -> !key.matches("xi|(alpha|beta|rho|q0|caste)_\\d+"));
            return own;
        });
        long changes = IntStream.range(name.equals("haaco") ? 5 : 1, rows.size())
                .filter(i -> !parameters.get(i).equals(parameters.get(i - 1)))
                .count();

        // A change in the first iteration has no earlier row to differ from.
        assertThat(solution.measures().get(Solution.ADAPTATIONS))
                .isPositive()
                .isBetween((double) changes, changes + 1.0);
        assertThat(algorithm.solve(CITIES, twin(algorithm, adaptive), LIMIT, 1).measures())
                .containsEntry(Solution.ADAPTATIONS, 0.0);
    }

    @Test
    void aTwinKeepsTheRestartsAndTheResponseToAChange() {
        Algorithm algorithm = Catalog.named("haacs");
        Configuration adaptive =
                configured(algorithm, "stagnation_restart=true stagnation_tours=3 change_smoothing=0.9");

        assertThat(twin(algorithm, adaptive).values())
                .containsEntry("stagnation_tours", 3.0)
                .containsEntry("change_smoothing", 0.9);
    }
}
