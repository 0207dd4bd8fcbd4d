package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.spec.Conflict;
import antrace.tuner.spec.Feature;
import antrace.tuner.spec.Strategy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ConflictsTest extends Workshop {
    /** TradeOffCommandTest and TuningTest have the conflicts of {@code explain} and of ask and tell. */
    static Stream<Arguments> pairs() {
        return Conflict.ALL.stream()
                .filter(conflict -> conflict.feature() != Feature.ASK_AND_TELL)
                .flatMap(conflict -> conflict.others().stream()
                        .filter(other -> other != Feature.EXPLAIN)
                        .map(other -> Arguments.of(conflict.feature(), other)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void eachIsRefusedWithItsPlace(Feature one, Feature other) throws IOException {
        Set<Feature> features = one == Feature.LENGTHS ? Set.of(one, Feature.STUDY) : Set.of(one, other);
        script("solver", Combination.PROGRAM);
        Path file = write("s.yaml", new Combination(features, Set.of(), Strategy.GUIDED, 1).yaml());

        assertThat(Tuner.call("check", file, "--no-run").refusal())
                .contains("s.yaml:1:", " cannot go with " + one + ": ");
    }

    @Test
    void whatTheTableAllowsIsAccepted() throws IOException {
        script("solver", Combination.PROGRAM);
        for (int seed = 1; seed <= 200; seed++) {
            String yaml = Combination.allowed(seed).yaml();
            Tuner check = Tuner.call("check", write("s.yaml", yaml), "--no-run");
            assertThat(check.status()).as(yaml + "\n" + check.err()).isZero();
        }
    }
}
