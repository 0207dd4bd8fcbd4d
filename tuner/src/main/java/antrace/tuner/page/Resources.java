package antrace.tuner.page;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads text files from the jar, such as the scripts and styles that each page embeds. */
public final class Resources {
    private static final Map<String, String> OF_PAGES = new ConcurrentHashMap<>();

    private Resources() {}

    /** The source of ECharts and of figures.js, which turns a figure into ECharts options. */
    static String charts() {
        return text("/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js") + "\n" + text("figures.js");
    }

    static String text(String name) {
        return OF_PAGES.computeIfAbsent(name, unused -> text(Resources.class, name));
    }

    public static String text(Class<?> beside, String name) {
        try (InputStream in = requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
