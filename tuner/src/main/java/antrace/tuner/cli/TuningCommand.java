package antrace.tuner.cli;

import antrace.core.text.Words;
import antrace.core.thread.Threads;
import antrace.tuner.execution.Pool;
import antrace.tuner.execution.process.NativeSupport;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.report.ComparisonReport;
import antrace.tuner.report.Summary;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.yaml.Format;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.ScenarioLoader;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.Strategy;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.tuning.ComparisonLaunch;
import antrace.tuner.tuning.TuningLaunch;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** What {@code race} and {@code evolve} do, once they have chosen a search. */
abstract class TuningCommand extends LaunchCommand {
    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    void launch(@Nullable String strategy) {
        Stopwatch launch = Stopwatch.start();
        Optional<String> onlyTest = options.onlyTest();
        if (onlyTest.isPresent()) {
            compare(options.file(), List.of(onlyTest.get()));
            return;
        }

        Threads.start("antrace-loader", NativeSupport::unavailableReason);
        ScenarioFile file = options.file();
        ScenarioLoader loader = ScenarioOptions.loader(file, strategy, console());
        try (FolderLock lock = output.lock(loader, console())) {
            Scenario scenario = output.scenario(loader, lock.folder());
            ScenarioOptions.warn(scenario.testbed(), file, console());
            boolean breaksConstraints = scenario.info().repetitions() > 1
                    ? repeat(scenario, lock.folder(), file.quiet())
                    : tune(scenario, lock, file.quiet(), launch);
            if (file.format() == Format.IRACE_SCENARIO && strategy == null && scenario.strategy() == Strategy.CLASSIC) {
                console()
                        .out()
                        .println("\nThis tuning used irace's method. With --strategy guided and another --out folder,"
                                + " a model guides the search, which often needs fewer runs.");
            }
            if (breaksConstraints) {
                throw new ErrorHandler.Exited(ErrorHandler.BROKEN_CONSTRAINTS);
            }
        }
    }

    private boolean repeat(Scenario scenario, OutputFolder folder, boolean quiet) {
        ComparisonReport report = withWorkers(scenario.testbed().workers(), quiet, (workers, progress) -> {
            announce(scenario, workers, progress);
            return new ComparisonLaunch(scenario.stored(), folder, workers, output.restart, progress).repeat(scenario);
        });
        show(report, folder);
        report.tunings()
                .first()
                .flatMap(first -> new Summary(first).command(folder.best().toString()))
                .ifPresent(command -> console().out().println("Use the first tuning's winner: " + command));
        return report.breaksConstraints();
    }

    private boolean tune(Scenario scenario, FolderLock lock, boolean quiet, Stopwatch launch) {
        OutputFolder folder = lock.folder();
        Summary summary;
        try {
            summary = new Summary(withWorkers(scenario.testbed().workers(), quiet, (workers, progress) -> {
                announce(scenario, workers, progress);
                scenario.idleWorkers(workers.count()).ifPresent(advice -> progress.note(advice + "\n"));
                return TuningLaunch.run(scenario, lock, workers, output.restart, launch, progress);
            }));
        } catch (CancellationException e) {
            StoreReader.find(folder.store())
                    .ifPresent(history -> console().out().println(new Summary(history).text()));
            throw e;
        }
        console().out().println(summary.text());
        PrintWriter out = console().out();
        out.println("\nReport: " + folder.report());
        summary.command(folder.best().toString()).ifPresent(command -> out.println("Use the winner: " + command));
        scenario.info()
                .target()
                .command()
                .flatMap(Runner.Command::files)
                .ifPresent(files -> files.templates()
                        .keySet()
                        .forEach(name -> out.println("The winner's config file: "
                                + folder.configFiles().resolve(name))));
        summary.howToSelect(folder.path().toString()).ifPresent(out::println);
        summary.howToPrefer(folder.path().toString()).ifPresent(out::println);
        return summary.breaksConstraints();
    }

    private static void announce(Scenario scenario, Pool workers, ProgressListener progress) {
        progress.note(ScenarioOptions.describe(scenario) + " " + Words.count(workers.count(), "worker") + ".\n");
    }
}
