package antrace.tuner.scenario.yaml;

import antrace.core.text.Numbers;
import antrace.tuner.output.Json;
import antrace.tuner.spec.AnytimeAxis;
import antrace.tuner.spec.CappingSettings;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Scoring;
import antrace.tuner.spec.Strategy;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.OptionalDouble;

/** Reads {@code cost: anytime} and {@code target.anytime}, which all kinds of target share. */
final class AnytimeSection {
    private AnytimeSection() {}

    /** Reads a {@code cost} that must be {@code final} or {@code anytime}. */
    static ProgressScoring.Cost cost(Node node) {
        return node.choice("cost", ProgressScoring.Cost.values(), ProgressScoring.Cost.FINAL);
    }

    static ProgressScoring.Cost cost(ReadContext context) {
        return context.cost().map(AnytimeSection::cost).orElse(ProgressScoring.Cost.FINAL);
    }

    /**
     * The scoring of runs that report their progress.
     *
     * @param atEnd how the final cost is found
     * @param runLength the effort at which the target's runs end, if the scenario shows it
     */
    static Scoring read(
            ReadContext context,
            ProgressScoring.Cost cost,
            Scoring.Final atEnd,
            OptionalDouble runLength,
            RaceSettings race) {
        Mapping keys = context.target()
                .get("anytime")
                .mapping("{from: 0.01, to: 10}")
                .requireKnownKeys("anytime", Json.keys(AnytimeAxis.class));
        OptionalDouble from = keys.number("from", node -> node.positive("from"));
        OptionalDouble to = keys.has("to") ? keys.number("to", node -> node.positive("to")) : runLength;
        AnytimeAxis axis = new AnytimeAxis(from, to, keys.number("worst", node -> node.as(Numbers::real)));
        if (from.isPresent() && from.getAsDouble() >= to.orElse(0)) {
            throw keys.get("from").error("the anytime axis needs an end above its start, as in {from: 0.01, to: 10}.");
        }
        if (cost == ProgressScoring.Cost.FINAL) {
            return new Scoring.Final(
                    atEnd.goal(),
                    atEnd.costPattern(),
                    atEnd.fromProgress(),
                    race.capping().isPresent() ? to : OptionalDouble.empty());
        }
        double end = to.orElseThrow(() -> context.cost()
                .orElseThrow()
                .error("the anytime axis has no end, and runs can only be compared on the same axis."
                        + " Give the time or the work at which a run ends, as in anytime: {to: 10}."));
        return new Scoring.Anytime(atEnd.goal(), new AnytimeAxis(OptionalDouble.of(axis.start(end)), to, axis.worst()));
    }

    /** Warns of keys for the anytime cost or for quality capping that have no effect on this tuning. */
    static void warnOfIdleKeys(ReadContext context, Strategy strategy, RaceSettings race) {
        boolean caps =
                race.capping().filter(CappingSettings.Quality.class::isInstance).isPresent();
        if (caps && strategy != Strategy.GUIDED && strategy != Strategy.CLASSIC) {
            context.warn(
                    context.root().get("race"),
                    "race.capping has no effect on " + strategy + ". Only guided and classic cap runs.");
        }
        if (!caps && context.target().has("anytime") && context.cost().isEmpty()) {
            context.warn(
                    context.target().get("anytime"),
                    "the tuning is for the final cost, on which anytime has no effect. For the area under the curve, add cost: anytime.");
        }
    }
}
