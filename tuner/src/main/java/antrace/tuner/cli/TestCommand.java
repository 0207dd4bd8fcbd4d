package antrace.tuner.cli;

import antrace.tuner.scenario.yaml.ScenarioFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code tuner test}: compares given configurations on a scenario's test instances. */
@Command(
        name = "test",
        description =
                "Compare configurations on the scenario's test instances, without tuning. Repeat the command to resume.",
        footer = {
            "",
            "  tuner test scenario.yaml reports/scenario",
            "  tuner test scenario.yaml default best.yaml alpha=0.5,mode=fast"
        },
        sortOptions = false)
final class TestCommand extends LaunchCommand {

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A scenario in YAML, or irace's scenario.txt.")
    private Path path = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "CONFIGURATION",
            description =
                    "A YAML file, a table of configurations, the output folder of a tuning or of repeated tunings, values such as alpha=0.5,mode=fast, or the word default. The first is the baseline; a single one is compared with the default.")
    private List<String> configurations = new ArrayList<>();

    @Mixin
    private Overrides overrides = new Overrides();

    @Override
    void launch() {
        compare(ScenarioFile.withoutBudget(path).with(overrides.settings()), configurations);
    }
}
