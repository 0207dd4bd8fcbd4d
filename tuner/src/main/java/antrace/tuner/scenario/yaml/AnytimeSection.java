package antrace.tuner.scenario.yaml;

import antrace.core.space.Parameter;
import antrace.core.text.Numbers;
import antrace.tuner.history.Definition;
import antrace.tuner.history.Goal;
import antrace.tuner.search.catalog.Strategy;
import antrace.tuner.search.settings.CappingSettings;
import antrace.tuner.search.settings.RaceSettings;
import antrace.tuner.target.progress.AnytimeAxis;
import antrace.tuner.target.progress.ProgressScoring;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Reads {@code cost: anytime} and {@code target.anytime}, which all kinds of target share. */
final class AnytimeSection {
    private AnytimeSection() {}

    /** Reads a {@code cost} that must be {@code final} or {@code anytime}. */
    static ProgressScoring.Cost cost(Node node) {
        return node.isMissing()
                ? ProgressScoring.Cost.FINAL
                : node.as(Parameter.categorical(
                        "cost", ProgressScoring.Cost.FINAL, List.of(ProgressScoring.Cost.values()))::parse);
    }

    /** {@code runLength} is the effort at which the target's runs end, if the scenario shows it. */
    static ProgressScoring read(Mapping target, Goal goal, ProgressScoring.Cost cost, OptionalDouble runLength) {
        Mapping keys = target.get("anytime")
                .mapping("{from: 0.01, to: 10}")
                .requireKnownKeys("anytime", "from", "to", "worst");
        OptionalDouble from = keys.find("from").stream()
                .mapToDouble(node -> node.positive("from"))
                .findAny();
        OptionalDouble to = DoubleStream.concat(
                        keys.find("to").stream().mapToDouble(node -> node.positive("to")), runLength.stream())
                .findFirst();
        if (from.isPresent() && from.getAsDouble() >= to.orElse(0)) {
            throw keys.get("from")
                    .place()
                    .error("the anytime axis needs an end above its start, as in {from: 0.01, to: 10}.");
        }
        if (cost == ProgressScoring.Cost.ANYTIME && to.isEmpty()) {
            throw target.get("cost")
                    .place()
                    .error("the anytime axis has no end, and runs can only be compared on the same axis."
                            + " Give the time or the work at which a run ends, as in anytime: {to: 10}.");
        }
        return new ProgressScoring(
                goal,
                cost,
                new AnytimeAxis(
                        from,
                        to,
                        keys.find("worst").stream()
                                .mapToDouble(node -> node.as(Numbers::real))
                                .findAny()),
                false);
    }

    /** Adds the axis to the settings that a resume compares, if the cost or the capping depends on it. */
    static void describe(ProgressScoring scoring, RaceSettings race, Map<String, String> settings) {
        if (scoring.isAnytime()) {
            settings.put(Definition.ANYTIME, scoring.axis().toString());
        } else if (race.capping().isPresent()) {
            scoring.axis().to().ifPresent(to -> settings.put("race.capping_run_length", Numbers.format(to)));
        }
    }

    /** Warnings of keys for the anytime cost or for quality capping that have no effect on this tuning. */
    static List<String> idleKeyWarnings(Mapping root, Strategy strategy, RaceSettings race) {
        boolean caps =
                race.capping().filter(CappingSettings.Quality.class::isInstance).isPresent();
        List<String> warnings = new ArrayList<>();
        if (caps && strategy != Strategy.GUIDED && strategy != Strategy.CLASSIC) {
            warnings.add(root.get("race").place() + ": race.capping has no effect on " + strategy
                    + ". Only guided and classic cap runs.");
        }
        if (!caps && root.get("target") instanceof Mapping target && target.has("anytime") && !target.has("cost")) {
            warnings.add(
                    target.get("anytime").place()
                            + ": the tuning is for the final cost, on which anytime has no effect. For the area under the curve, add cost: anytime.");
        }
        return warnings;
    }
}
