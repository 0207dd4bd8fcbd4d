package antrace.tuner.cli;

import antrace.core.text.Words;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.report.Report;
import antrace.tuner.scenario.Study;
import antrace.tuner.scenario.yaml.Precedent;
import antrace.tuner.scenario.yaml.ScenarioFile;
import antrace.tuner.scenario.yaml.StudyReader;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StudyStoreReader;
import antrace.tuner.study.StudyLaunch;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code tuner study}: runs or resumes a study, and prints its result. */
@Command(
        name = "study",
        description = "Compare fixed, tuned and self-adapting arms. Repeat the command to resume.",
        sortOptions = false)
final class StudyCommand extends LaunchCommand {

    @Parameters(paramLabel = "STUDY", description = "The study's YAML file.")
    private Path path = Path.of("");

    @Mixin
    private Overrides overrides = new Overrides();

    @Override
    void launch() {
        ScenarioFile file = ScenarioFile.of(ScenarioFile.content(path), Map.of(), UnaryOperator.identity())
                .with(overrides.settings());
        OutputFolder folder = output.folder(file.title());
        Optional<StudyInfo> stored = output.restart ? Optional.empty() : StudyStoreReader.findInfo(folder.store());
        Study study = StudyReader.read(
                file, console().tsplib(), stored.map(Precedent::of).orElse(Precedent.NONE));
        study.warnings().forEach(console()::warn);
        Report report = withWorkers(study.workers(), false, (workers, progress) -> {
            progress.note(StudyCheck.describe(study) + " " + Words.count(workers.count(), "worker") + ".\n");
            return StudyLaunch.run(study, folder, workers, output.restart, progress);
        });
        show(report, folder);
    }
}
