package antrace.tuner.page;

import antrace.core.text.Numbers;
import antrace.tuner.output.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * A figure's marks of one kind and colour. A named layer appears in the legend, and layers of the same name share one
 * entry.
 */
public final class Layer {
    private final Json json;
    private final List<List<Double>> data = new ArrayList<>();
    private final List<String> tips = new ArrayList<>();

    private Layer(String kind, String colour) {
        this.json = new Json().put("kind", kind).put("colour", colour).put("data", data);
    }

    /** A line through points (x, y). */
    public static Layer line(String colour) {
        return new Layer("line", colour);
    }

    /** A thin dashed line to read other marks against. */
    public static Layer guide(double x1, double y1, double x2, double y2) {
        return line(Colours.GREY).size(1).dashed(true).add(x1, y1).add(x2, y2);
    }

    /** A step line, which stays level from each point (x, y) to the next. */
    public static Layer steps(String colour) {
        return new Layer("steps", colour);
    }

    /** A dot at each point (x, y). */
    public static Layer points(String colour) {
        return new Layer("points", colour);
    }

    /** A shaded band through the triples (x, low, high). */
    public static Layer band(String colour) {
        return new Layer("band", colour);
    }

    /** Line segments, each given as (x1, y1, x2, y2). */
    public static Layer segments(String colour) {
        return new Layer("segments", colour);
    }

    /** Horizontal box plots, each given as (row, lowest, lower quartile, median, upper quartile, highest). */
    public static Layer boxes(String colour) {
        return new Layer("boxes", colour);
    }

    /** Horizontal bars, each given as (row, from, to). */
    public static Layer bars(String colour) {
        return new Layer("bars", colour);
    }

    /**
     * Heat map cells, each given as (column, row, shade). A shade ranges from -1 to 1, and a negative one uses the
     * colour {@code below}. The first line of a cell's tooltip is also its label.
     */
    public static Layer cells(String colour, String below) {
        Layer layer = new Layer("cells", colour);
        layer.json.put("below", below);
        return layer;
    }

    /** Lines for {@linkplain Figure#parallel parallel coordinates}, each given as a value for every axis. A line skips an axis whose value is NaN. */
    public static Layer polylines(String colour) {
        return new Layer("polylines", colour);
    }

    /** Bold text in the place of a category's label, each given as (row) with the text as its tooltip. */
    public static Layer headings(String colour) {
        return new Layer("headings", colour);
    }

    public Layer named(String name) {
        json.put("name", name);
        return this;
    }

    public Layer dashed(boolean dashed) {
        json.put("dashed", dashed);
        return this;
    }

    /** Sets the width of a line or the size of a point. */
    public Layer size(double pixels) {
        json.put("size", pixels);
        return this;
    }

    public Layer faint() {
        json.put("faint", true);
        return this;
    }

    /** Sets the marker to one of ECharts's symbols. On a line, the marker is drawn at the data points. */
    public Layer marker(String symbol) {
        json.put("marker", symbol);
        return this;
    }

    public Layer add(double... values) {
        data.add(Arrays.stream(values)
                .map(value -> Double.isFinite(value)
                        ? new BigDecimal(value).round(MathContext.DECIMAL32).doubleValue()
                        : Double.NaN)
                .boxed()
                .toList());
        return this;
    }

    /** Adds a mark with a tooltip. */
    public Layer add(String tip, double... values) {
        tips.add(tip);
        json.put("tips", tips);
        return add(values);
    }

    /** Adds a box plot. The quartiles are computed as R does by default, and the whiskers reach the extremes. */
    public Layer addBox(String name, int row, double[] values) {
        Percentile quantile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        double median = quantile.evaluate(values, 50);
        return add(
                name + ": median " + Numbers.format(median, 4),
                row,
                StatUtils.min(values),
                quantile.evaluate(values, 25),
                median,
                quantile.evaluate(values, 75),
                StatUtils.max(values));
    }

    Json json() {
        return json;
    }
}
