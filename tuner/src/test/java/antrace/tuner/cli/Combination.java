package antrace.tuner.cli;

import static java.util.stream.Collectors.joining;

import antrace.core.random.Rng;
import antrace.tuner.spec.Conflict;
import antrace.tuner.spec.Feature;
import antrace.tuner.spec.Strategy;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario or a study that has just these features, for a program that can serve them all. */
record Combination(Set<Feature> features, Set<Extra> extras, Strategy strategy, long seed) {
    /** What conflicts with nothing. */
    enum Extra {
        REPETITIONS,
        SHARE,
        DETERMINISTIC,
        FAILURES,
        SECONDS
    }

    /** Its figures depend on its arguments alone. It kills the process in the file victim at the call that the file names. */
    static final String PROGRAM = """
            seed=$1; effort=$3; x=$5
            echo >> calls
            if [ -f victim ]; then read -r pid at < victim; [ "$(wc -l < calls)" -lt "$at" ] || { rm victim; kill -9 "$pid"; }; fi
            [ -z "$FAILS" ] || [ $((x % 7)) != 3 ] || exit 1
            cost=$(( (x - 30) * (x - 30) / 20 + (seed + 7 * x) % 5 + 100 + 8 / effort ))
            echo "work 1 best $((cost + 50))"; echo "work 5 best $((cost + 9))"; echo "work 10 best $cost"
            echo "size $((x + seed % 3))"; echo "took $((cost / 100)).$((cost % 100 / 10))"; echo "cost $cost"; echo $cost
            """;

    /** The features that a combination can be drawn with. The others need another kind of program or command. */
    private static final List<Feature> DRAWN = List.of(
            Feature.OBJECTIVES,
            Feature.MEASURES,
            Feature.CONSTRAINTS,
            Feature.FIDELITY,
            Feature.MAXIMIZE,
            Feature.COST_PATTERN,
            Feature.RUN_TIME,
            Feature.PROGRESS,
            Feature.EXIT_CODES,
            Feature.CAPPING,
            Feature.CLASSIC,
            Feature.STOP_COST,
            Feature.STOP,
            Feature.RANDOM,
            Feature.PORTFOLIO,
            Feature.SIDE_BY_SIDE,
            Feature.STUDY);

    /** Takes each feature at even odds, in a random order, unless the table of conflicts forbids it. */
    static Combination allowed(long seed) {
        Rng rng = new Rng(seed);
        Set<Feature> features = new LinkedHashSet<>();
        for (Feature feature : rng.shuffled(DRAWN)) {
            Set<Feature> before = Set.copyOf(features);
            features.add(feature);
            features.add(
                    feature == Feature.STOP_COST
                            ? Feature.STOP
                            : feature == Feature.SIDE_BY_SIDE ? Feature.PORTFOLIO : feature);
            // Both are given by the key cost.
            if (rng.nextInt(2) == 0
                    || features.containsAll(Set.of(Feature.RUN_TIME, Feature.COST_PATTERN))
                    || features.containsAll(Set.of(Feature.CLASSIC, Feature.RANDOM))
                    || Conflict.ALL.stream()
                            .anyMatch(conflict -> features.contains(conflict.feature())
                                    && !Collections.disjoint(features, conflict.others()))) {
                features.retainAll(before);
            }
        }
        // Capping watches a run's time or its progress.
        if (!features.contains(Feature.RUN_TIME) && !features.contains(Feature.PROGRESS)) {
            features.remove(Feature.CAPPING);
        }
        Set<Extra> extras = Stream.of(Extra.values())
                .filter(extra -> rng.nextInt(3) == 0)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new Combination(
                features, extras, List.of(Strategy.GUIDED, Strategy.EVOLVE).get(rng.nextInt(2)), seed);
    }

    String command() {
        return has(Feature.STUDY) ? "study" : "race";
    }

