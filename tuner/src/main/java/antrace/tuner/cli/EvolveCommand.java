package antrace.tuner.cli;

import antrace.tuner.cli.terminal.Console;
import antrace.tuner.spec.Strategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tuner evolve}: tunes a scenario with the genetic search. */
@Command(
        name = "evolve",
        description = "Tune with a genetic search. Repeat the command to resume.",
        sortOptions = false,
        footer = ScenarioOptions.IRACE_NOTE,
        modelTransformer = IraceFlags.class)
final class EvolveCommand implements Runnable {
    private final Console console;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private ExecutorOptions executor = new ExecutorOptions();

    EvolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        new TuningCommand(console, options, output, executor).run(Strategy.EVOLVE.toString());
    }
}
