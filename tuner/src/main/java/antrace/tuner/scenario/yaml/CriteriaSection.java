package antrace.tuner.scenario.yaml;

import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.run.Goal;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.targets.ProgressScoring;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a target's {@code objectives}, {@code measures} and {@code constraints}, which all kinds of target share. */
final class CriteriaSection {

    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]{0,59}");
    private static final int MOST_MEASURES = 20;
    private static final int MOST_CONSTRAINTS = 8;

    /**
     * Where a kind of target can get an output from.
     *
     * @param names the sources that are chosen by name
     * @param hasPatterns whether any other text is a pattern for the program's output
     */
    record Sources(List<Output.Source> names, boolean hasPatterns) {
        static final Sources OF_COMMAND = new Sources(List.of(Output.Source.TIME), true);
        static final Sources OF_REPLY =
                new Sources(List.of(Output.Source.REPORTED, Output.Source.TIME, Output.Source.COST), false);

        /** The sources of a run in this JVM: its cost, its time, the final cost beside an anytime cost, and the further ones. */
        static Sources inThisJvm(ProgressScoring.Cost cost, Output.Source... further) {
            List<Output.Source> names = new ArrayList<>(List.of(Output.Source.COST, Output.Source.TIME));
            if (cost == ProgressScoring.Cost.ANYTIME) {
                names.add(Output.Source.FINAL_COST);
            }
            names.addAll(List.of(further));
            return new Sources(names, false);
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
                    .error("there are " + constraints.size() + " constraints. The limit is " + MOST_CONSTRAINTS + ".");
        }
        return criteria.with(constraints.stream()
                .map(node -> node.as(text -> Constraint.parse(text, criteria.outputs())))
                .distinct()
                .toList());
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
        List<?> sources = objectives.stream()
                .filter(output -> output.source() != Output.Source.REPORTED && output.source() != Output.Source.FILE)
                .map(output -> List.of(output.source(), output.pattern()))
                .toList();
        if (sources.stream().distinct().count() < sources.size()) {
            throw place.error("two objectives are the same figure. Remove one of them.");
        }
    }

    private static void checkMeasures(Node node, Criteria criteria) {
        if (criteria.measures().size() > MOST_MEASURES) {
            throw node.error(
                    "there are " + criteria.measures().size() + " measures. The limit is " + MOST_MEASURES + ".");
        }
        for (Output measure : criteria.measures()) {
            if (criteria.objectives().stream()
                    .anyMatch(objective -> objective.name().equals(measure.name()))) {
                throw node.error(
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
            throw entry.error(Words.quote(entry.key())
                    + " cannot name an output. Use a letter, and then up to 59 letters, digits, _ and -.");
        }
        if (!(entry.value() instanceof Mapping keys)) {
            Node value = entry.value();
            String pattern = (sources.hasPatterns && !value.isMissing()) ? value.text() : "";
            if (pattern.equals("cost") || pattern.equals("reported")) {
                throw value.error("a program has no source " + Words.quote(pattern)
                        + ". Give time, or a pattern with the number in a group, as in " + sources.example()
                        + ".");
            }
            return (pattern.isEmpty() || pattern.equals("time"))
                    ? named(value, entry, sources, Goal.MINIMIZE)
                    : printed(value, entry, Goal.MINIMIZE);
        }
        keys.requireKnownKeys(
                isObjective ? "an objective" : "a measure",
                Stream.of(
                                sources.hasPatterns ? "pattern" : "",
                                sources.hasPatterns ? "file" : "",
                                sources.hasPatterns ? "path" : "",
                                "from",
                                isObjective ? "maximize" : "")
                        .filter(key -> !key.isEmpty())
                        .toList());
        if ((keys.has("pattern") || keys.has("file")) && keys.has("from")) {
            throw keys.get("from")
                    .error(entry.key() + " has two sources. Remove " + (keys.has("file") ? "file" : "pattern")
                            + " or from.");
        }
        if (keys.has("path")) {
            keys.require("file", "\"{run}/result.json\"");
        }
        Goal goal = keys.flag("maximize") ? Goal.MAXIMIZE : Goal.MINIMIZE;
        return keys.has("file")
                ? Output.of(entry.key(), Output.Source.FILE, goal)
                : keys.has("pattern")
                        ? printed(keys.get("pattern"), entry, goal)
                        : named(keys.get("from"), entry, sources, goal);
    }

    private static Output printed(Node pattern, Mapping.Entry output, Goal goal) {
        return new Output(output.key(), Output.Source.PATTERN, Optional.of(pattern.pattern()), goal);
    }

    /** Java code and a long-lived program report every output for which the scenario names no other source. That source is the least. */
    private static Output named(Node node, Mapping.Entry output, Sources sources, Goal goal) {
        if (node.isMissing() && !sources.names.contains(Output.Source.REPORTED)) {
            throw output.error(
                    "nothing says where " + output.key() + " comes from. Write it as in " + sources.example() + ".");
        }
        return Output.of(
                output.key(),
                node.choice(
                        "the source of " + output.key(),
                        sources.names.toArray(Output.Source[]::new),
                        Collections.min(sources.names)),
                goal);
    }
}
