package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.analysis.TrainingSummary;
import antrace.tuner.history.History;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Block;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.page.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The report's section on the search: its convergence, the cases that each configuration ran, and the races.
 */
record SearchSection(History history, TrainingSummary training) {
    private static final int MOST_MARKS = 1500;
    private static final int MOST_STRETCHES = 6000;
    private static final int MOST_RACES = 40;
    private static final int MOST_STEPS = 300;

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(Block.section("The search")));
        // In a trade-off, a lower cost than the winner's need not be better. A portfolio's later runs do not seek the
        // winner.
        boolean hasOneCost =
                !history.info().criteria().isTradeOff() && history.portfolio().isEmpty();
        history.portfolio()
                .ifPresent(own -> blocks.add(Block.text("The first " + Words.count(own.afterRuns(), "run")
                        + " went to the single winner. "
                        + (own.groups().questions().isEmpty()
                                ? "Further runs"
                                : "The instances then formed these groups: "
                                        + Lists.join(
                                                "; ",
                                                own.groups().routes(),
                                                route -> PortfolioSummary.inWords(history.info(), route))
                                        + ". Further runs tuned specialists, and")
                        + " compared the candidates on new cases.")));
        ConvergenceFigures figures = new ConvergenceFigures(history, training);
        if (hasOneCost) {
            blocks.add(figures.progress());
        }
        // In rounds and generations, nearly every configuration runs one case, so the cases that each has run show
        // nothing.
        if (history.races().stream().noneMatch(race -> race.kind().isShort())) {
            blocks.add(matrix());
        } else if (hasOneCost) {
            figures.challengers().ifPresent(blocks::add);
        }
        Map<Boolean, List<RaceRecord>> isRace = history.races().stream()
                .collect(Collectors.partitioningBy(race -> !race.kind().isShort()));
        List<RaceRecord> rounds = isRace.getOrDefault(false, List.of()).stream()
                .filter(round -> !round.steps().isEmpty())
                .toList();
        if (!rounds.isEmpty()) {
            Table table = RaceTable.ofRounds(ReportFormat.evenSample(rounds, MOST_STEPS));
            blocks.add(
                    Block.fold(Words.count(rounds.size(), rounds.get(0).kind().toString()), table));
        }
        List<RaceRecord> races = isRace.getOrDefault(true, List.of());
        for (RaceRecord race : races.subList(Math.max(0, races.size() - MOST_RACES), races.size())) {
            RaceTable table = new RaceTable(race);
            blocks.add(Block.fold(table.title(), table.table(MOST_STEPS)));
        }
        return blocks;
    }

    private Figure matrix() {
        List<TrainingSummary.ConfigurationSummary> all = training.all();
        Map<TrainingSummary.FinalState, Layer> layers = new EnumMap<>(TrainingSummary.FinalState.class);
        List<TrainingSummary.ConfigurationSummary> shown = Stream.concat(
                        training.byMerit().stream().limit(RaceRecord.MOST_ELITES),
                        ReportFormat.evenSample(all, MOST_MARKS).stream())
                .distinct()
                .toList();
        int stretches = 0;
        for (TrainingSummary.ConfigurationSummary one : shown) {
            Layer layer = layers.computeIfAbsent(
                    one.state(),
                    state -> Layer.segments(colour(state))
                            .named(state.toString())
                            .size(Math.max(
                                    state.compareTo(TrainingSummary.FinalState.ELITE) <= 0 ? 2.5 : 1,
                                    Math.min(8, 220.0 / all.size()))));
            int[] cases = one.runs().stream()
                    .mapToInt(run -> training.number(run.on()))
                    .sorted()
                    .toArray();
            for (int from = 0, to = 0; from < cases.length && stretches++ < MOST_STRETCHES; from = ++to) {
                while (to + 1 < cases.length && cases[to + 1] == cases[to] + 1) {
                    to++;
                }
                layer.add(
                        "#" + one.id() + ": " + one.reason(), cases[from] - 0.45, one.id(), cases[to] + 0.45, one.id());
            }
        }
        List<Layer> winnerOnTop = new ArrayList<>(layers.values());
        Collections.reverse(winnerOnTop);
        return new Figure(
                "races",
                "Cases run by each configuration",
                "A line covers the cases that a configuration ran, and its colour says how it ended. A case is an instance with a seed."
                        + (shown.size() < all.size() ? " This is an even sample of the configurations." : "")
                        + (stretches > MOST_STRETCHES
                                ? " Only the first " + MOST_STRETCHES
                                        + " lines are drawn, those of the best configurations among them."
                                : ""),
                Figure.DEFAULT_HEIGHT + 40,
                Axis.linear("Case, in order of first use").whole().fromZero(),
                Axis.linear("Configuration").whole().fromZero(),
                winnerOnTop);
    }

    private static String colour(TrainingSummary.FinalState state) {
        return switch (state) {
            case WINNER -> Colours.BLUE;
            case ELITE -> Colours.ORANGE;
            case TEST -> Colours.GREY;
            case OUTRANKED -> Colours.GREEN;
            case CAPPED -> Colours.INK;
            case FAILED -> Colours.VERMILION;
        };
    }
}
