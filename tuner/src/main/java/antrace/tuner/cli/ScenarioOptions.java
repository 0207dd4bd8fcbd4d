package antrace.tuner.cli;

import antrace.core.text.InputException;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.cli.terminal.Console;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.run.Phase;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.scenario.peers.IraceOption;
import antrace.tuner.scenario.yaml.Format;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioLoader;
import antrace.tuner.scenario.yaml.Setting;
import antrace.tuner.yaml.YamlWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that {@code race}, {@code evolve} and {@code check} share. */
final class ScenarioOptions {
    static final String IRACE_NOTE = "%nirace's options work too, such as --max-experiments N and --parallel N.";

    private static final Path IRACE_FILE = Path.of("scenario.txt");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Parameters(
            paramLabel = "SCENARIO",
            arity = "0..1",
            description = "A scenario in YAML, or irace's scenario.txt. Default: ./scenario.txt.")
    private @Nullable Path file;

    @Option(
            names = {"--scenario", "-s"},
            hidden = true)
    private @Nullable Path fileFromFlag;

    @Option(
            names = "--warm-start",
            paramLabel = "DIR|TABLE",
            description =
                    "Start from the results of an earlier tuning: its folder, or a CSV of configurations and costs.")
    private @Nullable Path warmStart;

    @Option(names = "--only-test", hidden = true)
    private @Nullable String onlyTest;

    @Mixin
    private Overrides overrides = new Overrides();

    /** The file of configurations that irace's --only-test names. */
    Optional<String> onlyTest() {
        return Optional.ofNullable(onlyTest);
    }

    ScenarioFile file() {
        Map<IraceOption, String> flags = IraceFlags.given(command);
        TextFile content = content(!flags.isEmpty());
        List<Setting> settings = new ArrayList<>();
        if (Format.of(content) != Format.IRACE_SCENARIO) {
            flags.forEach((option, value) -> settings.add(IraceFlags.asSetting(option, value)));
        } else {
            onlyTest().ifPresent(unused -> flags.putAll(ScenarioFile.ANY_BUDGET));
            // Passing --budget as maxExperiments lets irace's scenario.txt omit its own budget.
            overrides.budget().ifPresent(budget -> flags.put(IraceOption.MAX_EXPERIMENTS, budget));
        }
        settings.addAll(overrides.settings());
        if (warmStart != null) {
            settings.add(new Setting(
                    "--warm-start",
                    "warm_start",
                    YamlWriter.scalar(warmStart.toAbsolutePath().toString())));
        }
        return ScenarioFile.of(content, flags, UnaryOperator.identity()).with(settings);
    }

    /** Prints the file's warnings and returns its loader. {@code strategy} comes from the command line, or is null. */
    static ScenarioLoader loader(ScenarioFile read, @Nullable String strategy, Console console) {
        // Warn before the scenario is checked, since a misspelt option may be the cause of an error.
        read.warnings().forEach(console::warn);
        return new ScenarioLoader(
                strategy == null
                        ? read
                        : read.with(List.of(new Setting("--strategy", "strategy", YamlWriter.scalar(strategy)))),
                console.tsplib());
    }

    /** Prints the scenario's warnings, except the file's own, which {@link #loader} has already printed. */
    static void warn(Testbed testbed, ScenarioFile read, Console console) {
        testbed.warnings().stream().skip(read.warnings().size()).forEach(console::warn);
    }

    /** One sentence that names the target, its parameters, the instances and the budget. */
    static String describe(Scenario scenario) {
        ScenarioInfo info = scenario.info();
        String target = info.target().runner().name()
                + info.target()
                        .algorithm()
                        .map(own -> " at " + own.limit() + " a run")
                        .orElse("");
        return Words.printable(info.name() + ": "
                + Words.count(scenario.problem().space().tunable().size(), "parameter") + " of " + target + ", "
                + (info.hasInstances()
                        ? "on " + Words.count(info.instances(Phase.TRAIN).size(), "training instance")
                        : "without instances")
                + (info.repetitions() > 1 ? ", in " + info.repetitions() + " independent tunings, each" : ",")
                + " with a budget of " + scenario.budget()
                + scenario.budget().stop().clause() + ".");
    }

    /** The scenario file's text. As in irace, the file may be absent if flags give all the options. */
    private TextFile content(boolean hasFlags) {
        if (file != null && fileFromFlag != null) {
            throw new InputException("there are two scenarios, " + file + " and " + fileFromFlag + ". Name one.");
        }
        Optional<Path> named = Optional.ofNullable(file != null ? file : fileFromFlag)
                .or(() -> Optional.of(IRACE_FILE).filter(Files::exists));
        if (named.isEmpty() && !hasFlags) {
            throw new ParameterException(
                    command.commandLine(), "Missing the SCENARIO, and there is no scenario.txt here.");
        }
        return named.map(ScenarioFile::content).orElse(new TextFile(IRACE_FILE.toString(), ""));
    }
}
