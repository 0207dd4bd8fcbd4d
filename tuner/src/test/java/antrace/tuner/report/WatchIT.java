package antrace.tuner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.Workshop;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** {@code tuner watch} as a process of its own, beside a running tuning or study, and seen in a real browser. */
@Timeout(300)
class WatchIT extends Workshop {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>";

    /** From the nth call on, a run waits while gate-n is there. */
    private static final String GATED = LOG + """
            for n in 30 70; do
              while [ -e gate-$n ] && [ $(wc -l < calls) -ge $n ]; do : > held-$n; sleep 0.05; done
            done
            [ $x = 99 ] && { echo '<img src=x>' >&2; exit 3; }
            """ + BOWL;

    private Process watch;

    @AfterEach
    void stop() throws IOException {
        if (watch != null) {
            watch.destroyForcibly();
        }
        Files.deleteIfExists(folder.resolve("gate-30"));
        Files.deleteIfExists(folder.resolve("gate-70"));
    }

    @Test
    void thePageFollowsATuningToItsEndAndKeepsTheReadersPlace() throws Exception {
        script("solver", GATED);
        write("gate-30", "");
        write("gate-70", "");
        Path scenario = scenario("", X, "name: '" + MARKUP + "'", "initial: [{x: 99}]");
        CompletableFuture<Tuner> race = CompletableFuture.supplyAsync(
                () -> race(scenario, "--workers", 1, "--set", "instances.test=[g, h, i, j, k]"));
        await(() -> Files.exists(folder.resolve("held-30")));

        try (Browser browser = new Browser(folder)) {
            browser.driver.get(startWatch().toString());
            assertThat(browser.text(".live"))
                    .matches("Running\\. Tuning: 29 of 100 runs \\(2\\d%\\), about .* left\\. Failed runs: \\d+\\.");
            assertThat(browser.text("h1")).isEqualTo(MARKUP);
            assertThat(browser.text("main")).contains("Best so far: configuration #", "<img src=x>");
            browser.driver.executeScript(
                    "window.neverReloaded = true; document.querySelector('details').open = true; scrollTo(0, 300)");

            Files.delete(folder.resolve("gate-30"));
            await(() -> live(browser).contains("69 of 100 runs"));
            assertThat(browser.driver.executeScript(
                            "return window.neverReloaded && document.querySelector('details').open && scrollY === 300"))
                    .isEqualTo(true);
            assertThat(browser.driver.executeScript("return document.querySelectorAll('#progress svg').length"))
                    .isEqualTo(1L);

            Files.delete(folder.resolve("gate-70"));
            race.get().output();
            await(() -> live(browser).startsWith("Finished"));
            assertThat(browser.text(".answer")).startsWith("The winner is better than the default");
            assertThat(browser.driver.findElements(By.tagName("img"))).isEmpty();
            assertThat(browser.driver.manage().logs().get(LogType.BROWSER).getAll())
                    .isEmpty();

            watch.destroy();
            await(() -> live(browser).contains("connection to tuner watch is lost"));
        }
    }

