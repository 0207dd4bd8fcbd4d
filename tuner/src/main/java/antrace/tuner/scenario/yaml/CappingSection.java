package antrace.tuner.scenario.yaml;

import antrace.core.space.Parameter;
import antrace.tuner.spec.CappingSettings;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.util.List;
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

    private final Mapping options;

    private CappingSection(Mapping options) {
        this.options = options;
    }

    static boolean isAskedFor(Node node) {
        return node instanceof Mapping || (!node.isMissing() && node.truth());
    }

    static Optional<CappingSettings> read(Node node, Offer offer) {
        if (!isAskedFor(node) && !(node.isMissing() && offer == Offer.TIME)) {
            return Optional.empty();
        }
        CappingSection section =
                new CappingSection(node instanceof Mapping given ? given : new MappingBuilder(node.place()).build());
        return Optional.of(
                switch (offer) {
                    case TIME -> section.time();
                    case FINAL_COST, ANYTIME_COST -> section.quality(offer == Offer.FINAL_COST);

                    case NONE ->
                        throw node.place()
                                .error(
                                        "capping needs a command with cost: time, or with progress. If the command reports its own time, it must also be given {cutoff}.");
                });
    }

    private CappingSettings time() {
        options.requireKnownKeys("capping", "pace", "slack", "grace", "margin");
        CappingSettings.Time usual = CappingSettings.Time.DEFAULTS;
        return new CappingSettings.Time(
                pace(usual.pace()),
                real("slack", usual.slack(), 1, LARGEST),
                options.find("grace")
                        .map(node -> (int) node.whole("grace", 1, LARGEST))
                        .orElse(usual.grace()),
                real("margin", usual.margin(), 0, Integer.MAX_VALUE));
    }

    private CappingSettings quality(boolean forFinalCost) {
        options.requireKnownKeys("capping for quality", "pace", "slack", "margin", "start");
        CappingSettings.Quality usual =
                forFinalCost ? CappingSettings.Quality.FOR_FINAL_COST : CappingSettings.Quality.FOR_ANYTIME_COST;
        return new CappingSettings.Quality(
                pace(usual.pace()),
                real("slack", usual.slack(), 1, LARGEST),
                real("margin", usual.margin(), 0, LARGEST),
                real("start", usual.start(), 0, 1),
                forFinalCost);
    }

    private CappingSettings.Pace pace(CappingSettings.Pace usual) {
        return options.find("pace")
                .map(node ->
                        node.as(Parameter.categorical("pace", usual, List.of(CappingSettings.Pace.values()))::parse))
                .orElse(usual);
    }

    private double real(String key, double usual, double low, double high) {
        return options.find(key)
                .map(node -> node.as(Parameter.real(key, usual, low, high)::parse))
                .orElse(usual);
    }
}
