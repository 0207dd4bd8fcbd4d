package antrace.tuner.cli;

import antrace.tuner.cli.terminal.Console;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.Budget;
import antrace.tuner.history.History;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.report.Reports;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.irace.IraceOption;
import antrace.tuner.scenario.yaml.ComparisonReader;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.tuning.TuningLaunch;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** What {@code tuner test} and irace's {@code --only-test} do. */
record ComparisonRun(Console console, OutputOptions output, ExecutorOptions executor) {
    /** A comparison has no use for a budget, so irace's scenario.txt need not have one. */
    static final Map<IraceOption, String> IRACE_BUDGET =
            Map.of(IraceOption.MAX_EXPERIMENTS, String.valueOf(Budget.MAX_RUNS));

    void run(ScenarioFile file, List<String> configurations) {
        file.warnings().forEach(console::warn);
        Scenario scenario = ComparisonReader.read(file, console.tsplib(), configurations);
        ScenarioOptions.warn(scenario, file, console);
        OutputFolder folder = output.folder(file.title() + "-test");
        History history;
        try (FolderLock lock = FolderLock.acquire(folder);
                Pool workers = executor.open(scenario.workers(), console);
                ProgressDisplay display = new ProgressDisplay(console)) {
            // Each new comparison moves the last one aside, so that it needs no --restart.
            boolean isAnother = StoreReader.findDefinition(folder.store())
                    .filter(stored -> stored.isComparison()
                            && !scenario.definition().changesSince(stored).isEmpty())
                    .isPresent();
            history = TuningLaunch.run(
                    scenario,
                    lock,
                    workers,
                    output.restart || isAnother,
                    Stopwatch.start(),
                    (output.quiet || file.quiet()) ? display.warningsOnly() : display);
        } catch (CancellationException e) {
            console.err().println(output.stopped());
            throw e;
        }
        if (history.runs().stream().allMatch(run -> run.outcome().failure().isPresent())) {
            throw new Failure("all runs failed. In the first, "
                    + history.runs().get(0).outcome().failure().orElseThrow().text());
        }
        console.out().println(Reports.text(history) + "\n\nReport: " + folder.report());
    }
}
