package antrace.api;

import antrace.aco.Problem;
import antrace.spi.Values;
import antrace.tuner.history.History;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.history.Selector;
import antrace.tuner.scenario.yaml.NewInstances;
import antrace.tuner.selection.Rule;
import antrace.tuner.selection.Traits;
import antrace.tuner.spec.ValueTypes;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.targets.builtin.ProblemFeatures;
import antrace.tuner.targets.builtin.TsplibFolders;
import antrace.tuner.targets.java.TypedValues;
import antrace.tuner.yaml.ScalarType;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Picks the configuration for an instance from a finished tuning: the member that its portfolio's rule chooses, or else the winner. Any number of
 * threads may share one.
 *
 * <pre>{@code
 * Selection selection = Selection.read(Path.of("reports/solver"));
 * Values values = selection.select("new/instance.cnf");
 * }</pre>
 */
public final class Selection {
    private final ScenarioInfo info;
    private final Selector<Map<String, Object>> selector;
    private final NewInstances instances;

    Selection(History history) {
        this.info = history.info();
        this.selector = Selector.of(history)
                .map(id -> typed(history.values(id), history.info().types()));
        this.instances = new NewInstances(
                info,
                Path.of(info.origin().folder()),
                Optional.empty(),
                TsplibFolders.of(System.getenv()),
                warning -> {});
    }

    /**
     * Reads the output folder of a tuning.
     *
     * @throws IllegalArgumentException if it holds no finished tuning
     */
    public static Selection read(Path folder) {
        return ApiErrors.translated(() -> new Selection(StoreReader.finished(new OutputFolder(folder))));
    }

    /**
     * The values for a file, or for text as the tuning listed its instances. The features come from the tuning's table or command.
     *
     * @throws IllegalArgumentException if that gives none
     */
    public synchronized Values select(String instance) {
        return values(ApiErrors.translated(
                () -> selector.rule().map(rule -> instances.of(instance, rule)).orElse(Traits.NONE)));
    }

    /**
     * The values for an instance with these features, which must include the {@link #features} that the rule asks for. NaN stands for a missing value.
     *
     * @throws IllegalArgumentException if one is absent
     */
    public Values select(Map<String, ? extends Number> features) {
        Map<String, Double> asked = new HashMap<>();
        for (String name : features()) {
            asked.put(
                    name,
                    Optional.ofNullable(features.get(name))
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "The rule needs the feature " + name + ". Pass NaN if it is unknown."))
                            .doubleValue());
        }
        return values(Traits.of("", asked, 0));
    }

    /** The values for a problem of a tuned ant colony, by the problem's own features. */
    public Values select(Problem problem) {
        Traits traits = ProblemFeatures.of(problem);
        return select(traits.names().stream().collect(Collectors.toMap(name -> name, traits::value)));
    }

    /** The names of the features that the rule asks for. */
    public List<String> features() {
        return selector.rule().map(Rule::features).orElse(List.of());
    }

    /** The active parameters of each member, as {@link Result#parameters} gives them. Without a clear gain from more, the winner is the only member. */
    public List<Map<String, Object>> members() {
        return selector.members().isEmpty() ? List.of(selector.winner()) : selector.members();
    }

    private Values values(Traits instance) {
        return new TypedValues(Set.copyOf(info.parameterNames()), selector.choose(instance));
    }

    /** The store does not tell whole numbers from reals. */
    private static Map<String, Object> typed(Map<String, Object> stored, ValueTypes types) {
        Map<String, Object> values = new LinkedHashMap<>(stored);
        values.replaceAll((name, value) -> (value instanceof Double number
                        && types.byKey().get(name) != ScalarType.REAL
                        && number == number.intValue())
                ? (Object) number.intValue()
                : value);
        return Collections.unmodifiableMap(values);
    }
}
