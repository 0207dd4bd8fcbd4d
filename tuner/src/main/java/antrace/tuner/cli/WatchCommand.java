package antrace.tuner.cli;

import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.watch.LivePage;
import antrace.tuner.watch.WatchServer;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tuner watch}: serves an output folder's report, and keeps it up to date. */
@Command(
        name = "watch",
        description =
                "Serve the report of a tuning or a study to a browser on this machine, and update it while the work goes on.")
final class WatchCommand extends ConsoleCommand {
    // A tuning that was started just before may not have made its store yet.
    private static final double SECONDS_TO_WAIT = 5;
    private static final int PAUSE_MILLISECONDS = 200;
    private static final int HIGHEST_PORT = 65_535;

    @Parameters(paramLabel = "DIR", description = "The output folder.")
    private Path path = Path.of("");

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on the loopback address. Default: any free one.")
    private int port;

    @Override
    public void run() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException("--port is " + port + ". Give a number up to " + HIGHEST_PORT + ".");
        }
        try (WatchServer server = new WatchServer(firstPage(), port)) {
            console()
                    .out()
                    .println("Watching " + Words.printable(path.toString()) + " at " + server.address()
                            + " until Ctrl-C.");
            Thread.sleep(Long.MAX_VALUE);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    private LivePage firstPage() throws InterruptedException {
        Stopwatch waited = Stopwatch.start();
        while (true) {
            try {
                return new LivePage(new OutputFolder(path));
            } catch (InputException e) {
                if (waited.seconds() > SECONDS_TO_WAIT) {
                    throw e;
                }
                Thread.sleep(PAUSE_MILLISECONDS);
            }
        }
    }
}
