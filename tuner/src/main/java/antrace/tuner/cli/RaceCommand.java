package antrace.tuner.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tuner race}: tunes a scenario by racing or by random search. */
@Command(
        name = "race",
        description = "Tune by racing. Repeat the command to resume.",
        sortOptions = false,
        footer = ScenarioOptions.IRACE_NOTE,
        modelTransformer = IraceFlags.class)
final class RaceCommand extends TuningCommand {

    @Option(
            names = "--strategy",
            paramLabel = "SEARCH",
            completionCandidates = StrategyNames.class,
            description =
                    "guided (by a model; the default), classic (iterated F-race; the default for irace's scenario.txt) or random.")
    private @Nullable String strategy;

    @Override
    void launch() {
        launch(strategy);
    }
}
