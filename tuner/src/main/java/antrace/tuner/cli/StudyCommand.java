package antrace.tuner.cli;

import antrace.core.text.Words;
import antrace.tuner.cli.terminal.Console;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.StudyDefinition;
import antrace.tuner.report.study.StudyReports;
import antrace.tuner.scenario.Study;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.StudyReader;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StudyStoreReader;
import antrace.tuner.study.StudyLaunch;
import antrace.tuner.tuning.ProgressListener;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code tuner study}: runs or resumes a study, and prints its result. */
@Command(
        name = "study",
        description = "Compare fixed, tuned and self-adapting arms. Repeat the command to resume.",
        sortOptions = false)
final class StudyCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "STUDY", description = "The study's YAML file.")
    private Path path = Path.of("");

    @Mixin
    private Overrides overrides = new Overrides();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private ExecutorOptions executor = new ExecutorOptions();

    StudyCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        executor.delegateToSpark(console);
        ScenarioFile file = ScenarioFile.of(ScenarioFile.content(path), Map.of(), UnaryOperator.identity())
                .with(overrides.settings());
        OutputFolder folder = output.folder(file.title());
        Study study = (output.restart
                        ? Optional.<StudyDefinition>empty()
                        : StudyStoreReader.findDefinition(folder.store()))
                .map(stored -> StudyReader.read(file, console.tsplib(), stored))
                .orElseGet(() -> StudyReader.read(file, console.tsplib()));
        study.warnings().forEach(console::warn);
        StudyReports reports;
        try (Pool workers = executor.open(study.workers(), console);
                ProgressDisplay display = new ProgressDisplay(console)) {
            ProgressListener progress = output.quiet ? display.warningsOnly() : display;
            progress.note(StudyCheck.describe(study) + " " + Words.count(workers.count(), "worker") + ".\n");
            reports = StudyLaunch.run(study, folder, workers, output.restart, progress);
        } catch (CancellationException e) {
            console.err().println(output.stopped());
            throw e;
        }
        console.out().println(reports.text() + "\n\nReport: " + folder.report());
    }
}
