package antrace.tuner.page;

import antrace.tuner.output.Json;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis of a figure. On a categorical axis, the values 0, 1, ... stand for the categories. */
public record Axis(Json json) {
    public static Axis linear(String name) {
        return new Axis(new Json().put("name", name).put("type", "value"));
    }

    /**
     * A logarithmic axis if all the values are positive and span more than a factor of 5, and otherwise a linear one.
     */
    public static Axis wide(String name, DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return (range.getMin() > 0 && range.getMax() > 5 * range.getMin())
                ? log(name).between(range.getMin() / 1.1, range.getMax() * 1.1)
                : linear(name);
    }

    public static Axis log(String name) {
        return new Axis(new Json().put("name", name).put("type", "log"));
    }

    /** A categorical axis. As a y axis, it lists the categories from the top down. */
    public static Axis categories(String name, List<String> labels) {
        return new Axis(new Json().put("name", name).put("type", "category").put("labels", labels));
    }

    public Axis between(double low, double high) {
        return new Axis(json.put("min", low).put("max", high));
    }

    public Axis fromZero() {
        return new Axis(json.put("zero", true));
    }

    /** Makes a unit on this x axis as long as a unit on the y axis. Both axes need bounds from {@link #between}. */
    public Axis toScale() {
        return new Axis(json.put("scaled", true));
    }

    public Axis whole() {
        return new Axis(json.put("whole", true));
    }
}
