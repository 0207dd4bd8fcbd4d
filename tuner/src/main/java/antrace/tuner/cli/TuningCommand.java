package antrace.tuner.cli;

import antrace.core.text.Words;
import antrace.core.thread.Threads;
import antrace.tuner.cli.terminal.Console;
import antrace.tuner.execution.Pool;
import antrace.tuner.execution.process.NativeSupport;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.report.Summary;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.yaml.Format;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioLoader;
import antrace.tuner.search.catalog.Strategy;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.tuning.ProgressListener;
import antrace.tuner.tuning.TuningLaunch;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** What {@code race} and {@code evolve} do, once they have chosen a search. */
record TuningCommand(Console console, ScenarioOptions options, OutputOptions output, ExecutorOptions executor) {
    void run(@Nullable String strategy) {
        Stopwatch launch = Stopwatch.start();
        executor.delegateToSpark(console);
        Optional<String> onlyTest = options.onlyTest();
        if (onlyTest.isPresent()) {
            new ComparisonRun(console, output, executor).run(options.file(), List.of(onlyTest.get()));
            return;
        }
        // Load the two native libraries in the background: that takes about as long as reading the scenario.
        Threads.start("antrace-loader", StoreReader::loadLibrary);
        Threads.start("antrace-loader", NativeSupport::unavailableReason);
        ScenarioFile file = options.file();
        ScenarioLoader loader = ScenarioOptions.loader(file, strategy, console);
        try (FolderLock lock = output.lock(loader, console)) {
            Scenario scenario = output.scenario(loader, lock.folder());
            ScenarioOptions.warn(scenario, file, console);
            Summary summary = tune(scenario, lock, output.quiet || file.quiet(), launch);
            if (file.format() == Format.IRACE_SCENARIO && strategy == null && scenario.strategy() == Strategy.CLASSIC) {
                console.out()
                        .println("\nThis tuning used irace's method. With --strategy guided and another --out folder,"
                                + " a model guides the search, which often needs fewer runs.");
            }
            if (summary.breaksConstraints()) {
                throw new ErrorHandler.Exited(ErrorHandler.BROKEN_CONSTRAINTS);
            }
        }
    }

    private Summary tune(Scenario scenario, FolderLock lock, boolean quiet, Stopwatch launch) {
        OutputFolder folder = lock.folder();
        Summary summary;
        try (Pool workers = executor.open(scenario.workers(), console);
                ProgressDisplay display = new ProgressDisplay(console)) {
            ProgressListener progress = quiet ? display.warningsOnly() : display;
            progress.note(ScenarioOptions.describe(scenario) + " " + Words.count(workers.count(), "worker") + ".\n");
            scenario.idleWorkers(workers.count()).ifPresent(advice -> progress.note(advice + "\n"));
            summary = new Summary(TuningLaunch.run(scenario, lock, workers, output.restart, launch, progress));
        } catch (CancellationException e) {
            StoreReader.find(folder.store()).ifPresent(history -> console.out().println(new Summary(history).text()));
            console.err().println(output.stopped());
            throw e;
        }
        console.out().println(summary.text());
        console.out()
                .println("\nReport: " + folder.report()
                        + summary.command(folder.best().toString())
                                .map(command -> "\nUse the winner: " + command)
                                .orElse("")
                        + summary.howToPrefer(folder.path().toString())
                                .map(hint -> "\n" + hint)
                                .orElse(""));
        return summary;
    }
}
