package antrace.tuner.page;

import antrace.tuner.output.Json;
import java.util.List;

/**
 * A chart, as data. figures.js draws it with ECharts, both in the browser and for {@code --figures}.
 *
 * @param id the name of the figure's exported file
 * @param caption a line on how to read the figure
 * @param height in pixels, without the legend
 */
public record Figure(String id, String title, String caption, int height, Axis x, Axis y, List<Layer> layers)
        implements Block {
    public static final int DEFAULT_HEIGHT = 320;
    public static final int SMALL_HEIGHT = 190;

    /** The height of a figure that has a row for each category. */
    public static int heightOf(int rows) {
        return 70 + 26 * rows;
    }

    public String json() {
        return Json.line(new Json()
                .put("id", id)
                .put("title", title)
                .put("caption", caption)
                .put("height", height)
                .put("x", x.json())
                .put("y", y.json())
                .put("layers", layers.stream().map(Layer::json).toList()));
    }
}
