package antrace.tuner.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spaces of which forbidden clauses leave so little that drawing at random hardly finds it. */
class SparseSpaceTest extends Workshop {
    @ParameterizedTest
    @ValueSource(strings = {"guided", "classic", "evolve", "random"})
    void aSmallOneIsSearchedWhole(String strategy) throws IOException {
        script("solver", LOG + "echo $(( (x - 17) * (x - 17) ))");
        Path scenario = write("scenario.yaml", """
                target: {command: [./solver, '{parameters}'], deterministic: true}
                parameters:
                  x: {type: integer, range: [0, 39], default: 0}
                  y: {type: integer, range: [0, 99], default: 0}
                  z: {type: integer, range: [0, 99], default: 39}
                forbidden: [y != 2 * x | x + z != 39]
                budget: {runs: 400}
                """);

        JsonNode result = result(scenario, "--strategy", strategy);

        assertThat(calls().stream().distinct()).hasSize(40);
        assertThat(best(result, "x")).isEqualTo(17);
    }
}
