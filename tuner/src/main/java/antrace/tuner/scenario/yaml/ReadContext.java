package antrace.tuner.scenario.yaml;

import antrace.core.text.Located;
import antrace.tuner.spec.RunLimit;
import antrace.tuner.spec.Spec;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.targets.builtin.InstanceSources;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the readers of a scenario's sections share.
 *
 * @param root the keys of a scenario, or of a study's arm
 * @param folder the folder that the paths under those keys are relative to
 * @param sources loads the instances; the arms of a study share one
 * @param countsSeconds whether the budget limits the runs' seconds
 * @param stored the space of the tuning that is being resumed
 */
record ReadContext(
        Mapping root,
        Path folder,
        InstanceSources sources,
        TraitsSection traits,
        Optional<InstanceLists> instances,
        boolean countsSeconds,
        Imposed imposed,
        Optional<Spec.Space> stored,
        List<String> warnings) {
    /**
     * What a study decides for an arm, whatever the arm's own keys say.
     *
     * @param fixed values of parameters, by name
     */
    record Imposed(Optional<RunLimit> limit, Optional<Node> cost, Map<String, Node> fixed) {
        static final Imposed NONE = new Imposed(Optional.empty(), Optional.empty(), Map.of());
    }

    Consumer<String> warn() {
        return warnings::add;
    }

    void warn(Located part, String warning) {
        warnings.add(part.place() + ": " + warning);
    }

    /** A Java objective needs no keys, so the section may be absent. */
    Mapping target() {
        return root.get("target").mapping("{algorithm: mmas, limit: {tours: 5000}}");
    }

    /** The target's {@code cost}. One that does not ask for the anytime cost already gives the final cost that a study may impose. */
    Optional<Node> cost() {
        Optional<Node> own = target().find("cost");
        return imposed.cost
                .filter(cost -> AnytimeSection.cost(cost) == ProgressScoring.Cost.ANYTIME || costIs(own, "anytime"))
                .or(() -> own);
    }

    boolean isRunTime() {
        return cost().filter(cost -> !(cost instanceof Mapping) && cost.text().equals("time"))
                .isPresent();
    }

    /** Whether the cost is one of the two that a run's progress can give. */
    boolean isCostFromProgress() {
        return costIs(cost(), "anytime") || costIs(cost(), "final");
    }

    private static boolean costIs(Optional<Node> cost, String word) {
        return cost.filter(node -> !(node instanceof Mapping) && node.text().equalsIgnoreCase(word))
                .isPresent();
    }
}
