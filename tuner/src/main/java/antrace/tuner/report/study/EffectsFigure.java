package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.Effect;
import antrace.tuner.analysis.study.Finding;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.report.ReportFormat;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The figure of all planned effects. It has a panel for each kind of effect, and a row for each algorithm on each test
 * set. The panels lie side by side on one x axis, on which each is one unit wide.
 */
final class EffectsFigure {
    private static final int ROW_PIXELS = 16;
    private static final int TITLE_ROWS = 3;
    private static final int MOST_TICKS_ON_A_SIDE = 2;

    // The share of a panel's width that lies on each side of its zero. The rest separates the panels.
    private static final double HALF_PANEL = 0.45;

    private final List<EffectCase> cases;
    private final List<PlannedEffect.Kind> panels;

    /** The scale is linear up to about this many points, and logarithmic beyond, so that small and large effects both show. */
    private final double linearUpTo;

    private final double extent;
    private final List<String> rows = new ArrayList<>(Collections.nCopies(TITLE_ROWS, ""));
    private final Layer headings = Layer.labels(Colours.INK, "left");
    private final Layer margins = Layer.bars(Colours.PALE).named("Within the margin");
    private final Layer zeros = Layer.segments(Colours.GREY);
    private final Map<Finding, Layer> intervals = new EnumMap<>(Finding.class);
    private final Map<Finding, Layer> estimates = new EnumMap<>(Finding.class);

    private EffectsFigure(List<EffectCase> cases) {
        this.cases = cases;
        this.panels = cases.stream()
                .map(one -> one.effect().kind())
                .distinct()
                .sorted()
                .toList();
        double[] allMargins = cases.stream()
                .flatMapToDouble(one -> one.effect().plan().margin().stream())
                .toArray();
        // An interval from very few tunings can be huge. It is cut off, so that it does not shrink all others.
        double largest = DoubleStream.concat(
                        Arrays.stream(allMargins),
                        cases.stream().mapToDouble(one -> Math.abs(one.effect().gain())))
                .max()
                .orElse(0);
        this.extent = largest > 0 ? 2 * largest : 1;
        this.linearUpTo = Arrays.stream(allMargins).min().orElse(extent / 20);
    }

    static Figure of(List<EffectCase> cases) {
        return new EffectsFigure(cases).figure();
    }

    private Figure figure() {
        Layer titles = Layer.labels(Colours.INK, "center");
        Map<Double, String> ticks = new TreeMap<>();
        for (int panel = 0; panel < panels.size(); panel++) {
            titles.add(title(panels.get(panel)), panel - HALF_PANEL, (TITLE_ROWS - 1) / 2.0, panel + HALF_PANEL);
            for (double tick : ticks()) {
                ticks.put(x(panel, tick), Numbers.format(tick));
            }
        }
        Lists.groups(cases, EffectCase::comparison).forEach(this::addTestSet);
        double confidence = cases.get(0).comparison().design().confidence();
        boolean hasMargins =
                cases.stream().anyMatch(one -> one.effect().plan().margin().isPresent());
        List<Layer> frame = hasMargins ? List.of(margins, zeros, titles, headings) : List.of(zeros, titles, headings);
        return new Figure(
                "effects",
                "What tuning and adaptation gain",
                "Right of zero, what a column's title names is a gain, and left of zero a loss. A line is an interval; those of a test set hold together with "
                        + ReportFormat.level(confidence) + " confidence. The scale is logarithmic away from zero.",
                70 + ROW_PIXELS * rows.size(),
                Axis.marked("Gain in points of gap", ticks).between(-0.5, panels.size() - 0.5),
                Axis.categories("Algorithm", rows),
                Lists.concat(frame, intervals.values(), estimates.values()));
    }

    private void addTestSet(ArmComparison comparison, List<EffectCase> own) {
        headings.add(comparison.title(), -0.5, rows.size(), panels.size() - 0.5);
        rows.add("");
        List<String> algorithms =
                own.stream().map(EffectCase::algorithm).distinct().toList();
        for (int panel = 0; panel < panels.size(); panel++) {
            zeros.add(panel, rows.size() - 0.5, panel, rows.size() + algorithms.size() - 0.5);
        }
        own.forEach(one -> add(one, rows.size() + algorithms.indexOf(one.algorithm())));
        rows.addAll(algorithms);
    }

    private void add(EffectCase one, int row) {
        Effect effect = one.effect();
        int panel = panels.indexOf(effect.kind());
        effect.plan().margin().ifPresent(margin -> margins.add(row, x(panel, -margin), x(panel, margin)));
        effect.gainInterval()
                .ifPresent(interval -> intervals
                        .computeIfAbsent(
                                one.finding(),
                                finding -> Layer.segments(colour(finding)).size(2))
                        .add(x(panel, interval.low()), row, x(panel, interval.high()), row));
        String tip = effect.arm().name() + " against " + effect.baseline().name() + " on "
                + one.comparison().title() + ": " + ReportFormat.gap(effect.gain()) + " points ("
                + ReportFormat.interval(effect.gainInterval()) + "), "
                + one.finding().label(effect.kind()) + (one.remedy().isEmpty() ? "" : "; " + one.remedy());
        estimates.computeIfAbsent(one.finding(), EffectsFigure::points).add(tip, x(panel, effect.gain()), row);
    }

    /** Zero, and the largest powers of ten on each side that lie clear of it. */
    private List<Double> ticks() {
        List<Double> ticks = new ArrayList<>(List.of(0.0));
        int top = (int) Math.floor(Math.log10(extent));
        for (int power = top; power > top - MOST_TICKS_ON_A_SIDE; power--) {
            double tick = BigDecimal.ONE.scaleByPowerOfTen(power).doubleValue();
            if (x(0, tick) > HALF_PANEL / 3) {
                ticks.addAll(List.of(-tick, tick));
            }
        }
        return ticks;
    }

    private double x(int panel, double gain) {
        double shown = Math.max(-extent, Math.min(extent, gain));
        return panel + HALF_PANEL * FastMath.asinh(shown / linearUpTo) / FastMath.asinh(extent / linearUpTo);
    }

    private static String title(PlannedEffect.Kind kind) {
        return switch (kind) {
            case TUNING -> "Tuning";
            case ADAPTATION -> "Adapting, without tuning";
            case ADAPTATION_AFTER_TUNING -> "Adapting, after tuning";
            case OFFLINE_AGAINST_ONLINE -> "Tuning in place of adapting";
            case ROBUSTNESS -> "Adapting, from poor settings";
            case PORTFOLIO -> "A portfolio";
        };
    }

    private static Layer points(Finding finding) {
        Layer points = Layer.points(colour(finding)).size(8);
        return switch (finding) {
            case HELPS -> points.named("Better").marker("circle");
            case HARMS -> points.named("Worse").marker("triangle");
            case EQUAL -> points.named("No difference that matters").marker("rect");
            case UNDECIDED -> points.named("Undecided").marker("emptyCircle");
        };
    }

    private static String colour(Finding finding) {
        return switch (finding) {
            case HELPS -> Colours.BLUE;
            case HARMS -> Colours.VERMILION;
            case EQUAL -> Colours.GREEN;
            case UNDECIDED -> Colours.GREY;
        };
    }
}
