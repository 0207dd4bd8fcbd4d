package antrace.solver.catalog;

import static java.util.stream.Collectors.joining;

import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The twin of a self-adaptive algorithm: the same algorithm, with parameter values under which it does not adapt. The
 * twin keeps the head start, the local search, the restarts and the start values, so the two differ in the adaptation alone.
 *
 * @param values the values that switch the adaptation off, by parameter name
 * @param idle the parameters that have no effect once the adaptation is off
 * @param description what the algorithm adapts and what its twin does, as a sentence
 */
public record Twin(Map<String, Object> values, List<String> idle, String description) {
    /** The parameters that give the head start and the local search. */
    public static final List<String> HEAD_START_AND_LOCAL_SEARCH = names(Stream.of(
            CommonParameters.LOCAL_SEARCH,
            CommonParameters.LS_NEIGHBOURS,
            CommonParameters.DONT_LOOK_BITS,
            CommonParameters.LS_ANTS,
            CommonParameters.LS_START,
            CommonParameters.INITIAL_TOUR,
            CommonParameters.GREEDY_ITERATIONS,
            AdaptiveColonySystems.TWO_OPT_ITERATIONS,
            AdaptiveColonySystems.COUNT_TWO_OPT));

    // A rule that first acts after this many iterations never acts in practice.
    private static final int NEVER = CommonParameters.MAX_ITERATIONS;

    /** One kind of adaptation, and how it is switched off. */
    private record Rule(boolean acts, Map<Parameter<?>, Object> off, List<Parameter<?>> idle, String description) {}

    /**
     * The twin of an algorithm with this configuration. Empty if the configuration does not adapt. The twin switches off
     * every rule in the space, so that no tuning can switch another one on.
     */
    public static Optional<Twin> of(Algorithm algorithm, ParameterSpace space, Configuration configuration) {
        List<Rule> rules = rules(configuration);
        if (rules.stream().noneMatch(Rule::acts)) {
            return Optional.empty();
        }
        Map<String, Object> values = new TreeMap<>();
        rules.forEach(rule -> rule.off.forEach((parameter, value) -> values.put(parameter.name(), value)));
        values.keySet().retainAll(space.names());
        return Optional.of(new Twin(
                values,
                names(rules.stream().flatMap(rule -> rule.idle.stream())).stream()
                        .filter(space.names()::contains)
                        .toList(),
                algorithm.name() + " (" + algorithm.title() + ") "
                        + rules.stream()
                                .filter(Rule::acts)
                                .map(Rule::description)
                                .collect(joining(" It also "))));
    }

    /** Whether an algorithm with this configuration adapts its own parameters to what it finds during a run. */
    static boolean adapts(Configuration configuration) {
        return rules(configuration).stream().anyMatch(Rule::acts);
    }

    private static List<Rule> rules(Configuration values) {
        return List.of(
                new Rule(
                        acts(values, HeterogeneousAlgorithms.INTERVAL),
                        Map.of(HeterogeneousAlgorithms.INTERVAL, NEVER),
                        HeterogeneousAlgorithms.EVOLUTION
                                .without(HeterogeneousAlgorithms.INTERVAL)
                                .parameters(),
                        "lets the worst ant inherit the α and β of the best. In its twin, each ant keeps the α and β that it drew at the start."),
                new Rule(
                        acts(values, AdaptiveColonySystems.STALL),
                        Map.of(AdaptiveColonySystems.STALL, NEVER),
                        AdaptiveColonySystems.ADAPTATION
                                .without(AdaptiveColonySystems.STALL)
                                .parameters(),
                        "raises or lowers the local evaporation rate ξ when the search stalls. In its twin, ξ keeps its start value."),
                new Rule(
                        MultiCasteColonySystem.migrates(values),
                        MultiCasteColonySystem.withoutMigration(values),
                        List.of(),
                        "moves ants to the caste whose q0 does better. In its twin, each ant stays in its first caste."),
                new Rule(
                        values.isActive(MultiColonyAnt.COLONIES)
                                && values.get(MultiColonyAnt.COLONIES) > 1
                                && values.get(MultiColonyAnt.DISTURBANCE) > 0,
                        Map.of(MultiColonyAnt.DISTURBANCE, 0.0),
                        List.of(),
                        "sends the best colony's solution and, with a random change, its parameters to the worst colony. In its twin, solutions still migrate, and all colonies keep their start values."));
    }

    private static boolean acts(Configuration values, Parameter<Integer> period) {
        return values.isActive(period) && values.get(period) < NEVER;
    }

    private static List<String> names(Stream<Parameter<?>> parameters) {
        return parameters.map(Parameter::name).toList();
    }
}
