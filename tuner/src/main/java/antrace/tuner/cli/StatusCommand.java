package antrace.tuner.cli;

import antrace.core.text.Words;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.watch.FolderState;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tuner status}: prints the progress and the current result that an output folder has stored. */
@Command(name = "status", description = "Show the progress of a tuning or a study, and its result so far.")
final class StatusCommand extends ConsoleCommand {

    @Parameters(paramLabel = "DIR", description = "The output folder.")
    private Path path = Path.of("");

    @Override
    public void run() {
        OutputFolder folder = new OutputFolder(path);
        boolean running = FolderLock.isHeld(folder);
        FolderState state = FolderState.read(folder);
        console()
                .out()
                .println(Words.printable(state.stored().name()) + ": " + state.condition(running) + ". "
                        + state.counts() + "\n\n" + state.report().text());
    }
}
