package antrace.tuner.page;

import antrace.core.collect.Lists;
import antrace.tuner.output.Json;
import java.util.List;

/**
 * A chart, as data. figures.js draws it with ECharts, both in the browser and for {@code --figures}.
 *
 * @param id the name of the figure's exported file
 * @param caption a line on how to read the figure
 * @param height in pixels, without the legend
 * @param axes x and y, or the rows of parallel coordinates
 */
public record Figure(
        String id, String title, String caption, int height, List<Axis> axes, boolean isParallel, List<Layer> layers)
        implements Block {
    public static final int DEFAULT_HEIGHT = 320;
    public static final int SMALL_HEIGHT = 190;

    private static final int PARALLEL_AXIS_HEIGHT = 52;

    public Figure(String id, String title, String caption, int height, Axis x, Axis y, List<Layer> layers) {
        this(id, title, caption, height, List.of(x, y), false, layers);
    }

    /** Parallel coordinates, with the axes from the top down. Those of numbers need bounds. */
    public static Figure parallel(String id, String title, String caption, List<Axis> axes, List<Layer> layers) {
        return new Figure(id, title, caption, PARALLEL_AXIS_HEIGHT * axes.size(), axes, true, layers);
    }

    /** The height of a figure that has a row for each category. */
    public static int heightOf(int rows) {
        return 70 + 26 * rows;
    }

    public String json() {
        List<Json> own = Lists.map(axes, Axis::json);
        Json json = isParallel
                ? new Json().put("rows", own)
                : new Json().put("x", own.get(0)).put("y", own.get(1));
        return Json.line(json.put("id", id)
                .put("title", title)
                .put("caption", caption)
                .put("height", height)
                .put("layers", layers.stream().map(Layer::json).toList()));
    }
}
