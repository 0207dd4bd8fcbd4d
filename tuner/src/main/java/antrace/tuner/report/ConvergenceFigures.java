package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.Convergence;
import antrace.tuner.analysis.Excesses;
import antrace.tuner.analysis.TestResult;
import antrace.tuner.analysis.TrainingSummary;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import antrace.tuner.statistics.Isotonic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The figures that show whether a search has converged, and whether more budget would help. */
record ConvergenceFigures(History history, TrainingSummary training) {
    private static final int MOST_MARKS = 1500;
    private static final int MOST_PERIODS = 12;
    private static final int FEWEST_IN_PERIOD = 12;

    /** The best configuration so far against the budget. Before there is a winner to compare with, the default takes its place. */
    Figure progress() {
        if (!history.finished()) {
            return gainSoFar();
        }
        Excesses excesses = training.excesses();
        Convergence convergence = Convergence.of(history, excesses);
        Layer line = Layer.steps(Colours.BLUE).size(2.5).named("best so far");
        Layer dots = Layer.points(Colours.GREY).size(5).faint().named("each by its own runs");
        for (Convergence.Lead lead : ReportFormat.evenSample(convergence.leads(), MOST_MARKS)) {
            double fitted = excesses.percent(lead.fitted());
            double own = excesses.percent(lead.excess());
            line.add(TestResult.percent(fitted), (double) lead.since(), fitted);
            dots.add("#" + lead.configuration() + ": " + TestResult.percent(own), (double) lead.since(), own);
        }
        line.add(TestResult.percent(0), (double) convergence.runs(), 0);
        return new Figure(
                "progress",
                "Has the search converged?",
                "A long flat end means that it has. A dot compares the best configuration of its time with the winner. The dots are noisy, so the line is the nearest one that never rises. The winner was chosen on these runs, which flatters it slightly.",
                Figure.DEFAULT_HEIGHT,
                runsSpent(),
                Axis.linear("Worse than the winner (%)"),
                List.of(dots, line));
    }

    /** How the new configurations of each round or generation compare with the incumbent on the same case. Empty if too few can be compared. */
    Optional<Figure> challengers() {
        List<Challenge> compared = comparedWithIncumbent();
        int periods = Math.min(MOST_PERIODS, compared.size() / FEWEST_IN_PERIOD);
        Layer band = Layer.band(Colours.BLUE).named("10th to 50th percentile");
        Layer median = Layer.line(Colours.BLUE).marker("circle").named("median");
        for (int period = 0; period < periods; period++) {
            List<Challenge> own =
                    compared.subList(period * compared.size() / periods, (period + 1) * compared.size() / periods);
            double[] percents = Lists.doubles(own, Challenge::percentWorse);
            double at = (double) own.get(own.size() / 2).position();
            band.add(at, StatUtils.percentile(percents, 10), StatUtils.percentile(percents, 50));
            median.add(
                    Arrays.stream(percents).filter(percent -> percent < 0).count() + " of " + own.size()
                            + " beat the best so far on their case",
                    at,
                    StatUtils.percentile(percents, 50));
        }
        Layer level = Layer.guide(0, 0, history.runs(Phase.TRAIN).size(), 0).named("best so far");
        return periods < 2
                ? Optional.empty()
                : Optional.of(new Figure(
                        "challengers",
                        "How good are the new configurations?",
                        "Each new configuration is compared with the best so far, on the same case. While the median still falls, the search is still learning where the good ones are. Luck alone puts some runs below 0.",
                        Figure.DEFAULT_HEIGHT,
                        runsSpent(),
                        Axis.linear("Worse than the best so far (%)"),
                        List.of(band, median, level)));
    }

    private Figure gainSoFar() {
        List<Incumbent> known = ReportFormat.evenSample(
                Lists.filter(history.incumbents(), incumbent -> incumbent.gain().isPresent()), MOST_MARKS);
        double[] losses = Lists.doubles(
                known, incumbent -> -incumbent.gain().orElseThrow().percent());
        double[] fitted =
                Isotonic.falling(losses, Arrays.stream(losses).map(loss -> 1).toArray());
        Layer dots = Layer.points(Colours.GREY).size(5).faint().named("as judged at the time");
        Layer line = Layer.steps(Colours.BLUE).size(2.5).named("best so far").add("the default", 0, 0);
        double level = 0;
        for (int i = 0; i < fitted.length; i++) {
            Incumbent incumbent = known.get(i);
            level = Math.max(0, -fitted[i]);
            dots.add(
                    "#" + incumbent.configuration() + ", "
                            + incumbent.gain().orElseThrow().phrase(),
                    (double) incumbent.afterRuns(),
                    -losses[i]);
            line.add(TestResult.percent(level), (double) incumbent.afterRuns(), level);
        }
        line.add(TestResult.percent(level), history.runs(Phase.TRAIN).size(), level);
        return new Figure(
                "progress",
                "Gain so far",
                "While the line still climbs, more budget helps. The gains are the search's own estimates, which are optimistic; the line is the nearest one that never falls.",
                Figure.DEFAULT_HEIGHT,
                runsSpent(),
                Axis.linear("Better than the default (%)"),
                List.of(dots, line));
    }

    /** A configuration's first run: its position, and by how many percent it is worse than the incumbent's run on that case. */
    private record Challenge(long position, double percentWorse) {}

    private List<Challenge> comparedWithIncumbent() {
        NavigableMap<Long, Integer> incumbents = new TreeMap<>(Map.of(0L, History.DEFAULT));
        history.incumbents().forEach(incumbent -> incumbents.put(incumbent.afterRuns(), incumbent.configuration()));
        Map<RunKey, Double> costs = history.fullTrainingRuns().stream()
                .filter(Run::isMeasured)
                .collect(Collectors.toMap(Run::key, Run::cost));
        List<Run> firsts = new ArrayList<>();
        List<Double> bases = new ArrayList<>();
        for (TrainingSummary.ConfigurationSummary one : training.all()) {
            Run first = one.runs().get(0);
            // A guided round reports the incumbent that led it only at its end.
            Stream.of(incumbents.floorEntry(first.position() - 1), incumbents.ceilingEntry(first.position()))
                    .filter(Objects::nonNull)
                    .map(incumbent -> new RunKey(incumbent.getValue(), first.on()))
                    .filter(key ->
                            key.configuration() != one.id() && costs.containsKey(key) && costs.containsKey(first.key()))
                    .findFirst()
                    .ifPresent(key -> {
                        firsts.add(first);
                        bases.add(costs.get(key));
                    });
        }
        Goal goal = history.info().goal();
        double[] scales = goal.scales(Lists.doubles(bases, base -> base));
        return IntStream.range(0, scales.length)
                .mapToObj(i -> new Challenge(
                        firsts.get(i).position(),
                        100 * goal.oriented(firsts.get(i).cost() - bases.get(i)) / scales[i]))
                .sorted(Comparator.comparingLong(Challenge::position))
                .toList();
    }

    private Axis runsSpent() {
        return Axis.linear("Training runs spent")
                .between(0, history.runs(Phase.TRAIN).size());
    }
}
