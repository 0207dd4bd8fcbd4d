package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.analysis.study.AnytimeGap;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.analysis.study.ArmSample;
import antrace.tuner.analysis.study.FriedmanRanking;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.InstanceSet.Dynamics;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.spec.Timing;
import antrace.tuner.statistics.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The figures of one comparison, or of some of its arms.
 *
 * @param arms with the lowest mean gap first
 * @param subject what the titles call these arms
 * @param names the names of all the study's arms; an arm's position in this list determines its colour
 */
record ComparisonFigures(
        ArmComparison comparison, List<ArmResults> arms, String subject, List<String> names, String prefix) {

    // More lines cannot be told apart.
    private static final int MOST_LINES = 8;

    /** The ranks and the heat map are those of the whole comparison, so only it gets them. */
    List<Figure> all() {
        boolean isWhole = arms.size() == comparison.arms().size();
        return Stream.of(
                        Optional.of(boxes()),
                        isWhole ? Optional.of(ranks()) : Optional.<Figure>empty(),
                        crossover(),
                        anytime(),
                        heatMap().filter(unused -> isWhole))
                .flatMap(Optional::stream)
                .toList();
    }

    private Figure boxes() {
        List<Layer> layers = new ArrayList<>();
        for (int row = 0; row < arms.size(); row++) {
            ArmResults arm = arms.get(row);
            layers.add(
                    Layer.boxes(colour(arm)).addBox(arm.name(), row, arm.end().byInstance()));
            Layer tunings = Layer.points(Colours.INK).size(5).marker("diamond");
            double[] means = arm.end().byTuning();
            for (int i = 0; i < means.length; i++) {
                tunings.add(
                        arm.name() + (arm.arm().isTuned() ? ", tuning " + (i + 1) : "") + ": mean "
                                + ReportFormat.gap(means[i]) + "%",
                        means[i],
                        row);
            }
            layers.add(tunings);
        }
        return figure(
                "boxes",
                "Gaps",
                "Further left is better. A box spans the middle half of the instances and its whiskers span all of them. A diamond is the mean; a tuned arm has one for each tuning.",
                Figure.heightOf(arms.size()),
                Axis.wide(
                        gapName(),
                        arms.stream()
                                .flatMapToDouble(arm -> Arrays.stream(arm.end().byInstance()))),
                Axis.categories("Arm", Lists.map(arms, ArmResults::name)),
                layers);
    }

    /**
     * Demšar's critical-difference diagram. Its bars come from the pairwise verdicts, as Benavoli, Corani and Mangili
     * advise.
     */
    private Figure ranks() {
        FriedmanRanking ranking = comparison.ranking();
        ToDoubleFunction<ArmResults> rank =
                arm -> ranking.meanRanks().get(comparison.arms().indexOf(arm));
        List<ArmResults> order = comparison.arms().stream()
                .sorted(Comparator.comparingDouble(rank))
                .toList();
        List<List<ArmResults>> cliques = cliques(order);
        int bars = (cliques.size() + 1) / 2;
        double floor = order.size() + bars + 0.5;
        List<Layer> layers = new ArrayList<>();
        for (int row = 0; row < order.size(); row++) {
            ArmResults arm = order.get(row);
            double x = rank.applyAsDouble(arm);
            layers.add(Layer.segments(colour(arm)).size(1.5).add(1, row, x, row).add(x, row, x, floor));
            layers.add(Layer.points(colour(arm))
                    .marker(marker(arm))
                    .size(9)
                    .add(arm.name() + ": mean rank " + Numbers.fixed(x, 2), x, row));
        }
        Layer joined = Layer.segments(Colours.INK).size(4);
        for (int i = 0; i < cliques.size(); i++) {
            List<ArmResults> clique = cliques.get(i);
            double y = order.size() - 0.25 + i / 2.0;
            joined.add(
                    "Cannot be told apart: " + ReportFormat.list(Lists.map(clique, ArmResults::name)),
                    rank.applyAsDouble(clique.get(0)) - 0.05,
                    y,
                    rank.applyAsDouble(clique.get(clique.size() - 1)) + 0.05,
                    y);
        }
        double reach = Math.min(order.size(), 1 + ranking.criticalDifference());
        layers.add(joined);
        String critical = Numbers.fixed(ranking.criticalDifference(), 2);
        Layer ruler = Layer.segments(Colours.GREY).size(4);
        layers.add(ruler.add("Critical difference: " + critical, 1, floor - 0.5, reach, floor - 0.5));
        List<String> rows = Lists.concat(
                Lists.map(order, ArmResults::name), Collections.nCopies(bars, ""), List.of("CD " + critical));
        return figure(
                "critical-difference",
                "Critical difference",
                "Further left is better. A black bar joins arms that the pairwise tests cannot tell apart; the grey one is as long as Bonferroni and Dunn's critical difference.",
                Figure.heightOf(rows.size()),
                Axis.linear("Mean rank").whole().between(1, order.size()),
                Axis.categories("Arm", rows),
                layers);
    }

    /** The maximal groups of arms that are adjacent in the rank order and among which no arm beats another. */
    private List<List<ArmResults>> cliques(List<ArmResults> order) {
        List<List<ArmResults>> cliques = new ArrayList<>();
        int covered = 0;
        for (int from = 0; from < order.size(); from++) {
            int to = from + 1;
            while (to < order.size() && tiesWithAll(order.get(to), order.subList(from, to))) {
                to++;
            }
            if (to > Math.max(covered, from + 1)) {
                cliques.add(order.subList(from, to));
                covered = to;
            }
        }
        return cliques;
    }

    private boolean tiesWithAll(ArmResults arm, List<ArmResults> others) {
        return others.stream().noneMatch(other -> comparison.pair(arm, other).decided());
    }

    /** Empty unless a budget between none and the whole was tested, since a line through two points would be made up. */
    private Optional<Figure> crossover() {
        List<ArmSample> samples = Lists.flatMap(inStudyOrder(), arm -> arm.samples());
        if (inStudyOrder().stream().allMatch(arm -> arm.samples().size() <= 2)) {
            return Optional.empty();
        }
        double end = samples.stream().mapToDouble(ArmSample::trainingRuns).max().orElseThrow();
        List<Layer> layers = new ArrayList<>();
        for (ArmResults arm : inStudyOrder()) {
            Layer line = line(arm);
            Layer band = Layer.band(colour(arm)).named(arm.name());
            for (ArmSample at : arm.samples()) {
                line.add(
                        tip(arm, at.gap())
                                + (arm.arm().isTuned() ? " after " + Math.round(at.trainingRuns()) + " runs" : ""),
                        at.trainingRuns(),
                        at.gap().mean());
                band.add(at.trainingRuns(), StatUtils.min(at.byTuning()), StatUtils.max(at.byTuning()));
            }
            Estimate last = arm.end().gap();
            layers.addAll(
                    arm.arm().isTuned()
                            ? List.of(line, band)
                            : List.of(line.marker("none").add(tip(arm, last), end, last.mean())));
        }
        return Optional.of(figure(
                "crossover",
                "Crossover",
                "A tuned arm (solid line) has overtaken an untuned arm (dashed line) where its mark lies below that line. Only the marked budgets were tested. A band spans the best and the worst tuning."
                        + omission(),
                Figure.DEFAULT_HEIGHT + 60,
                Axis.linear("Training runs of one tuning").between(0, end),
                Axis.wide(gapName(), samples.stream().flatMapToDouble(at -> Arrays.stream(at.byTuning()))),
                layers));
    }

    private Optional<Figure> anytime() {
        List<Layer> layers = new ArrayList<>();
        List<AnytimeGap> all = new ArrayList<>();
        boolean isWork = comparison.curvesAreOverWork();
        double unit = isWork ? 1 : 1000;
        for (ArmResults arm : inStudyOrder()) {
            Layer line = line(arm).size(1.5);
            Layer band = Layer.band(colour(arm)).named(arm.name());
            List<AnytimeGap> curve = comparison.anytime(arm);
            for (AnytimeGap at : curve) {
                line.add(
                        tip(arm, at.gap()) + " after "
                                + (isWork ? Numbers.format(at.effort(), 3) : ReportFormat.seconds(at.effort())),
                        unit * at.effort(),
                        at.gap().mean());
                at.gap()
                        .interval(comparison.design().confidence())
                        .ifPresent(interval -> band.add(unit * at.effort(), interval.low(), interval.high()));
            }
            all.addAll(curve);
            layers.addAll(curve.isEmpty() ? List.of() : List.of(line, band));
        }
        if (all.isEmpty()) {
            return Optional.empty();
        }
        String caption = "The best so far within a run; lower and further left is better. A band is the mean's "
                + ReportFormat.level(comparison.design().confidence()) + " interval over the instances." + omission();
        String effort = isWork ? "Reported work" : comparison.timing() == Timing.CPU ? "CPU time (ms)" : "Time (ms)";
        Axis x = Axis.wide(effort, all.stream().mapToDouble(at -> unit * at.effort()));
        Axis y = Axis.wide(gapName(), all.stream().mapToDouble(at -> at.gap().mean()));
        return Optional.of(figure("anytime", "Anytime curves", caption, Figure.DEFAULT_HEIGHT + 60, x, y, layers));
    }

    /**
     * The heat map, by traffic frequency and magnitude, of the best offline arm against the best online arm. If the
     * study lacks either kind, the two best arms are compared.
     */
    private Optional<Figure> heatMap() {
        List<InstanceSet.Member> members = comparison.set().members();
        List<Integer> dynamic = Lists.filter(
                Lists.generate(members.size(), i -> i),
                i -> members.get(i).dynamics().isPresent());
        Map<Dynamics, List<Integer>> cells =
                Lists.groups(dynamic, i -> members.get(i).dynamics().orElseThrow());
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        boolean hasBothKinds = comparison.verdict() != ArmComparison.Verdict.NONE;
        ArmResults first = hasBothKinds
                ? comparison.best(ArmResults::isOffline).orElseThrow()
                : comparison.arms().get(0);
        ArmResults second = hasBothKinds
                ? comparison.best(ArmResults::isOnline).orElseThrow()
                : comparison.arms().get(1);
        List<Long> frequencies = List.copyOf(new TreeSet<>(Lists.map(cells.keySet(), Dynamics::frequency)));
        List<Double> magnitudes = List.copyOf(new TreeSet<>(Lists.map(cells.keySet(), Dynamics::magnitude)));
        double[] own = first.end().byInstance();
        double[] other = second.end().byInstance();
        ToDoubleFunction<List<Integer>> advantage = instances -> Lists.mean(instances, i -> other[i] - own[i]);
        double largest = cells.values().stream()
                .mapToDouble(advantage)
                .map(Math::abs)
                .filter(size -> size > 0)
                .max()
                .orElse(1);
        Layer layer = Layer.cells(colour(first), colour(second));
        cells.forEach((cell, instances) -> {
            double points = advantage.applyAsDouble(instances);
            layer.add(
                    (points > 0 ? "+" : "") + ReportFormat.gap(points) + "\n" + (points >= 0 ? first : second).name()
                            + " leads, on " + Words.count(instances.size(), "instance"),
                    frequencies.indexOf(cell.frequency()),
                    magnitudes.indexOf(cell.magnitude()),
                    points / largest);
        });
        return Optional.of(figure(
                "dynamics",
                "Frequency by magnitude",
                "Points of mean gap by which " + first.name() + " leads " + second.name()
                        + ". Each cell has the colour of the arm that is ahead.",
                70 + 48 * magnitudes.size(),
                Axis.categories("Tours between changes", Lists.map(frequencies, String::valueOf)),
                Axis.categories("Share of edges with a jam", Lists.map(magnitudes, Domain::format)),
                List.of(layer)));
    }

    private String omission() {
        return arms.size() > MOST_LINES ? " These are " + MOST_LINES + " leading arms of " + arms.size() + "." : "";
    }

    /** The arms that get a line: the best tuned one, the best untuned one, and the best of the rest. */
    private List<ArmResults> inStudyOrder() {
        Stream<ArmResults> leaders =
                Lists.groups(arms, arm -> arm.arm().isTuned()).values().stream().map(own -> own.get(0));
        return Stream.concat(leaders, arms.stream())
                .distinct()
                .limit(MOST_LINES)
                .sorted(Comparator.comparingInt(arm -> names.indexOf(arm.name())))
                .toList();
    }

    private Layer line(ArmResults arm) {
        return Layer.line(colour(arm))
                .named(arm.name())
                .marker(marker(arm))
                .dashed(!arm.arm().isTuned());
    }

    private static String tip(ArmResults arm, Estimate gap) {
        return arm.name() + ": " + ReportFormat.gap(gap.mean()) + "%";
    }

    private String gapName() {
        return "Gap to the " + comparison.gaps().reference() + " (%)";
    }

    private String colour(ArmResults arm) {
        return Colours.of(names.indexOf(arm.name()));
    }

    private String marker(ArmResults arm) {
        return Colours.marker(names.indexOf(arm.name()));
    }

    private Figure figure(String id, String title, String caption, int height, Axis x, Axis y, List<Layer> layers) {
        return new Figure(prefix + id, title + ": " + subject, caption, height, x, y, layers);
    }
}
