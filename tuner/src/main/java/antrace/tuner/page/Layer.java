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

/** Marks of one kind and colour. A layer with a name is in the legend, where those of one name go together. */
public final class Layer {
    private final Json json;
    private final List<List<Double>> data = new ArrayList<>();
    private final List<String> tips = new ArrayList<>();

    private Layer(String kind, String colour) {
        this.json = new Json().put("kind", kind).put("colour", colour).put("data", data);
    }

    /** Through points (x, y). */
    public static Layer line(String colour) {
        return new Layer("line", colour);
    }

    /** Level from each point (x, y) to the next. */
    public static Layer steps(String colour) {
        return new Layer("steps", colour);
    }

    /** At (x, y). */
    public static Layer points(String colour) {
        return new Layer("points", colour);
    }

    /** Through (x, low, high). */
    public static Layer band(String colour) {
        return new Layer("band", colour);
    }

    /** From (x, y) to (x, y). */
    public static Layer segments(String colour) {
        return new Layer("segments", colour);
    }

    /** Lying, each as (row, lowest, lower quartile, median, upper quartile, highest). */
    public static Layer boxes(String colour) {
        return new Layer("boxes", colour);
    }

    /** Lying, each as (row, from, to). */
    public static Layer bars(String colour) {
        return new Layer("bars", colour);
    }

    /** Each as (column, row, shade). A shade goes from -1 to 1, and takes the second colour below 0. A tip's first line is its label. */
    public static Layer cells(String colour, String below) {
        Layer layer = new Layer("cells", colour);
        layer.json.put("below", below);
        return layer;
    }

    /** Each a line with an x in every row; NaN leaves a row out. */
    public static Layer threads(String colour) {
        return new Layer("threads", colour);
    }

    public Layer named(String name) {
        json.put("name", name);
        return this;
    }

    public Layer dashed(boolean dashed) {
        json.put("dashed", dashed);
        return this;
    }

    /** Of a line or a point, in pixels. */
    public Layer size(double pixels) {
        json.put("size", pixels);
        return this;
    }

    public Layer faint() {
        json.put("faint", true);
        return this;
    }

    /** One of ECharts's symbols. On a line it marks the points. */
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

    /** With what the reader sees on pointing at it. */
    public Layer add(String tip, double... values) {
        tips.add(tip);
        json.put("tips", tips);
        return add(values);
    }

    /** The quartiles are R's, and the whiskers reach the extremes. */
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
