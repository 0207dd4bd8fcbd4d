package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import antrace.core.collect.Lists;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A program whose best x is written in each instance: 20 in the folder low, and 80 in the folder high. */
class PortfolioTest extends Workshop {
    private static final String SOLVER =
            "read -r best size < \"$2\"; echo $(( (${4} - best) * (${4} - best) / 4 + ($1 + 7 * $4) % 9 + 100 + size ))\n";
    private static final String FEATURES =
            "read -r best size < \"$1\"; echo \"$1\" >> measured; echo \"level $((best + size % 7))\"; echo \"size $size\"\n";

    @BeforeEach
    void writeInstances() throws IOException {
        script("solver", SOLVER);
        script("features", FEATURES);
        StringBuilder table = new StringBuilder("instance,level,size\n");
        for (int i = 0; i < 48; i++) {
            int best = i < 36 ? 20 : 80;
            String name = "data/" + (best == 20 ? "low/" : "high/") + i + ".txt";
            write(name, best + " " + i * 7 % 48 + "\n");
            table.append(name + "," + (best + i % 7) + "," + i * 7 % 48 + "\n");
        }
        write("features.csv", table.toString());
        write("new/high/n.txt", "80 3\n");
    }

    @Test
    void theHeadlineNamesAFamilyThatTheWinnerHarms() throws IOException {
        JsonNode test = result(scenario("", ""), "--budget", "200").get("test");

        assertThat(test.get("verdict").asText()).isEqualTo("better");
        assertThat(test.at("/families/low/instances").asInt()).isEqualTo(18);
        assertThat(test.at("/families/low/verdict").asText()).isEqualTo("better");
        assertThat(test.at("/families/high/instances").asInt()).isEqualTo(6);
        assertThat(test.at("/families/high/verdict").asText()).isEqualTo("worse");
        assertThat(test.at("/families/high/change_percent/mean").asDouble()).isGreaterThan(40);
        assertThat(test.get("summary").asText())
                .startsWith(
                        "The winner is better than the default overall, but it is clearly worse on the family high (+");
        assertThat(out().resolve("report.html")).content().contains("Each family of the test instances");
        assertThat(runs().stream().map(run -> run.get("instance")).distinct().limit(8))
                .filteredOn(name -> name.contains("high"))
                .hasSize(2);
    }

    @Test
    void foldersAloneGiveARuleByFamily() throws IOException {
        JsonNode result = result(scenario("", "portfolio: {size: 3}"));

        assertIsPortfolio(result);
        assertThat(select("new/high/n.txt")).isBetween(72, 88);
        write("elsewhere.txt", "80 3\n");
        Tuner unplaced = Tuner.call("select", out(), folder.resolve("elsewhere.txt"), "--json");
        assertThat(unplaced.err()).contains("is in none of the families");
        assertThat(unplaced.json().get("id")).isEqualTo(result.at("/best/id"));
    }

    @Test
    void aTableGivesARuleThatTheCommandAndJavaApply() throws IOException {
        assertIsPortfolio(result(scenario(", features: features.csv", "portfolio: {size: 3}")));

        assertThat(select("data/low/1.txt")).isBetween(12, 28);
        assertThat(Tuner.call("select", out(), folder.resolve("new/high/n.txt")).refusal())
                .contains("no row has the instance new/high/n.txt");
        Path more = write("more.csv", "instance,level\nn.txt,81\n");
        assertThat(Tuner.call("select", out(), folder.resolve("new/high/n.txt"), "--features", more, "--json")
                        .json()
                        .at("/parameters/x")
                        .asInt())
                .isBetween(72, 88);
        antrace.api.Selection selection = antrace.api.Selection.read(out());
        assertThat(selection.features()).containsExactly("level");
        assertThat(selection.select(Map.of("level", 83)).integer("x")).isBetween(72, 88);
        assertThat(selection.members())
                .contains(Map.of("x", selection.select("data/low/1.txt").integer("x")));
        assertThatThrownBy(() -> selection.select(Map.of("size", 1))).isInstanceOf(IllegalArgumentException.class);
        assertThat(out().resolve("report.html")).content().contains("Who wins where", "picked with hindsight");
    }

    @Test
    void aCommandRunsOnceForEachInstance() throws IOException {
        Path scenario = scenario(", features: {command: [./features, '{instance}']}", "portfolio: {size: 2}");
        Map<String, String> environment =
                Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString());
        Tuner.in(environment, 0, "check", scenario).output();
        Tuner.in(environment, 0, "race", scenario, "--out", out(), "--quiet").output();

