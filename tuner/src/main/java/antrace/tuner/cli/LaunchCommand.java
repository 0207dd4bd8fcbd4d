package antrace.tuner.cli;

import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.report.Report;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.scenario.yaml.ComparisonReader;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.tuning.ComparisonLaunch;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import picocli.CommandLine.Mixin;

/** A command that makes runs and fills an output folder. */
abstract class LaunchCommand extends ConsoleCommand {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    private ExecutorOptions executor = new ExecutorOptions();

    @Override
    public final void run() {
        executor.delegateToSpark(console());
        launch();
    }

    abstract void launch();

    /** Gives the work its workers and its display of progress. {@code quiet} is what the scenario file asks for. */
    <T> T withWorkers(OptionalInt workers, boolean quiet, BiFunction<Pool, ProgressListener, T> work) {
        try (Pool pool = executor.open(workers, console());
                ProgressDisplay display = new ProgressDisplay(console())) {
            return work.apply(pool, display.unless(quiet || output.quiet));
        } catch (CancellationException e) {
            console().err().println(output.stopped());
            throw e;
        }
    }

    /** What {@code tuner test} and irace's {@code --only-test} do. */
    void compare(ScenarioFile file, List<String> arguments) {
        file.warnings().forEach(console()::warn);
        OutputFolder folder = output.folder(file.title() + "-test");
        Optional<ScenarioInfo> stored = output.restart ? Optional.empty() : StoreReader.findInfo(folder.store());
        ComparisonReader.Comparison comparison =
                ComparisonReader.read(file, console().tsplib(), arguments, stored);
        Testbed testbed = comparison.testbed();
        ScenarioOptions.warn(testbed, file, console());
        try (FolderLock lock = FolderLock.acquire(folder)) {
            Report report = withWorkers(testbed.workers(), file.quiet(), (workers, progress) -> {
                ComparisonLaunch launch =
                        new ComparisonLaunch(testbed, lock.folder(), workers, output.restart, progress);
                return launch.compare(comparison.contestants());
            });
            show(report, folder);
        }
    }

    void show(Report report, OutputFolder folder) {
        console().out().println(report.text() + "\n\nReport: " + folder.report());
    }
}
