package antrace.tuner.cli;

import antrace.tuner.spec.Strategy;
import picocli.CommandLine.Command;

/** {@code tuner evolve}: tunes a scenario with the genetic search. */
@Command(
        name = "evolve",
        description = "Tune with a genetic search. Repeat the command to resume.",
        sortOptions = false,
        footer = ScenarioOptions.IRACE_NOTE,
        modelTransformer = IraceFlags.class)
final class EvolveCommand extends TuningCommand {

    @Override
    void launch() {
        launch(Strategy.EVOLVE.toString());
    }
}
