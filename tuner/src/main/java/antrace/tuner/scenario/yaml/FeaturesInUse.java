package antrace.tuner.scenario.yaml;

import antrace.core.text.Place;
import antrace.tuner.spec.Conflict;
import antrace.tuner.spec.Feature;
import antrace.tuner.spec.Protocol;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Finds the features that a scenario's keys ask for, so that a {@link Conflict} is refused before either key is read. */
final class FeaturesInUse {
    /** Each is asked for by the target's key of its name. */
    private static final List<Feature> BY_KEY = List.of(
            Feature.OBJECTIVES,
            Feature.MEASURES,
            Feature.CONSTRAINTS,
            Feature.FIDELITY,
            Feature.PROGRESS,
            Feature.EXIT_CODES,
            Feature.SWITCH,
            Feature.EVALUATOR,
            Feature.FILES,
            Feature.VALID);

    private FeaturesInUse() {}

    static void check(ReadContext context, Map<Feature, Place> more) {
        Map<Feature, Place> used = new HashMap<>(more);
        Mapping target = context.target();
        BiConsumer<Feature, Optional<Node>> note = (feature, node) ->
                node.filter(value -> !value.list().isEmpty()).ifPresent(value -> used.put(feature, value.place()));
        BY_KEY.forEach(
                feature -> note.accept(feature, target.find(feature.name().toLowerCase(Locale.ROOT))));
        note.accept(Feature.EXIT_CODES, target.find("unsolved_exit_codes"));
        note.accept(Feature.MAXIMIZE, target.find("maximize").filter(Node::truth));
        note.accept(Feature.RUN_TIME, context.cost().filter(cost -> context.isRunTime()));
        note.accept(
                Feature.COST_PATTERN,
                context.cost()
                        .filter(cost -> (target.has("command") || target.has("python"))
                                && !context.isRunTime()
                                && !context.isCostFromProgress()));
        note.accept(
                Feature.IRACE_PROTOCOL,
                target.find("protocol").filter(node -> node.text().equalsIgnoreCase(Protocol.IRACE.toString())));
        note.accept(
                Feature.JSON_LINES,
                target.find("protocol").filter(node -> node.text().equalsIgnoreCase(Protocol.JSON_LINES.toString())));
        note.accept(Feature.JSON_LINES, target.find("python"));
        note.accept(
                Feature.CAPPING,
                context.root()
                        .get("race")
                        .mapping("{elitist: false}")
                        .find("capping")
                        .filter(CappingSection::isAskedFor));
        Conflict.check(used);
    }
}
