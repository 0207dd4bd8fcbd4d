package antrace.tuner.cli.solve;

import picocli.CommandLine.Command;

/** {@code tuner instances}: only groups its two subcommands. */
@Command(
        name = "instances",
        description = "Generate or download instances.",
        subcommands = {GenerateCommand.class, FetchCommand.class})
public final class InstancesCommand {}
