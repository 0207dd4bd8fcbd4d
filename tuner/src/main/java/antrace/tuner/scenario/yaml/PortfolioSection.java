package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.text.Place;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.output.Json;
import antrace.tuner.spec.Feature;
import antrace.tuner.spec.PortfolioSettings;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.Map;
import java.util.Optional;

/** Reads a scenario's {@code portfolio}. */
final class PortfolioSection {
    private PortfolioSection() {}

    /** Empty unless it allows several members. */
    static Optional<PortfolioSettings> read(Mapping scenario) {
        return scenario.find("portfolio")
                .map(node -> {
                    Mapping keys =
                            node.mapping("{size: 3}").requireKnownKeys("portfolio", Json.keys(PortfolioSettings.class));
                    return new PortfolioSettings(
                            (int) keys.require("size", "3").whole("the size", 1, PortfolioSettings.LARGEST),
                            keys.get("choose")
                                    .choice(
                                            "choose",
                                            PortfolioSettings.Choice.values(),
                                            PortfolioSettings.Choice.FEATURES));
                })
                .filter(settings -> settings.size() > 1);
    }

    static Map<Feature, Place> features(Mapping scenario) {
        Place place = scenario.get("portfolio").place();
        return read(scenario)
                .map(own -> own.runsSideBySide()
                        ? Map.of(Feature.PORTFOLIO, place, Feature.SIDE_BY_SIDE, place)
                        : Map.of(Feature.PORTFOLIO, place))
                .orElse(Map.of());
    }

    /** Refuses a rule that has nothing to ask, and warns of test instances that it cannot place. */
    static void check(ReadContext context, ScenarioInfo info) {
        if (read(context.root()).filter(own -> !own.runsSideBySide()).isEmpty()
                || (!info.traits().isEmpty() && !info.traits().get(0).names().isEmpty())) {
            return;
        }
        Node key = context.root().get("portfolio");
        if (info.families().size() < 2) {
            throw key.error(
                    "a portfolio chooses by the instances' features or families, and these have neither. Add instances.features, keep the training files in a folder for each family, or add choose: parallel.");
        }
        Lists.first(
                        info.heldOut(),
                        own -> !info.families().contains(info.traits(own).family()))
                .ifPresent(
                        own -> context.warn(
                                key,
                                "the test instance " + own.name()
                                        + " is in none of the training families, so it gets the single winner. Add instances.features, or name its folder as in training."));
    }
}
