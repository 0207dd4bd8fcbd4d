package antrace.core.expression;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import antrace.core.random.Rng;
import antrace.core.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionTest {
    private static final Map<String, Object> VALUES =
            Map.of("n", 10, "x", 0.5, "mode", "deep", "level", "2", "on", true);

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "mode == \"deep\" & n > 5; true",
                "mode != 'deep' || x <= .5; true",
                "n > 5 | n < 0 & x > 1; true",
                "!n > 5; false",
                "!mode %in% c('a', 'b'); true",
                "level %in% c(1, 2); true",
                "level == 2 && as.numeric(level) * 5 == n; true",
                "-2^2 == -4 & 2^3^2 == 512 & 10 - 4 - 3 == 3 & -7 %% 3 == 2; true",
                "min(n, 3, 7) + max(x, 1e-3) == abs(-3.5); true",
                "0.1 + 0.2 == 0.3 & 0.7 + 0.2 + 0.1 == 1 & 1 - 0.9 == 0.1 & 3 * 0.1 <= 0.3 & sum(c(0.1, 0.2, 0.7)) == 1; true",
                "0.3 / 0.1 == 3 & 0.3 %% 0.1 == 0 & 0.3 %/% 0.1 == 3; true",
                "x + 1e-12 > 0.5; true",
                "on; true",
                "on == FALSE; false",
                "on == 'yes'; true",
                "inactive > 1; false",
                "!(inactive > 1); false",
                "inactive != 'a'; false",
                "inactive > 1 | n == 10; true",
                "!(inactive > 1 & n == 9); true",
                "!(inactive %in% c(1)); true",
                "n %in% 1:10 & !(n %in% c(1:3, 11)) & !(x %in% 0:1) & level %in% 3:1; true",
                "is.na(inactive) & !is.na(mode); true",
                "round(2.5) == 2 & round(1.26, 1) == 1.3 & floor(-x) == -1 & ceiling(x) == 1 & trunc(-1.5) == -1; true",
                "7 %/% 2 == 3L & as.integer(level) == sqrt(4) & log(exp(1)) > 0.99; true",
                "mode == c('deep'); true",
                "any(mode == 'fast', n > 2) & all(on, n > 2, x < 1) & !all(on, n > 20); true",
                "any(mode == c('fast', 'deep')) & all(c(n, x) > 0) & !any(c(n, x) %in% c(1, 2)); true",
                "xor(on, n > 20) & !xor(on, n > 2); true",
                "ifelse(mode == 'deep', n > 1, n > 30); true",
                "ifelse(on, mode, 'other') == 'deep' & ifelse(!on, 1, 2) == 2; true",
                "sum(n, n, x) == 20.5 & sum(c(on, n > 2, n > 20)) == 2 & prod(n, x) == 5 & max(c(1, n), 3) == 10; true",
                "log2(8) == 3 & log10(1000) == 3 & isTRUE(on) & !isTRUE(inactive); true",
                "any(inactive, on) & !all(inactive, !on); true",
                "is.na(any(inactive, !on)) & is.na(all(inactive, on)) & is.na(xor(inactive, on)); true",
                "is.na(sum(n, inactive)) & is.na(ifelse(inactive, 1, 2)); true",
                "sum(n, inactive, na.rm = TRUE) == 10 & all(inactive, on, na.rm = T) & min(inactive, 4, na.rm = TRUE) == 4; true",
                "paste0(mode, n) == 'deep10' & paste(level, inactive) == '2 NA'; true",
                "mode > 1; false"
            })
    void evaluatesAsRDoes(String source, boolean holds) {
        assertThat(Condition.parse(source).holds(VALUES)).isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "n = 1; Compare with ==",
                "n > 1 and x > 1; Write & for and",
                "1 < n < 5; cannot be chained",
                "system('ls'); no function \"system\"",
                "mode == 'deep; Close the quote",
                "(n > 1; expected \")\"",
                "n == c(1, 2); only stand after %in%",
                "n == 1:3; only stand after %in%",
                "xor(on); takes two arguments",
                "ifelse(on, 1); takes three arguments",
                "sum(n, x); neither true nor false",
                "n + 1; neither true nor false"
            })
    void namesTheMistake(String source, String message) {
        assertThatThrownBy(() -> Condition.parse(source))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void tAndFAreTruthValuesUnlessAParameterIsSoNamed() {
        assertThat(Condition.parse("T & !F", name -> false).holds(Map.of())).isTrue();
        assertThat(Condition.parse("T > 20", "T"::equals).holds(Map.of("T", 30)))
                .isTrue();
    }

    @Test
    void backticksQuoteAName() {
        assertThat(Condition.parse("`a-b` == 1").holds(Map.of("a-b", 1))).isTrue();
    }

    @Property(seed = "1", tries = 30_000)
    void anyTextGivesAResultOrAComplaint(@ForAll long seed) {
        List<String> parts = List.of(
                "n x mode level on inactive T 1 0 2.5 1e308 1e-400 1e99999 3L 'a' \"deep\" TRUE ( ( ) ) c( min( round( is.na( log( , : + - * / ^ %% %/% %in% == != < >= & || ! [ ] ` ' % = . \\ \u00e9 \ud83d"
                        .split(" "));
        Rng rng = new Rng(seed);
        String source = IntStream.rangeClosed(0, rng.nextInt(9))
                .mapToObj(i -> parts.get(rng.nextInt(parts.size())))
                .collect(joining(rng.nextInt(2) == 0 ? " " : ""));
        for (Runnable use : List.<Runnable>of(
                () -> Condition.parse(source).holds(VALUES),
                () -> Formula.parse(source).value(VALUES))) {
            Throwable thrown = catchThrowable(use::run);
            assertThat(thrown == null
                            || (thrown instanceof InputException
                                    && thrown.getMessage().contains("\"")))
                    .as(source + ": " + thrown)
                    .isTrue();
        }
    }

    @Test
    void refusesWhatWouldOverflowTheStack() {
        assertThatThrownBy(() -> Condition.parse("(".repeat(400) + "on" + ")".repeat(400)))
                .hasMessageContaining("nested");
        assertThatThrownBy(() -> Condition.parse("on" + " | on".repeat(100_000)))
                .hasMessageContaining("parts");
        Condition longest = Condition.parse("inactive" + " | on".repeat(499));
        assertThat(longest.holds(VALUES)).isTrue();
        assertThat(longest.names()).containsExactly("inactive", "on");
    }
}
