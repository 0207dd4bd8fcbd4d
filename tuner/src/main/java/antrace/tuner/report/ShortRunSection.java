package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.history.ShortRunAgreement;
import antrace.tuner.output.Json;
import antrace.tuner.page.Axis;
import antrace.tuner.page.Block;
import antrace.tuner.page.Colours;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Layer;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import antrace.tuner.spec.Output;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the report, the summary and result.json say about a tuning's short runs. */
record ShortRunSection(History history, List<Run> shortRuns, Map<Output, ShortRunAgreement> agreements) {
    /** Empty if the tuning has made no short run. */
    static Optional<ShortRunSection> of(History history) {
        List<Run> shortRuns =
                Lists.filter(history.runs(Phase.TRAIN), run -> run.on().isShort());
        if (shortRuns.isEmpty()) {
            return Optional.empty();
        }
        Map<RunKey, Outcome> runs = new LinkedHashMap<>();
        history.runs(Phase.TRAIN).forEach(run -> runs.put(run.key(), run.outcome()));
        Map<Output, ShortRunAgreement> agreements = new LinkedHashMap<>();
        history.info()
                .criteria()
                .deciding()
                .forEach(output -> agreements.put(output, ShortRunAgreement.of(runs, output)));
        agreements.values().removeIf(agreement -> agreement.cases().isEmpty());
        return Optional.of(new ShortRunSection(history, shortRuns, agreements));
    }

    String sentence() {
        return shortRuns.size() + " of the runs were short, with a fidelity of " + Numbers.format(effort())
                + " in place of "
                + Numbers.format(history.info().target().fidelity().high())
                + ". They are worth " + Numbers.format(worth(), 3) + " full runs, and "
                + Words.count(onlyShort(), "configuration") + " had no other. "
                + (agreements.isEmpty()
                        ? "Too few runs were made both ways to tell how well short runs predict full ones."
                        : "The rank correlation of short and full runs was "
                                + ReportFormat.list(agreements.entrySet().stream()
                                        .map(own -> Numbers.fixed(own.getValue().correlation(), 2) + " for "
                                                + own.getKey().name())
                                        .distinct()
                                        .toList())
                                + ".");
    }

    Optional<String> caveat() {
        return Optional.of("Most short runs failed. Raise the least effort in target.fidelity.")
                .filter(text -> 2 * Lists.count(shortRuns, run -> run.outcome().lacksCost()) > shortRuns.size());
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(
                Block.section("Short runs"),
                Block.text(sentence() + " The winner was chosen and tested by full runs.")));
        if (!agreements.isEmpty()) {
            blocks.add(figure());
        }
        return blocks;
    }

    Json json() {
        Json correlations = new Json();
        agreements.forEach((output, agreement) -> correlations.put(output.name(), agreement.correlation()));
        return new Json()
                .put("short", effort())
                .put("full", history.info().target().fidelity().high())
                .put("short_runs", shortRuns.size())
                .put("worth_in_full_runs", worth())
                .put("configurations_with_short_runs_only", onlyShort())
                .put("rank_correlation", correlations);
    }

    private Figure figure() {
        Map<Case, Long> firstRuns =
                history.fullTrainingRuns().stream().collect(Collectors.toMap(Run::on, Run::position, Math::min));
        int runs = history.runs(Phase.TRAIN).size();
        List<Layer> layers = new ArrayList<>();
        agreements.forEach((output, agreement) -> {
            Layer layer = Layer.points(Colours.of(layers.size()))
                    .marker(Colours.marker(layers.size()))
                    .named(output.name());
            agreement
                    .cases()
                    .forEach(own -> layer.add(
                            Numbers.fixed(own.correlation(), 2) + " among " + own.pairs() + " configurations",
                            (double) firstRuns.getOrDefault(own.on(), 0L),
                            own.correlation()));
            layers.add(layer);
        });
        layers.add(Layer.guide(0, ShortRunAgreement.USELESS, runs, ShortRunAgreement.USELESS)
                .named("too weak to screen below"));
        return new Figure(
                "short-runs",
                "How well short runs predict full ones",
                "Each point is one case on which several configurations ran both ways. At 1, short runs rank them as full runs do; at 0 they say nothing, and below 0 they mislead. The search screens with short runs only as far as the last points are high.",
                Figure.DEFAULT_HEIGHT,
                Axis.linear("Training runs made, short and full").between(0, runs),
                Axis.linear("Rank correlation").between(-1, 1),
                layers);
    }

    private double effort() {
        return history.info().target().fidelity().effort(shortRuns.get(0).on().fidelity());
    }

    private double worth() {
        return Lists.sum(shortRuns, run -> run.on().fidelity());
    }

    private long onlyShort() {
        Set<Integer> withFullRun =
                history.fullTrainingRuns().stream().map(Run::configuration).collect(Collectors.toSet());
        return shortRuns.stream()
                .map(Run::configuration)
                .distinct()
                .filter(id -> !withFullRun.contains(id))
                .count();
    }
}
