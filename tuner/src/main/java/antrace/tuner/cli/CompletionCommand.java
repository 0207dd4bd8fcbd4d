package antrace.tuner.cli;

import antrace.tuner.cli.terminal.ConsoleCommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code tuner completion}: prints the shell completion script. */
@Command(name = "completion", description = "Print the completion script for bash and zsh: source <(tuner completion)")
final class CompletionCommand extends ConsoleCommand {

    @Override
    public void run() {
        console().out().println(AutoComplete.bash("tuner", Main.commandLine(console())));
    }
}
