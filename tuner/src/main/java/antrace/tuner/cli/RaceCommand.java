package antrace.tuner.cli;

import antrace.tuner.cli.terminal.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tuner race}: tunes a scenario by racing or by random search. */
@Command(
        name = "race",
        description = "Tune by racing. Repeat the command to resume.",
        sortOptions = false,
        footer = ScenarioOptions.IRACE_NOTE,
        modelTransformer = IraceFlags.class)
final class RaceCommand implements Runnable {
    private final Console console;

    @Option(
            names = "--strategy",
            paramLabel = "SEARCH",
            completionCandidates = StrategyNames.class,
            description =
                    "guided (by a model; the default), classic (iterated F-race; the default for irace's scenario.txt) or random.")
    private @Nullable String strategy;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private ExecutorOptions executor = new ExecutorOptions();

    RaceCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        new TuningCommand(console, options, output, executor).run(strategy);
    }
}
