package antrace.tuner.scenario.yaml;

import antrace.tuner.yaml.Mapping;
import antrace.tuner.yaml.MappingBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * An arm's keys as a scenario would have them. Each comes from the arm, or else from the scenario that the arm names, or else from the study.
 *
 * @param folder the folder that their paths are relative to
 */
record ArmKeys(Mapping root, Path folder) {
    static ArmKeys of(ArmSpec arm, GroupSpec group, ScenarioFile study, Consumer<String> warn) {
        Mapping own = arm.keys();
        check(arm);
        MappingBuilder keys = new MappingBuilder(own.place());
        for (String key : ArmSpec.SCENARIO_KEYS) {
            // A scenario's initial configurations may give its default, so an arm that is not tuned keeps them too.
            keys.put(
                    key,
                    own.find(key)
                            .or(() -> arm.scenario().flatMap(file -> file.root().find(key)))
                            .or(() -> study.root().find(key)));
        }
        keys.put("target", arm.target())
                .put("initial", own.find("config"))
                .put("budget", study.root().find("budget"))
                .put("stop", study.root().find("stop"));
        arm.scenario().ifPresent(file -> file.warnings().forEach(warn));
        Path folder = arm.scenario().orElse(study).folder();
        Mapping root = ScenarioFile.withSpaceFile(keys.build(), folder, warn);
        // A program that is not tuned need not declare parameters.
        Mapping declared = root.get("parameters").mapping("rho: 0.1");
        root = root.with(List.of("parameters"), declared);
        for (Mapping.Entry entry : group.parameters().entries().values()) {
            // For an algorithm, the arm's own entry overrides the group's. For a program, the arm's entry declares the
            // parameter, and the group's entry narrows it.
            if (!arm.isAlgorithm() || !declared.has(entry.key())) {
                root = root.with(
                        List.of("parameters", entry.key()),
                        arm.isAlgorithm()
                                ? entry.value()
                                : Setting.amended(declared, entry.key(), entry.value(), false));
            }
        }
        return new ArmKeys(root, folder);
    }

    private static void check(ArmSpec arm) {
        Mapping own = arm.keys();
        boolean tuned = arm.search().isPresent();
        for (String key : tuned ? List.of("config") : ArmSpec.TUNING_KEYS) {
            if (own.has(key)) {
                throw own.get(key)
                        .error(
                                tuned
                                        ? "config is for an arm that is not tuned. For a tuned arm, list the starting configurations under initial."
                                        : key + " is for an arm that is tuned. Add tune: race, or remove it.");
            }
        }
        if (own.get("config").list().size() > 1) {
            throw own.get("config").error("an arm runs one configuration. Make an arm of each.");
        }
        if (own.get("target") instanceof Mapping target && target.has("limit")) {
            throw target.get("limit").error("a study gives all arms the same limit. Move it to the top of the file.");
        }
    }
}