    @Test
    void anUpdateLeavesAllThatTheReaderHasDoneAndTheStatusGoesOn() throws Exception {
        script("solver", GATED);
        write("gate-70", "");
        Path scenario = scenario("", X);
        CompletableFuture<Tuner> race = CompletableFuture.supplyAsync(
                () -> race(scenario, "--workers", 1, "--set", "instances.test=[g, h, i, j, k]"));
        await(() -> Files.exists(folder.resolve("held-70")));

        try (Browser browser = new Browser(folder)) {
            browser.resize(1100);
            browser.driver.get(startWatch().toString());
            browser.driver.findElement(By.cssSelector(".listing button")).click();
            assertThat(browser.text(".listing button")).isEqualTo("Copied");
            browser.brush(0, 10, 50);
            browser.driver.findElements(By.cssSelector("#progress text")).stream()
                    .filter(text -> text.getText().equals("best so far"))
                    .forEach(text -> new Actions(browser.driver)
                            .moveToElement(text)
                            .click()
                            .perform());
            WebElement heading =
                    browser.driver.findElement(By.cssSelector("[data-name=configurations] th:nth-child(5) button"));
            heading.sendKeys(Keys.ENTER);
            heading.sendKeys(Keys.ENTER);
            int rows = browser.column("configurations", 4).size();
            String box = "document.querySelector('.scroll:has([data-name=configurations])')";
            browser.driver.executeScript(
                    "const box = " + box
                            + "; box.scrollIntoView(); box.scrollTop = 120; getSelection().selectAllChildren(box.nextElementSibling)");

            Files.delete(folder.resolve("gate-70"));
            race.get().output();
            await(() -> live(browser).startsWith("Finished"));

            assertThat(browser.column("configurations", 4).stream()
                            .map(Integer::valueOf)
                            .toList())
                    .hasSizeGreaterThan(rows)
                    .isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(browser.driver.executeScript("return " + box + ".scrollTop"))
                    .isEqualTo(120L);
            // A page scrolls by whole pixels, at the start and after each update.
            assertThat(((Number) browser.driver.executeScript("return " + box + ".getBoundingClientRect().top"))
                            .doubleValue())
                    .isCloseTo(0, within(3.0));
            assertThat(browser.driver.switchTo().activeElement()).isEqualTo(heading);
            assertThat((String) browser.driver.executeScript("return getSelection().toString()"))
                    .startsWith("Click a heading");
            assertThat(
                            browser.driver.executeScript(
                                    "return echarts.getInstanceByDom(document.getElementById('progress')).getOption().legend[0].selected['best so far']"))
                    .isEqualTo(false);
            assertThat(browser.unfaded(0)).isNotEmpty().allMatch(x -> x >= 9 && x <= 51);
            assertThat(browser.driver.manage().logs().get(LogType.BROWSER).getAll())
                    .isEmpty();

            // The updated page says what a page that is loaded afresh says.
            String updated = browser.text("main").replaceAll("(?s)Configurations.*Click a heading", "");
            List<String> charts = browser.charts();
            browser.driver.navigate().refresh();
            assertThat(browser.charts()).isEqualTo(charts);
            assertThat(browser.shown(".answer, h2, h3, pre, summary"))
                    .allMatch(text -> text.equals("Configurations") || updated.contains(text));
        }
    }

    @Test
    void theTimeLeftIncludesTheTest() throws Exception {
        script("solver", "sleep 0.05\n" + GATED);
        write("gate-70", "");
        Path scenario = scenario("", X, "test: {repetitions: 1000}");
        Thread race = new Thread(() -> race(scenario, "--workers", 1, "--set", "instances.test=[g, h, i, j, k]"));
        race.start();
        await(() -> Files.exists(folder.resolve("held-70")));

        try (Browser browser = new Browser(folder)) {
            browser.driver.get(startWatch().toString());
            // The 31 runs of training that are left take seconds, but 10,000 test runs cannot take under eight minutes.
            Matcher left = Pattern.compile("69 of 100 runs.*, about ([\\d.]+) (min|h) left\\.")
                    .matcher(live(browser));
            assertThat(left.find()).as(live(browser)).isTrue();
            assertThat(Double.parseDouble(left.group(1)) * (left.group(2).equals("h") ? 60 : 1))
                    .isGreaterThan(8);
        } finally {
            race.interrupt();
            race.join();
        }
    }

