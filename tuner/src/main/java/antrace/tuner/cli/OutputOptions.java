package antrace.tuner.cli;

import antrace.tuner.cli.terminal.Console;
import antrace.tuner.provenance.DefaultFolder;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.yaml.ScenarioLoader;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that fill an output folder. */
final class OutputOptions {
    private static final Path REPORTS = Path.of("reports");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The output folder. Default: reports/NAME, or reports/NAME-test for a test.")
    private @Nullable Path out;

    @Option(names = "--restart", description = "Move earlier results aside and start afresh.")
    boolean restart;

    @Option(
            names = {"--quiet", "-q"},
            description = "Print no progress.")
    boolean quiet;

    OutputFolder folder(String name) {
        return new OutputFolder(out == null ? REPORTS.resolve(OutputFolder.safeName(name)) : out);
    }

    /** Chooses and locks a tuning's folder. */
    FolderLock lock(ScenarioLoader loader, Console console) {
        if (out == null) {
            return DefaultFolder.lock(REPORTS, loader, console::warn);
        }
        OutputFolder folder = new OutputFolder(out);
        // Read the scenario first, so that no folder is created for an invalid one.
        scenario(loader, folder);
        return FolderLock.acquire(folder);
    }

    /** Reads the scenario to resume the folder's stored tuning, or afresh if there is none or on --restart. */
    Scenario scenario(ScenarioLoader loader, OutputFolder folder) {
        return restart
                ? loader.fresh()
                : StoreReader.findInfo(folder.store()).map(loader::against).orElseGet(loader::fresh);
    }

    String stopped() {
        return "Stopped. The runs are stored, except any that the signal may have cut short: the same command"
                + (restart ? " without --restart" : "") + " resumes.";
    }
}
