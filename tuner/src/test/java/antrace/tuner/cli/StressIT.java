package antrace.tuner.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import antrace.core.random.Rng;
import antrace.tuner.Needs;
import antrace.tuner.RandomCases;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import antrace.tuner.store.StoreReader;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Signals and kills at random moments, to a tuning whose solver prints late and answers a signal with its best so far. */
@Timeout(600)
class StressIT extends Workshop {
    private static final int MOST_DISTURBANCES = 10;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, RandomCases.of(2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noStoredCostDiffersFromThatOfAnUndisturbedTuning(int seed) throws Exception {
        Needs.linux();
        script("search", """
                trap 'echo 9999; exit 0' INT TERM HUP
                echo 5000
                sleep 0.0$(( 2 + $2 % 5 )) & wait
                echo $(( ($1 - 30) * ($1 - 30) + $2 % 7 ))
                """);
        script("solver", LOG + """
                trap 'echo 8888; exit 0' INT TERM HUP
                case $(( (x + seed) % 4 )) in
                  0) exec ./search $x $seed;;
                  1) ./search $x $seed | tee /dev/null;;
                  2) ./search $x $seed | (sleep 0.1; cat) & ;;
                  3) ./search $x $seed; sleep 600 & ;;
                esac
                """);
        Path scenario = scenario("", X, "strategy: classic", "workers: 3", "seed: " + seed);
        JsonNode undisturbed = result(scenario, "--budget", 200);
        Map<List<?>, Double> costs = costs(out());
        assertThat(costs.values()).allMatch(cost -> cost < 5000);

        Rng rng = new Rng(seed);
        Path out = folder.resolve("disturbed");
        for (int round = 0; round <= MOST_DISTURBANCES; round++) {
            // A group of its own, as under a terminal or a scheduler.
            try (Launched race = Launched.start(
                    folder,
                    Map.of(),
                    Needs.program("setsid"),
                    "env",
                    "--default-signal",
                    Launched.TUNER,
                    "race",
                    scenario,
                    "--budget",
                    200,
                    "--out",
                    out)) {
                if (round < MOST_DISTURBANCES
                        && !race.process().waitFor(600 + rng.nextInt(1400), TimeUnit.MILLISECONDS)) {
                    disturb(race.process(), rng);
                }
                assertThat(race.process().waitFor())
                        .as(Files.readString(race.log()))
                        .isIn(0, 129, 130, 137, 143);
            }
            assertThat(costs).as("after round " + round).containsAllEntriesOf(costs(out));
        }
        assertThat(costs(out)).isEqualTo(costs);
        assertThat(Tuner.JSON.readTree(out.resolve("result.json").toFile())).isEqualTo(undisturbed);
    }

    private void disturb(Process tuner, Rng rng) throws Exception {
        String signal = List.of("INT", "TERM", "HUP", "KILL").get(rng.nextInt(4));
        String whom = switch (rng.nextInt(3)) {
            case 0 -> String.valueOf(tuner.pid());
            case 1 -> "-" + tuner.pid();
            // A scheduler goes through the job's processes one by one.
            default ->
                rng
                        .shuffled(Stream.concat(tuner.descendants(), Stream.of(tuner.toHandle()))
                                .toList())
                        .stream()
                        .map(process -> String.valueOf(process.pid()))
                        .collect(joining(" "));
        };
        Launched.start(folder, Map.of(), "sh", "-c", "kill -s " + signal + " -- " + whom + "; true")
                .ended(0);
    }

    private static Map<List<?>, Double> costs(Path out) {
        Map<List<?>, Double> costs = new HashMap<>();
        StoreReader.find(out.resolve("tuning.db"))
                .ifPresent(history -> history.runs()
                        .forEach(run -> costs.put(List.of(history.values(run.configuration()), run.on()), run.cost())));
        return costs;
    }
}
