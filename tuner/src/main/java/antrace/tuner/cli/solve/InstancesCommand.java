package antrace.tuner.cli.solve;

import picocli.CommandLine.Command;

@Command(
        name = "instances",
        description = "Generate or download instances.",
        subcommands = {GenerateCommand.class, FetchCommand.class})
public final class InstancesCommand {}
