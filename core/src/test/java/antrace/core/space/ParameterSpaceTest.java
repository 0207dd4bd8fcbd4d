package antrace.core.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import antrace.core.expression.Condition;
import antrace.core.random.Rng;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ParameterSpaceTest {
    private static final Parameter<String> MODE =
            Parameter.categorical("mode", "fast", List.of("fast", "deep", "none"));
    private static final Parameter<Integer> DEPTH =
            Parameter.integer("depth", 3, 1, 50).when("mode == 'deep'");
    private static final Parameter<Double> NOISE =
            Parameter.real("noise", 0.5, 0, 1).when("depth > 10");
    private static final ParameterSpace SPACE = new ParameterSpace(
            "demo", List.of(NOISE, DEPTH, MODE), List.of(Condition.parse("depth > 40 & noise > 0.9")));

    @Test
    void conditionsMayNameLaterParametersAndChain() {
        assertThat(SPACE.parse(Map.of("depth", "20")).values()).containsExactly(entry("mode", "fast"));
        Configuration deep = SPACE.parse(Map.of("mode", "deep", "depth", "2e1"));
        assertThat(deep).hasToString("noise=0.5 depth=20 mode=deep");
        assertThat(deep.get(DEPTH)).isEqualTo(20);
    }

    @Test
    void fixingAParameterCanSwitchOthersOff() {
        assertThat(SPACE.tunable()).containsExactly(NOISE, DEPTH, MODE);
        assertThat(SPACE.with(MODE.fixedAt("fast")).tunable()).isEmpty();
        assertThat(SPACE.with(DEPTH.fixedAt(20)).tunable()).containsExactly(NOISE, MODE);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> SPACE.parse(Map.of("dpeth", "1")))
                .hasMessage("demo has no parameter \"dpeth\". Did you mean \"depth\"?");
        assertThatThrownBy(() -> SPACE.parse(Map.of("depth", "51"))).hasMessageContaining("[1, 50]");
        assertThatThrownBy(() -> SPACE.parse(Map.of("depth", "1.5"))).hasMessageContaining("not a whole number");
        assertThatThrownBy(() -> SPACE.parse(Map.of("noise", "0,5"))).hasMessageContaining("decimal point");
        assertThatThrownBy(() -> SPACE.parse(Map.of("mode", "deep", "depth", "45", "noise", "1")))
                .hasMessageContaining("forbidden");
        assertThatThrownBy(() -> SPACE.with(MODE.when("noise > 0")))
                .hasMessageContaining("cycle: noise -> depth -> mode -> noise");
        assertThatThrownBy(() -> ConditionCheck.check(Condition.parse("mode == 'depe'"), SPACE))
                .hasMessageContaining("Did you mean \"deep\"?");
        assertThatThrownBy(() -> SPACE.forbidding(Condition.parse("mode == fast")))
                .hasMessageContaining("in quotes");
        for (String clause : List.of("mode > 1", "mode * 2 == 4", "mode", "!mode")) {
            assertThatThrownBy(() -> ConditionCheck.check(Condition.parse(clause), SPACE))
                    .hasMessageContaining("mode is a word");
        }
        assertThatThrownBy(() -> ConditionCheck.check(Condition.parse("mode == 2"), SPACE))
                .hasMessageContaining("not one of its values");
        assertThatThrownBy(() -> NOISE.tunedLog(0.0, 1.0)).hasMessageContaining("log scale");
        assertThatThrownBy(() -> NOISE.tuned(1.0, 0.0)).hasMessageContaining("backwards");
    }

    @Test
    void noIsAWordOrATruthValueAsTheParameterNeeds() {
        assertThat(Parameter.categorical("p", "yes", List.of("yes", "no")).parse("no"))
                .isEqualTo("no");
        assertThat(Parameter.categorical("p", true, List.of(true, false)).parse("No"))
                .isFalse();
        assertThat(MODE.parse("no")).isEqualTo("none");
    }

    @Property(seed = "1", tries = 3000)
    void realsStayInRangeAndReadBack(@ForAll long seed, @ForAll boolean log) {
        Rng rng = new Rng(seed);
        double low = StrictMath.pow(10, rng.nextInt(60) - 30) * (log ? rng.nextDouble() + 0.01 : rng.nextGaussian());
        RealDomain domain = new RealDomain(low, low + Math.abs(low) * StrictMath.pow(10, rng.nextInt(20) - 10), log);
        for (double unit : new double[] {0, 1e-12, rng.nextDouble(), 1 - 1e-12, 1}) {
            double value = domain.fromUnit(unit);
            assertThat(value).isBetween(domain.low(), domain.high());
            assertThat(domain.toUnit(value)).isCloseTo(unit, within(0.01));
            assertThat(domain.parse(Domain.format(value))).isEqualTo(value);
        }
    }

    @Property(seed = "2")
    void everyIntegerCanBeDrawn(
            @ForAll @IntRange(min = 1, max = 1000) int low,
            @ForAll @IntRange(max = 200) int span,
            @ForAll boolean log) {
        IntegerDomain domain = new IntegerDomain(low, low + span, log);
        assertThat(domain.fromUnit(0)).isEqualTo(low);
        assertThat(domain.fromUnit(1)).isEqualTo(low + span);
        for (int value = low; value <= low + span; value++) {
            assertThat(domain.fromUnit(domain.toUnit(value))).isEqualTo(value);
        }
    }

    @Test
    void aLogScaleGivesEachDecadeTheSameShare() {
        assertThat(new RealDomain(1e-4, 1, true).fromUnit(0.25)).isEqualTo(0.001);
        assertThat(new IntegerDomain(1, 999, true).fromUnit(0.67)).isEqualTo(102);
    }
}