    String yaml() {
        String search = has(Feature.CLASSIC) ? "classic" : has(Feature.RANDOM) ? "random" : strategy.toString();
        String tuned = "target: {" + target() + "}, parameters: {x: {type: integer, range: [0, 100], default: 90}}";
        String race = ", race: {capping: " + has(Feature.CAPPING) + "}"
                + (has(Feature.SIDE_BY_SIDE)
                        ? ", portfolio: {size: 2, choose: parallel}"
                        : has(Feature.PORTFOLIO) ? ", portfolio: {size: 2}" : "");
        return "{seed: " + Math.floorMod(seed, 1000) + ", budget: {" + (has(Extra.SECONDS) ? "seconds: 400, " : "")
                + "runs: 90}"
                + ", stop: {" + (has(Feature.STOP_COST) ? "cost: " + (has(Feature.RUN_TIME) ? 1.3 : 125) + ", " : "")
                + (has(Feature.STOP) ? "stagnation: 10" : "") + "}"
                + ", instances: {"
                + (has(Feature.PORTFOLIO) ? "features: {command: [sh, -c, 'printf %d \"\\\"$0\"']}, " : "")
                + "train: {text: [a, b, c, d, e, f]}, test: "
                + (has(Extra.SHARE) ? "{share: 0.3}" : "{text: [g, h]}") + "}, "
                + (has(Feature.STUDY)
                        ? "repetitions: {tunings: 2, runs: 2}, "
                                + (has(Feature.LENGTHS) ? "lengths: [1, 2], limit: {tours: 9}, " : "")
                                + "arms: {fixed: {" + tuned + "}, tuned: {" + tuned + race + ", tune: " + search + "}}"
                        : tuned + race + ", test: {repetitions: 2}, strategy: " + search
                                + (has(Extra.REPETITIONS) ? ", repetitions: 2" : ""))
                + "}";
    }

    private String target() {
        Map<Feature, String> keys = new EnumMap<>(Feature.class);
        keys.put(Feature.OBJECTIVES, "objectives: {loss: 'cost (\\S+)', length: 'size (\\S+)'}");
        keys.put(
                Feature.MEASURES,
                "measures: {second: 'work 5 best (\\S+)'"
                        + (has(Feature.CONSTRAINTS) ? ", size: 'size (\\d+)'}" : "}"));
        keys.put(
                Feature.CONSTRAINTS,
                "constraints: [size <= 60]" + (has(Feature.MEASURES) ? "" : ", measures: {size: 'size (\\d+)'}"));
        keys.put(Feature.FIDELITY, "fidelity: {range: [1, 8]}");
        keys.put(Feature.MAXIMIZE, "maximize: true");
        keys.put(Feature.COST_PATTERN, "cost: 'cost (\\S+)'");
        keys.put(Feature.RUN_TIME, "cost: time, cutoff: 2.5");
        keys.put(
                Feature.PROGRESS,
                "progress: 'work (?<work>\\S+) best (?<cost>\\S+)'"
                        + (has(Feature.COST_PATTERN) || has(Feature.RUN_TIME)
                                ? ""
                                : ", cost: anytime, anytime: {from: 1, to: 10}"));
        keys.put(Feature.EXIT_CODES, "exit_codes: [0, 10]");
        keys.put(Feature.FILES, "files: {copy: solver}");
        keys.put(Feature.VALID, "valid: cost > 0");
        keys.put(Feature.SWITCH, "switch: '-{name} '");
        keys.put(Feature.EVALUATOR, "evaluator: ./solver");
        keys.put(Feature.IRACE_PROTOCOL, "protocol: irace");
        keys.put(Feature.JSON_LINES, "protocol: json-lines");
        keys.put(Feature.CPU_CLOCK, "clock: cpu");
        keys.keySet().retainAll(features);
        return "command: [./solver, '{seed}', '{instance}', " + (has(Feature.FIDELITY) ? "'{fidelity}'" : "8")
                + ", '{parameters}'" + (has(Feature.RUN_TIME) ? ", '{cutoff}'], " : "], ")
                + (has(Feature.IRACE_PROTOCOL) ? "" : "time: 'took (\\S+)', ") + "deterministic: "
                + has(Extra.DETERMINISTIC) + ", environment: {FAILS: '" + (has(Extra.FAILURES) ? "yes" : "") + "'}"
                + keys.values().stream().map(", "::concat).collect(joining());
    }

    private boolean has(Enum<?> part) {
        return features.contains(part) || extras.contains(part);
    }
}
