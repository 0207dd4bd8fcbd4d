package antrace.tuner.scenario.yaml;

import antrace.core.space.Parameter;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.history.Constraint;
import antrace.tuner.history.Criteria;
import antrace.tuner.history.Goal;
import antrace.tuner.history.Measures;
import antrace.tuner.history.Output;
import antrace.tuner.target.command.reading.OutputPatterns;
import antrace.tuner.target.progress.ProgressScoring;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a target's {@code objectives}, {@code measures} and {@code constraints}, which all kinds of target share. */
final class CriteriaSection {
    /** The keys that a study's arms cannot have, since a study compares one cost of full runs. */
    static final List<String> KEYS_NOT_IN_STUDIES = List.of("objectives", "constraints", "fidelity");

    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]{0,59}");
    private static final int MOST_MEASURES = 20;
    private static final int MOST_CONSTRAINTS = 8;

    /**
     * Where a kind of target can get an output from.
     *
     * @param names the sources that are chosen by name
     * @param hasPatterns whether any other text is a pattern for the program's output
     */
    record Sources(List<String> names, boolean hasPatterns) {
        static final Sources OF_COMMAND = new Sources(List.of(Output.TIME), true);

        static final Sources OF_REPLY = new Sources(List.of(Output.REPORTED, Output.TIME, Output.COST), false);

        /** The sources of a run in this JVM: its cost, its time, the final cost beside an anytime cost, and the further ones. */
        static Sources inThisJvm(ProgressScoring.Cost cost, String... further) {
            return new Sources(
                    Stream.of(
                                    Stream.of(Output.COST, Output.TIME),
                                    Stream.of(Measures.FINAL_COST).filter(name -> cost == ProgressScoring.Cost.ANYTIME),
                                    Stream.of(further))
                            .flatMap(names -> names)
                            .toList(),
                    false);
        }

        private String example() {
            return hasPatterns ? "{size: 'size (\\S+)', seconds: time}" : "{quality: cost, seconds: time}";
        }
    }

    private CriteriaSection() {}

    /** {@code goal} is that of the run's cost. */
    static Criteria read(Mapping target, Goal goal, Sources sources) {
        List<Output> listed = outputs(target.get("objectives"), sources, true);
        if (target.has("objectives")) {
            checkObjectives(target, listed);
        }
        Criteria criteria = new Criteria(
                listed.isEmpty() ? List.of(Output.cost(goal)) : listed,
                outputs(target.get("measures"), sources, false),
                List.of());
        checkMeasures(target.get("measures"), criteria);
        List<Node> constraints = target.get("constraints").list();
        if (constraints.size() > MOST_CONSTRAINTS) {
            throw target.get("constraints")
                    .place()
                    .error("there are " + constraints.size() + " constraints. The limit is " + MOST_CONSTRAINTS + ".");
        }
        return criteria.with(constraints.stream()
                .map(node -> node.as(text -> Constraint.parse(text, criteria.outputs())))
                .distinct()
                .toList());
    }

    /** Where a command's named outputs are read. */
    static OutputPatterns patterns(Criteria criteria) {
        Map<String, Pattern> patterns = new LinkedHashMap<>();
        criteria.outputs().stream()
                .filter(output -> output.source().startsWith(Output.PATTERN))
                .forEach(output -> patterns.put(
                        output.name(), Pattern.compile(output.source().substring(Output.PATTERN.length()))));
        return new OutputPatterns(
                patterns,
                criteria.outputs().stream()
                        .filter(output -> output.source().equals(Output.REPORTED))
                        .map(Output::name)
                        .collect(Collectors.toCollection(ArrayList::new)),
                storedAsCost(criteria).filter(Output::isFromProgram).map(Output::name));
    }

    /** The output that is stored as the cost of a command's run: the cost that it gives, or else the first objective that it gives. */
    static Optional<Output> storedAsCost(Criteria criteria) {
        return Stream.concat(
                        criteria.outputs().stream()
                                .filter(output -> output.source().equals(Output.COST)),
                        criteria.objectives().stream().filter(Output::isFromProgram))
                .findFirst();
    }

    private static void checkObjectives(Mapping target, List<Output> objectives) {
        Place place = target.get("objectives").place();
        if (objectives.size() < 2 || objectives.size() > Criteria.MOST_OBJECTIVES) {
            throw place.error("the target has " + Words.count(objectives.size(), "objective") + ". Give 2 to "
                    + Criteria.MOST_OBJECTIVES
                    + (objectives.size() < 2
                            ? ", or use cost for a single one."
                            : ", and make the others measures with constraints."));
        }
        if (target.has("maximize")) {
            throw target.get("maximize")
                    .place()
                    .error("each objective has its own direction. Move maximize into the objective that it is for.");
        }
        List<String> sources = objectives.stream()
                .map(Output::source)
                .filter(source -> !source.equals(Output.REPORTED))
                .toList();
        if (sources.stream().distinct().count() < sources.size()) {
            throw place.error("two objectives are the same figure. Remove one of them.");
        }
    }

    private static void checkMeasures(Node node, Criteria criteria) {
        if (criteria.measures().size() > MOST_MEASURES) {
            throw node.place()
                    .error("there are " + criteria.measures().size() + " measures. The limit is " + MOST_MEASURES
                            + ".");
        }
        for (Output measure : criteria.measures()) {
            if (criteria.objectives().stream()
                    .anyMatch(objective -> objective.name().equals(measure.name()))) {
                throw node.place()
                        .error(
                                measure.name()
                                        + " is an objective already, and a constraint can name it as it is. Remove the measure, or rename it.");
            }
        }
    }

    private static List<Output> outputs(Node node, Sources sources, boolean areObjectives) {
        return node.mapping(sources.example()).entries().values().stream()
                .map(entry -> output(entry, sources, areObjectives))
                .toList();
    }

    private static Output output(Mapping.Entry entry, Sources sources, boolean isObjective) {
        if (!NAME.matcher(entry.key()).matches()) {
            throw entry.place()
                    .error(Words.quote(entry.key())
                            + " cannot name an output. Use a letter, and then up to 59 letters, digits, _ and -.");
        }
        if (!(entry.value() instanceof Mapping keys)) {
            if (sources.hasPatterns
                    && !entry.value().isMissing()
                    && List.of(Output.COST, Output.REPORTED)
                            .contains(entry.value().text())) {
                throw entry.value()
                        .place()
                        .error("a program has no source "
                                + Words.quote(entry.value().text())
                                + ". Give time, or a pattern with the number in a group, as in " + sources.example()
                                + ".");
            }
            boolean isPattern = sources.hasPatterns
                    && !entry.value().isMissing()
                    && !sources.names.contains(entry.value().text());
            return new Output(
                    entry.key(),
                    isPattern ? pattern(entry.value()) : named(entry.value(), entry, sources),
                    Goal.MINIMIZE);
        }
        keys.requireKnownKeys(
                isObjective ? "an objective" : "a measure",
                Stream.of(sources.hasPatterns ? "pattern" : "", "from", isObjective ? "maximize" : "")
                        .filter(key -> !key.isEmpty())
                        .toArray(String[]::new));
        if (keys.has("pattern") && keys.has("from")) {
            throw keys.get("from").place().error(entry.key() + " has two sources. Remove pattern or from.");
        }
        return new Output(
                entry.key(),
                keys.has("pattern") ? pattern(keys.get("pattern")) : named(keys.get("from"), entry, sources),
                keys.find("maximize").map(Node::truth).orElse(false) ? Goal.MAXIMIZE : Goal.MINIMIZE);
    }

    private static String pattern(Node node) {
        return Output.PATTERN + ScoringSection.pattern(node).pattern();
    }

    /** Java code and a long-lived program report every output for which the scenario names no other source. */
    private static String named(Node node, Mapping.Entry output, Sources sources) {
        if (node.isMissing() && !sources.names.contains(Output.REPORTED)) {
            throw output.place()
                    .error("nothing says where " + output.key() + " comes from. Write it as in " + sources.example()
                            + ".");
        }
        return node.isMissing()
                ? Output.REPORTED
                : node.as(
                        Parameter.categorical("the source of " + output.key(), sources.names.get(0), sources.names)
                                ::parse);
    }
}
