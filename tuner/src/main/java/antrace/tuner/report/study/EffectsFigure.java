package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.study.Effect;
import antrace.tuner.analysis.study.Finding;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.report.ReportFormat;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The figure of one comparison's planned effects, with a row for each, under their algorithms if there are several. */
final class EffectsFigure {

    private final List<String> rows = new ArrayList<>();
    private final Layer headings = Layer.headings(Colours.INK);
    private final Layer margins = Layer.bars(Colours.PALE).named("Within the margin");
    private final Map<Finding, Layer> intervals = new EnumMap<>(Finding.class);
    private final Map<Finding, Layer> estimates = new EnumMap<>(Finding.class);

    /** An interval from very few tunings can be huge. It is cut off here, so that it does not shrink all others. */
    private final double extent;

    private EffectsFigure(List<EffectCase> cases) {
        this.extent = 3
                * cases.stream()
                        .flatMapToDouble(one -> DoubleStream.concat(
                                DoubleStream.of(Math.abs(one.effect().gain())), one.effect().plan().margin().stream()))
                        .filter(size -> size > 0)
                        .max()
                        .orElse(1);
    }

    /** Empty without cases. */
    static Optional<Figure> of(List<EffectCase> cases, String id, String subject) {
        return cases.isEmpty() ? Optional.empty() : Optional.of(new EffectsFigure(cases).figure(cases, id, subject));
    }

    private Figure figure(List<EffectCase> cases, String id, String subject) {
        Map<String, List<EffectCase>> byAlgorithm = Lists.groups(cases, EffectCase::algorithm);
        byAlgorithm.forEach((algorithm, own) -> {
            if (byAlgorithm.size() > 1) {
                headings.add(algorithm, rows.size());
                rows.add("");
            }
            own.forEach(this::add);
        });
        Layer zero = Layer.segments(Colours.GREY).add(0, -0.5, 0, rows.size() - 0.5);
        boolean hasMargins =
                cases.stream().anyMatch(one -> one.effect().plan().margin().isPresent());
        return new Figure(
                id,
                "What tuning and adaptation gain: " + subject,
                "Right of zero, what a row names is a gain, and left of zero a loss. The lines are intervals that hold together with "
                        + ReportFormat.level(cases.get(0).comparison().design().confidence()) + " confidence.",
                Figure.heightOf(rows.size()),
                Axis.linear("Gain in points of gap"),
                Axis.categories("Effect", rows),
                Lists.concat(
                        hasMargins ? List.of(margins) : List.of(),
                        List.of(zero, headings),
                        intervals.values(),
                        estimates.values()));
    }

    private void add(EffectCase one) {
        Effect effect = one.effect();
        int row = rows.size();
        rows.add(title(effect.kind()));
        effect.plan().margin().ifPresent(margin -> margins.add(row, -margin, margin));
        effect.gainInterval()
                .ifPresent(interval -> intervals
                        .computeIfAbsent(
                                one.finding(),
                                finding -> Layer.segments(colour(finding)).size(2))
                        .add(Math.max(-extent, interval.low()), row, Math.min(extent, interval.high()), row));
        String tip = effect.arm().name() + " against " + effect.baseline().name() + ": "
                + ReportFormat.gap(effect.gain()) + " points (" + ReportFormat.interval(effect.gainInterval()) + "), "
                + one.finding().label(effect.kind()) + (one.remedy().isEmpty() ? "" : "; " + one.remedy());
        estimates.computeIfAbsent(one.finding(), EffectsFigure::points).add(tip, effect.gain(), row);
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
