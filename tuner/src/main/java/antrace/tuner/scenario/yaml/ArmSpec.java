package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.space.Parameter;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.instances.Globs;
import antrace.tuner.spec.Strategy;
import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import antrace.tuner.yaml.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One arm as a study's {@code arms} give it, before a group's parameters apply.
 *
 * @param entry the name of the entry in {@code arms}. An entry with {@code adaptation: compare} gives several arms
 * @param scenario the file that gives the arm's target and parameters
 * @param isTwin whether the arm's adaptation is switched off
 * @param isPoor whether the arm runs the entry's {@code poor} settings
 * @param keepsHeadStartAndLocalSearch whether a tuning must leave the head start and the local search as they are
 */
record ArmSpec(
        String entry,
        String name,
        Mapping keys,
        Optional<ScenarioFile> scenario,
        boolean isTwin,
        boolean isPoor,
        boolean keepsHeadStartAndLocalSearch) {
    static final String EXAMPLE = "{algorithm: mmas, tune: race}";
    static final String WITHOUT_ADAPTATION = "without_adaptation";

    /** The keys that an arm shares with a scenario. */
    static final List<String> SCENARIO_KEYS =
            List.of("parameters", "forbidden", "initial", "race", "guided", "evolve", "portfolio");

    /** The keys that only a tuned arm may have. */
    static final List<String> TUNING_KEYS = List.of("initial", "race", "guided", "evolve", "portfolio");

    /** The arms of all entries, in the file's order. Paths are from this folder. */
    static List<ArmSpec> all(Mapping arms, Path folder) {
        Map<String, ArmSpec> byName = new LinkedHashMap<>();
        for (Mapping.Entry entry : arms.entries().values()) {
            for (ArmSpec arm : of(entry, folder)) {
                ArmSpec earlier = byName.put(arm.name, arm);
                if (earlier != null) {
                    throw entry.error("the entries " + Words.quote(earlier.entry) + " and " + Words.quote(arm.entry)
                            + " both give an arm named " + Words.quote(arm.name) + ". Rename one of them.");
                }
            }
        }
        return List.copyOf(byName.values());
    }

    /** The search that tunes the arm. */
    Optional<Strategy> search() {
        Strategy usual = scenario.map(
                        file -> file.root().get("strategy").choice("strategy", Strategy.values(), Strategy.DEFAULT))
                .orElse(Strategy.DEFAULT);
        return keys.find("tune").flatMap(tune -> search(tune, usual));
    }

    Node target() {
        if (Stream.of("algorithm", "target", "scenario").filter(keys::has).count() != 1) {
            throw keys.error("an arm has either an algorithm, a program's target or a scenario. Give one, as in "
                    + EXAMPLE + ".");
        }
        return keys.has("algorithm")
                ? new MappingBuilder(keys.place())
                        .put("algorithm", keys.get("algorithm"))
                        .build()
                : scenario.map(ScenarioFile::root).orElse(keys).require("target", "{command: [./solver]}");
    }

    boolean isAlgorithm() {
        return target() instanceof Mapping target && target.has("algorithm");
    }

    private static List<ArmSpec> of(Mapping.Entry entry, Path folder) {
        String name = StudyReader.name(entry);
        Mapping keys = keys(entry);
        Optional<ScenarioFile> scenario = keys.find("scenario")
                .map(path -> ScenarioFile.withoutBudget(path.as(text -> Globs.file(folder, text))));
        scenario.ifPresent(file -> file.root().requireKnownKeys("a scenario", ScenarioFile.KEYS));
        Node adaptation = keys.get("adaptation");
        if (adaptation.isMissing() || !adaptation.text().equalsIgnoreCase("compare")) {
            boolean adapts = adaptation.isMissing()
                    || Numbers.truth(adaptation.text())
                            .orElseThrow(() -> adaptation.error("adaptation cannot be " + Words.quote(adaptation.text())
                                    + ". " + Words.suggest(adaptation.text(), List.of("on", "off", "compare"))));
            keys.find("poor").ifPresent(poor -> {
                throw poor.error(
                        "poor compares an adaptive arm with its twin. Add adaptation: compare, or give these values under config.");
            });
            return List.of(new ArmSpec(name, name, keys, scenario, !adapts, false, false));
        }
        Mapping tuned = keys.has("tune") ? keys : keys.with(List.of("tune"), Node.Scalar.of("race", keys.place()));
        boolean isTuned = search(tuned.get("tune"), Strategy.DEFAULT).isPresent();
        if (isTuned && keys.has("config")) {
            throw keys.get("config")
                    .error(
                            "adaptation: compare also makes tuned arms, and config is for an arm that is not tuned. Give the values under parameters, or add tune: none.");
        }
        Mapping untuned = isTuned ? keys.without(Lists.concat(List.of("tune"), TUNING_KEYS)) : keys;
        List<ArmSpec> arms = new ArrayList<>();
        arms.add(new ArmSpec(name, name, untuned, scenario, false, false, false));
        arms.add(new ArmSpec(name, name + "-twin", untuned, scenario, true, false, false));
        if (isTuned) {
            arms.add(new ArmSpec(name, name + "-tuned", tuned, scenario, false, false, true));
            arms.add(new ArmSpec(name, name + "-twin-tuned", tuned, scenario, true, false, true));
        }
        keys.find("poor").ifPresent(values -> {
            if (keys.has("config")) {
                throw values.error(
                        "poor would replace config, so the arms would differ in more than the poor settings. Give the shared values under parameters.");
            }
            Mapping poor = untuned.with(List.of("config"), values);
            arms.add(new ArmSpec(name, name + ArmId.POOR, poor, scenario, false, true, false));
            arms.add(new ArmSpec(name, name + "-twin" + ArmId.POOR, poor, scenario, true, true, false));
        });
        return arms;
    }

    private static Mapping keys(Mapping.Entry arm) {
        // An arm with nothing after its name is the algorithm of that name.
        Node value = arm.value().isMissing() ? Node.Scalar.of(arm.key(), arm.place()) : arm.value();
        return (value instanceof Node.Scalar
                        ? new MappingBuilder(value.place())
                                .put("algorithm", value)
                                .build()
                        : value.mapping(EXAMPLE))
                .requireKnownKeys(
                        "an arm",
                        "algorithm, target, scenario, tune, cost, online, config, adaptation, poor, "
                                + WITHOUT_ADAPTATION + ", " + String.join(", ", SCENARIO_KEYS));
    }

    private static Optional<Strategy> search(Node tune, Strategy usual) {
        List<String> names = Stream.concat(
                        Stream.of("race", "none"),
                        Arrays.stream(Strategy.values()).map(Strategy::toString))
                .toList();
        String name = Numbers.truth(tune.text()).orElse(false)
                ? "race"
                : tune.as(Parameter.categorical("tune", "none", names)::parse);
        return name.equals("race")
                ? Optional.of(usual)
                : Arrays.stream(Strategy.values())
                        .filter(strategy -> strategy.toString().equals(name))
                        .findFirst();
    }
}
