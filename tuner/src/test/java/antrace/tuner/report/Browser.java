package antrace.tuner.report;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import antrace.tuner.Tuner;
import antrace.tuner.output.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, looking at one report at a time. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;
    private final Path downloads;

    Browser(Path downloads) {
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Needs.program("chromedriver").toFile())
                .build();
        ChromeOptions options = new ChromeOptions()
                .setBinary(Needs.program("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-sync",
                        "--disable-background-networking",
                        "--disable-component-update");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        this.downloads = downloads;
        this.driver = new ChromeDriver(service, options);
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    }

    /** Loads it at a phone's width and at a desktop's, and checks all that every report promises. */
    void open(Path report) {
        for (int width : List.of(360, 1100)) {
            resize(width);
            driver.get(report.toUri().toString());
            assertThat(driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .as("fits " + width)
                    .isEqualTo(true);
        }
        assertLabelled();
        assertThat(charts()).isNotEmpty().doesNotHaveDuplicates();
        assertThat(text("main > :nth-child(2).answer")).isNotBlank();
        assertThat(text("main")).contains("Provenance", Version.current());
        assertQuiet();
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    void assertLabelled() {
        assertThat(strings("""
[...document.querySelectorAll('.chart')].filter(chart => chart.clientWidth > 0).filter(chart => {
  const figure = JSON.parse(chart.dataset.figure), texts = [...chart.querySelectorAll('text')].map(t => t.textContent);
  return (figure.rows ?? [figure.x, figure.y]).some(axis => !texts.some(text => text.startsWith(axis.name.slice(0, figure.rows ? 5 : undefined))))
    || chart.innerHTML.includes('NaN') || !chart.closest('.gallery') && !figure.caption }).map(chart => chart.id)""")).as("charts without labelled axes or a caption").isEmpty();
    }

    /** The texts of the elements that the reader can see. */
    List<String> shown(String selector) {
        return strings("[...document.querySelectorAll(\"" + selector
                + "\")].filter(one => one.checkVisibility()).map(one => one.textContent)");
    }

    /** Picks an option as a user does. */
    void pick(String menu, String option) {
        driver.findElement(By.cssSelector("select[name='" + menu + "'] option[value='" + option + "']"))
                .click();
    }

    /** Whether an element lies wholly in the first screen of the page. */
    boolean isInFirstScreen(String selector) {
        return (Boolean) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].find(one => one.checkVisibility()).getBoundingClientRect().bottom + scrollY < innerHeight",
                selector);
    }

    /** Drags the mouse along an axis of the parallel coordinates, from one value to another. */
    void brush(int axis, double from, double to) {
        List<?> ends = (List<?>) driver.executeScript("""
const [axis, ...values] = arguments, element = document.getElementById('parallel');
element.scrollIntoView();
const box = element.getBoundingClientRect(), plane = echarts.getInstanceByDom(element).getModel().getComponent('parallel').coordinateSystem;
return values.map(value => plane.dataToPoint(value, plane.dimensions[axis])).flatMap(([x, y]) => [Math.round(box.left + x), Math.round(box.top + y)])""", axis, from, to);
        int[] at = ends.stream().mapToInt(one -> ((Number) one).intValue()).toArray();
        new Actions(driver)
                .moveToLocation(at[0], at[1])
                .clickAndHold()
                .moveToLocation((at[0] + at[2]) / 2, at[3])
                .moveToLocation(at[2], at[3])
                .release()
                .perform();
    }

    /** The values on an axis of the parallel coordinates, of the lines that no brush has faded. */
    List<Double> unfaded(int axis) {
        return strings(
                        "echarts.getInstanceByDom(document.getElementById('parallel')).getModel().getSeries().flatMap(series =>"
                                + " series.option.data.filter((row, i) => series.getData().getItemVisual(i, 'style').opacity > 0.1).map(row => row["
                                + axis + "]))")
                .stream()
                .map(Double::valueOf)
                .toList();
    }

    /** No request, no message on the console, and no element that came from a name. */
    void assertQuiet() {
        assertThat(driver.findElements(By.tagName("img"))).isEmpty();
        assertThat(driver.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    /** Those that the reader can see. */
    List<String> charts() {
        return strings(
                "[...document.querySelectorAll('.chart')].filter(chart => chart.checkVisibility()).map(chart => chart.id)");
    }

    String text(String selector) {
        return driver.findElement(By.cssSelector(selector)).getDomProperty("textContent");
    }

    /** The rows that ECharts holds for a layer, with a logarithmic axis undone. The axes say which each value is on. */
    double[][] drawn(String chart, int layer, String axes) throws IOException {
        return Tuner.JSON.readValue(
                (String) driver.executeScript(
                        "const [id, layer, axes] = arguments, chart = document.getElementById(id), figure = JSON.parse(chart.dataset.figure);"
                                + "return JSON.stringify(echarts.getInstanceByDom(chart).getOption().series[layer].data"
                                + ".map(row => row.map((value, i) => figure[axes[i]]?.type === 'log' ? 10 ** value : value)))",
                        chart,
                        layer,
                        axes),
                double[][].class);
    }

    /** What pointing at a layer's first mark shows. */
    String tip(String chart, int layer) {
        return (String) driver.executeScript(
                "const chart = document.getElementById(arguments[0]);"
                        + "echarts.getInstanceByDom(chart).dispatchAction({type: 'showTip', seriesIndex: arguments[1], dataIndex: 0});"
                        + "return chart.querySelector('.tip').textContent",
                chart,
                layer);
    }

    List<String> column(String table, int index) {
        return strings("[...document.querySelectorAll('[data-name=\"" + table + "\"] tbody tr')].map(row => row.cells["
                + index + "].textContent)");
    }

    void click(String selector) {
        driver.executeScript("document.querySelector(arguments[0]).click()", selector);
    }

    /** Clicks, and waits for the file. */
    Path download(String selector, String name) throws InterruptedException {
        click(selector);
        while (!Files.exists(downloads.resolve(name))
                || downloads.resolve(name).toFile().length() == 0) {
            Thread.sleep(20);
        }
        return downloads.resolve(name);
    }

    @Override
    public void close() {
        driver.quit();
    }

    private List<String> strings(String expression) {
        return ((List<?>) driver.executeScript("return " + expression))
                .stream().map(String::valueOf).toList();
    }
}
