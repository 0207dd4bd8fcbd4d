package antrace.tuner.scenario.yaml;

import antrace.core.space.Parameter;
import antrace.tuner.output.Json;
import antrace.tuner.spec.CappingSettings;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.util.Optional;

/** Reads a scenario's {@code race.capping}. */
final class CappingSection {
    private static final int LARGEST = 100_000;

    /** The kind of capping that a target allows. */
    enum Offer {
        NONE,
        /** The cost is the run time, and runs can be stopped. This capping is on by default. */
        TIME,
        /** Runs report their progress, and the final cost counts. This capping is off by default. */
        FINAL_COST,
        /** Runs report their progress, and the anytime cost counts. This capping is off by default. */
        ANYTIME_COST;

        static Offer forQuality(ProgressScoring.Cost cost) {
            return cost == ProgressScoring.Cost.ANYTIME ? ANYTIME_COST : FINAL_COST;
        }
    }

    private CappingSection() {}

    static boolean isAskedFor(Node node) {
        return node instanceof Mapping || (!node.isMissing() && node.truth());
    }

    static Optional<CappingSettings> read(Node node, Offer offer) {
        if (!isAskedFor(node) && !(node.isMissing() && offer == Offer.TIME)) {
            return Optional.empty();
        }
        Mapping options = node instanceof Mapping given ? given : new MappingBuilder(node.place()).build();
        return Optional.of(
                switch (offer) {
                    case TIME -> time(options);
                    case FINAL_COST, ANYTIME_COST -> quality(options, offer == Offer.FINAL_COST);

                    case NONE ->
                        throw node.error(
                                "capping needs a command with cost: time, or with progress. If the command reports its own time, it must also be given {cutoff}.");
                });
    }

    private static CappingSettings time(Mapping options) {
        options.requireKnownKeys("capping", Json.keys(CappingSettings.Time.class));
        CappingSettings.Time usual = CappingSettings.Time.DEFAULTS;
        return new CappingSettings.Time(
                options.get("pace").choice("pace", CappingSettings.Pace.values(), usual.pace()),
                options.option(Parameter.real("slack", usual.slack(), 1, LARGEST)),
                options.count("grace", 1, LARGEST, usual.grace()),
                options.option(Parameter.real("margin", usual.margin(), 0, Integer.MAX_VALUE)));
    }

    private static CappingSettings quality(Mapping options, boolean forFinalCost) {
        options.requireKnownKeys("capping for quality", "pace, slack, margin, start");
        CappingSettings.Quality usual =
                forFinalCost ? CappingSettings.Quality.FOR_FINAL_COST : CappingSettings.Quality.FOR_ANYTIME_COST;
        return new CappingSettings.Quality(
                options.get("pace").choice("pace", CappingSettings.Pace.values(), usual.pace()),
                options.option(Parameter.real("slack", usual.slack(), 1, LARGEST)),
                options.option(Parameter.real("margin", usual.margin(), 0, LARGEST)),
                options.option(Parameter.real("start", usual.start(), 0, 1)),
                forFinalCost);
    }
}