    @Test
    void thePageOfAStudyShowsItsTuningsAndThenItsResult() throws Exception {
        script("solver", GATED);
        write("gate-70", "");
        Path study = write("study.yaml", """
                budget: {runs: 60}
                repetitions: {tunings: 2, runs: 1}
                arms:
                  fixed: {target: {command: [./solver, --seed, '{seed}', '{instance}', '{parameters}']}, parameters: {%s}}
                  tuned: {target: {command: [./solver, --seed, '{seed}', '{instance}', '{parameters}']}, parameters: {%<s}, tune: race}
                instances: {train: [a, b, c], test: [g, h, i, j, k]}
                """.formatted(X));
        CompletableFuture<Tuner> running = CompletableFuture.supplyAsync(
                () -> Tuner.call("study", study, "--out", out(), "--quiet", "--workers", 1));
        await(() -> Files.exists(folder.resolve("held-70")) || running.isDone());

        try (Browser browser = new Browser(folder)) {
            browser.driver.get(startWatch().toString());
            assertThat(browser.text(".live"))
                    .containsPattern("Running\\. Tuning: \\d+ of 120 runs.* left before the test");
            assertThat(browser.column("tunings", 1)).containsExactly("1", "2");

            Files.delete(folder.resolve("gate-70"));
            running.get().output();
            await(() -> live(browser).startsWith("Finished"));
            assertThat(browser.charts()).anyMatch(id -> id.endsWith("boxes"));
        }
    }

    @Test
    void onlyTheReportIsServedAndOnlyUnderALoopbackNameAndNothingChanges() throws Exception {
        script("solver", LOG + BOWL);
        race(scenario("", X)).output();
        Map<Path, String> before = contents();
        URI address = startWatch();

        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        for (String host : List.of(address.getAuthority(), "localhost:8000", "LOCALHOST", "[::1]:9")) {
            assertThat(request(address, "GET " + address.getPath(), "Host: " + host))
                    .startsWith("HTTP/1.1 200")
                    .contains("Winner: configuration");
        }
        for (String host : List.of(
                "Host: example.org",
                "Host: localhost.example.org",
                "Host: 127.0.0.1.example.org:80",
                "Accept: */*",
                "Host: localhost\r\nHost: example.org")) {
            assertThat(request(address, "GET " + address.getPath(), host))
                    .startsWith("HTTP/1.1 403")
                    .doesNotContain("Winner");
        }
        for (String path : List.of(
                "/",
                "/" + UUID.randomUUID() + "/",
                address.getPath() + "tuning.db",
                "/tuning.db",
                "/runs.csv",
                "/../scenario.yaml",
                "/%2e%2e/solver")) {
            assertThat(request(address, "GET " + path, "Host: localhost")).startsWith("HTTP/1.1 404");
        }
        assertThat(request(address, "POST " + address.getPath(), "Host: localhost"))
                .startsWith("HTTP/1.1 405");
        assertThat(contents()).isEqualTo(before);
        assertThat(Tuner.call("watch", out(), "--port", address.getPort()).err())
                .contains("Choose another --port");
    }

    @Test
    void aFolderWithoutATuningIsRefused() {
        assertThat(Tuner.call("watch", out()).refusal()).contains("no tuning is stored here");
    }

    private URI startWatch() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Needs.ROOT.resolve("bin/tuner").toString(), "watch", out().toString())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        watch = builder.start();
        String line = watch.inputReader(StandardCharsets.UTF_8)
                .lines()
                .filter(own -> !own.contains("building"))
                .findFirst()
                .orElseThrow();
        assertThat(line).contains(" at http://");
        return URI.create(line.replaceAll(".* at (\\S+).*", "$1"));
    }

    /** Reads the line in one step, since an update may replace its element at any time. */
    private static String live(Browser browser) {
        return (String) browser.driver.executeScript("return document.querySelector('.live').textContent");
    }

    private static String request(URI server, String line, String headers) throws IOException {
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private Map<Path, String> contents() throws IOException {
        try (Stream<Path> files = Files.list(out())) {
            return files.collect(Collectors.toMap(
                    file -> file,
                    file -> file.toFile().length() + " " + file.toFile().lastModified()));
        }
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(50);
        }
    }
}
