package antrace.tuner.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import antrace.core.expression.Condition;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SamplerTest {
    private static final Parameter<Double> X = Parameter.real("x", 0.5, 0, 1);
    private static final Parameter<String> MODE = Parameter.categorical("mode", "a", List.of("a", "b", "c"));
    private static final ParameterSpace PLAIN = new ParameterSpace("", List.of(X, MODE), List.of());

    @Property(seed = "1")
    void samplesRespectBoundsConditionsAndForbiddenClauses(@ForAll long seed) {
        Rng rng = new Rng(seed);
        double low = StrictMath.pow(10, -rng.nextInt(12));
        int top = 3 + rng.nextInt(100);
        int threshold = 1 + rng.nextInt(top - 1);
        Parameter<Double> rate =
                Parameter.real("rate", low, 0, 9).tunedLog(low, 3 * low).when("depth > " + threshold);
        Parameter<Integer> depth = Parameter.integer("depth", 1, 1, top).when("mode %in% c('b', 'c')");
        Parameter<String> size =
                Parameter.ordinal("size", "s", List.of("s", "m", "l", "xl")).tuned("s", "l");
        ParameterSpace space = new ParameterSpace(
                "",
                List.of(rate, depth, size, X, MODE),
                List.of(Condition.parse("x > 0.6 & size != 's'"), Condition.parse("mode == 'c' & depth %% 2 == 0")));
        Sampler sampler = new Sampler(space, List.of(space.defaults()), rng);
        SamplingModel model = sampler.widestModel();
        List<Configuration> samples = new ArrayList<>();
        for (int round = 0; round < 15; round++) {
            Configuration parent = sampler.sobol().orElseThrow();
            model = model.narrowed(parent, 30, round / 15.0, rng.nextInt(2) == 0);
            samples.addAll(List.of(
                    parent,
                    sampler.uniform().orElseThrow(),
                    sampler.near(parent, model).orElseThrow()));
        }

        assertThat(samples)
                .doesNotHaveDuplicates()
                .doesNotContain(space.defaults())
                .allSatisfy(sample -> {
                    assertThat(sample.isActive(depth))
                            .isEqualTo(!sample.get(MODE).equals("a"));
                    assertThat(sample.isActive(rate))
                            .isEqualTo(sample.isActive(depth) && sample.get(depth) > threshold);
                    assertThat(sample.get(rate)).isBetween(low, 3 * low);
                    assertThat(sample.get(depth)).isBetween(1, top);
                    assertThat(sample.get(size)).isIn("s", "m", "l");
                    assertThat(sample.get(X)).isBetween(0.0, sample.get(size).equals("s") ? 1 : 0.6);
                    assertThat(sample.get(MODE).equals("c") && sample.get(depth) % 2 == 0)
                            .isFalse();
                });
    }

    @Property(seed = "2", tries = 20)
    void theFirstSixteenPointsFillAFourByFourGrid(@ForAll long seed) {
        Parameter<Integer> a = Parameter.integer("a", 0, 0, 3999);
        Parameter<Integer> b = Parameter.integer("b", 0, 0, 3999);
        Sampler sampler = new Sampler(new ParameterSpace("", List.of(a, b), List.of()), List.of(), new Rng(seed));
        assertThat(Stream.generate(() -> sampler.sobol().orElseThrow())
                        .limit(16)
                        .map(c -> List.of(c.get(a) / 1000, c.get(b) / 1000)))
                .doesNotHaveDuplicates();
    }

    @Test
    void aModelNarrowsByTheRuleAndASoftRestartWidensIt() {
        Sampler sampler = new Sampler(PLAIN, List.of(), new Rng(1));
        Configuration elite = PLAIN.defaults();
        // With two parameters, 100 children shrink the deviation tenfold from 0.5, and 25 children fivefold.
        SamplingModel once = sampler.widestModel().narrowed(elite, 100, 0.25, false);
        SamplingModel twice = once.narrowed(elite, 25, 0.5, false);

        assertSpread(sampler, once, 0.05, 0.5);
        assertSpread(sampler, twice, 0.01, 0.75);
        assertSpread(sampler, twice.widened(4), 0.04, 0.75 / 1.125);
        assertSpread(sampler, once.narrowed(elite, 25, 0.5, true), 0.01, Math.sqrt(0.2) / (Math.sqrt(0.2) + 0.25));
    }

    @Test
    void aFiniteSpaceRunsOut() {
        ParameterSpace space = PLAIN.with(X.fixedAt(0.1));
        Sampler sampler = new Sampler(space, List.of(space.defaults()), new Rng(1));
        assertThat(Stream.generate(sampler::sobol)
                        .limit(4)
                        .flatMap(Optional::stream)
                        .map(c -> c.get(MODE)))
                .containsExactlyInAnyOrder("b", "c");
    }

    private static void assertSpread(Sampler sampler, SamplingModel model, double deviation, double ownShare) {
        List<Configuration> draws = Stream.generate(() -> sampler.peek(PLAIN.defaults(), model))
                .limit(20_000)
                .toList();
        double variance = draws.stream()
                .mapToDouble(c -> Math.pow(c.get(X) - 0.5, 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance)).isCloseTo(deviation, withinPercentage(3));
        assertThat((double) draws.stream().filter(c -> c.get(MODE).equals("a")).count() / draws.size())
                .isCloseTo(ownShare, within(0.015));
    }
}
