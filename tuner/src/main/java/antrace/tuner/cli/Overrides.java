package antrace.tuner.cli;

import antrace.tuner.scenario.yaml.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that replace keys of a scenario or a study. */
final class Overrides {
    @Option(names = "--seed", paramLabel = "N", description = "Replaces the file's seed.")
    private @Nullable String seed;

    @Option(names = "--budget", paramLabel = "RUNS", description = "Replaces the file's budget.")
    private @Nullable String budget;

    @Option(names = "--workers", paramLabel = "N", description = "Runs at a time. Default: the file's, or all cores.")
    private @Nullable String workers;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replaces a key of the file, such as budget.seconds=600, or a scenario's rho=0.1.")
    private List<String> assignments = new ArrayList<>();

    Optional<String> budget() {
        return Optional.ofNullable(budget);
    }

    List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        assignments.forEach(assignment -> settings.add(Setting.parse(assignment)));
        Optional.ofNullable(seed).ifPresent(value -> settings.add(new Setting("--seed", "seed", value)));
        budget().ifPresent(value -> settings.add(new Setting("--budget", "budget.runs", value)));
        Optional.ofNullable(workers).ifPresent(value -> settings.add(new Setting("--workers", "workers", value)));
        return settings;
    }
}
