package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.statistics.Differences;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Formats numbers and lists for the reports. */
public final class ReportFormat {
    private ReportFormat() {}

    /** Formats a gap in percent or percentage points, with enough decimals to show a small value. */
    public static String gap(double value) {
        return Numbers.fixed(value, value == 0 || Math.abs(value) >= 0.1 ? 2 : 3);
    }

    public static String p(double value) {
        return value < 0.001 ? "<0.001" : Numbers.fixed(value, 3);
    }

    public static String p(OptionalDouble value) {
        return value.isPresent() ? p(value.getAsDouble()) : "";
    }

    public static String interval(Optional<Differences.Interval> interval) {
        return interval.map(i -> gap(i.low()) + " to " + gap(i.high())).orElse("");
    }

    public static String level(double confidence) {
        return Numbers.format(100 * confidence, 6) + "%";
    }

    public static String seconds(double value) {
        return Math.abs(value) < 1 ? Numbers.format(1000 * value, 2) + " ms" : Numbers.format(value, 2) + " s";
    }

    /** A time to wait, in round figures. */
    public static String duration(double seconds) {
        if (seconds < 100) {
            return (long) Math.ceil(seconds) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : Numbers.fixed(seconds / 3600, 1) + " h";
    }

    /** An evenly spaced sample of at most {@code most} items, which includes the first and the last. */
    public static <T> List<T> evenSample(List<T> items, int most) {
        return items.size() <= most
                ? items
                : Lists.generate(most, i -> items.get((int) ((long) i * (items.size() - 1) / (most - 1))));
    }

    /** Joins the items as in "a, b and c". */
    public static String list(List<String> items) {
        return items.size() < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.get(items.size() - 1);
    }
}