        assertThat(Files.readAllLines(folder.resolve("measured"))).hasSize(48);
        assertThat(Tuner.in(environment, 0, "select", out(), folder.resolve("new/high/n.txt"), "--json")
                        .json()
                        .at("/parameters/x")
                        .asInt())
                .isBetween(72, 88);
        assertThat(Tuner.in(environment, 0, "select", out(), "absent.txt").refusal())
                .contains("there is no file absent.txt");
        script("features", "echo size 3");
        assertThat(Tuner.in(environment, 0, "select", out(), folder.resolve("new/high/n.txt"))
                        .refusal())
                .contains("the rule needs the feature \"level\"");
        script("features", "echo broken >&2; exit 3");
        assertThat(Tuner.in(environment, 0, "check", scenario).refusal())
                .contains("scenario.yaml:3:", "the feature command fails", "exit status 3: broken");
    }

    @Test
    void theTimeOfTheFeaturesCountsWhenTuningForTime() throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve("features.csv"));

        for (int seconds : List.of(7, 5000)) {
            write(
                    "timed.csv",
                    rows.get(0) + ",feature_seconds\n"
                            + Lists.join("", rows.subList(1, rows.size()), row -> row + "," + seconds + "\n"));
            JsonNode result = result(
                    scenario(", features: timed.csv", "portfolio: {size: 2}"),
                    "--restart",
                    "--set",
                    "target.cost=time",
                    "--set",
                    "target.time='(\\d+)'",
                    "--set",
                    "target.cutoff=9000",
                    "--set",
                    "race.capping=false");

            assertThat(result.get("portfolio")).hasSize(seconds == 7 ? 2 : 1);
            assertThat(result.at("/test/portfolio/mean").asDouble()
                            - result.at("/test/portfolio/perfect_mean").asDouble())
                    .isCloseTo(seconds == 7 ? 7 : 0, within(1e-9));
        }
    }

    @Test
    void membersThatRunSideBySideMeetAsManySeedsOfTheWinner() throws IOException {
        JsonNode result = result(scenario("", "portfolio: {size: 2, choose: parallel}"));

        assertIsPortfolio(result);
        assertThat(result.at("/test/summary").asText()).contains("is better than 2 seeds of the single winner");
        assertThat(result.at("/test/portfolio/single_mean").asDouble())
                .isLessThan(result.at("/test/best/mean").asDouble());
        assertThat(Tuner.call("select", out(), "any", "--json").json().get("portfolio"))
                .hasSize(2);
        assertThat(race(scenario("", "portfolio: {size: 3, choose: parallel}\ntest: {repetitions: 2}"))
                        .refusal())
                .contains("3 seeds of the single winner");
    }

    @Test
    void repeatedTuningsAndATestCompareThePortfoliosToo() throws IOException {
        Path scenario = scenario("", "portfolio: {size: 2}\nrepetitions: 2");
        JsonNode repeated = result(scenario).get("configurations");
        Tuner.call("test", scenario, out().resolve("tunings/1"), "--out", folder.resolve("test"), "--quiet")
                .output();
        JsonNode tested =
                Tuner.JSON.readTree(folder.resolve("test/result.json").toFile()).get("configurations");

        assertThat(repeated.findValuesAsText("label")).containsExactly("default", "winners", "portfolios");
        for (JsonNode contestants : List.of(repeated, tested)) {
            assertThat(contestants.at("/2/mean").asDouble())
                    .isLessThan(145)
                    .isLessThan(0.7 * contestants.at("/1/mean").asDouble());
        }
    }

    @Test
    void aStudysArmRunsItsChoiceOnEachInstance() throws IOException {
        String arm = "target: {command: [./solver, '{seed}', '{instance}', '{parameters}']}, parameters: {" + X
                + "}, tune: race";
        Path study = write(
                "study.yaml",
                "arms: {single: {" + arm + "}, several: {" + arm
                        + ", portfolio: {size: 2}}}\ninstances: {train: data, test: {share: 0.5}, features: features.csv}\nbudget: {runs: 300}\nrepetitions: {tunings: 2, runs: 1}\ncheckpoints: []\n");
        Tuner.call("study", study, "--out", out(), "--quiet").output();
        JsonNode result = Tuner.JSON.readTree(out().resolve("result.json").toFile());

        assertThat(result.at("/arms/1/tunings/0/portfolio")).hasSize(2);
        assertThat(result.at("/comparisons/0/pairs/0/first").asText()).isEqualTo("several");
        assertThat(result.at("/comparisons/0/arms/0/gap_percent/mean").asDouble())
                .isLessThan(10);
    }

    @Test
    void aResumeKeepsTheFamiliesThoughTheFoldersWereMerged() throws IOException {
        Path scenario = scenario("", "");
        JsonNode before = result(scenario, "--budget", "100");
        Files.move(folder.resolve("data/low"), folder.resolve("data/high/low"));

        assertThat(result(scenario, "--budget", "100").get("test")).isEqualTo(before.get("test"));
    }

    @Test
    void aRuleNeedsSomethingToAsk() throws IOException {
        assertThat(race(scenario("", "portfolio: {size: 2}"), "--set", "instances.train=data/low")
                        .refusal())
                .contains("scenario.yaml:5:", "these have neither");
    }

    private Path scenario(String instanceKeys, String more) throws IOException {
        return write(
                "scenario.yaml",
                "target: {command: [./solver, '{seed}', '{instance}', '{parameters}']}\nparameters: {" + X
                        + "}\ninstances: {train: data, test: {share: 0.5}" + instanceKeys + "}\nbudget: {runs: 300}\n"
                        + more);
    }

    private int select(String instance) throws IOException {
        return Tuner.call("select", out(), folder.resolve(instance), "--json")
                .json()
                .at("/parameters/x")
                .asInt();
    }

    private static void assertIsPortfolio(JsonNode result) {
        assertThat(result.get("portfolio").findValues("x").stream().map(x -> Math.round(x.asInt() / 20.0)))
                .containsExactlyInAnyOrder(1L, 4L);
        assertThat(result.at("/test/portfolio/mean").asDouble()).isLessThan(145);
        assertThat(result.at("/test/portfolio/change_percent/mean").asDouble()).isNegative();
        assertThat(result.at("/test/portfolio/families/high/verdict").asText()).isEqualTo("better");
    }
}
