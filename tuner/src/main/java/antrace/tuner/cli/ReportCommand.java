package antrace.tuner.cli;

import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.tuner.analysis.Preference;
import antrace.tuner.cli.terminal.ConsoleCommand;
import antrace.tuner.history.History;
import antrace.tuner.instances.Globs;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.page.Figure;
import antrace.tuner.page.SvgWriter;
import antrace.tuner.report.Report;
import antrace.tuner.report.Summary;
import antrace.tuner.report.TuningReport;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.watch.FolderState;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Write a tuning's or a study's output files again from its store, finished or not.")
final class ReportCommand extends ConsoleCommand {

    @Parameters(paramLabel = "DIR", description = "The output folder.")
    private Path path = Path.of("");

    @Option(names = "--figures", description = "Also write each figure as SVG, into DIR/figures. It needs no browser.")
    private boolean figures;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Write the files there, as for a DIR that is read-only. Default: DIR.")
    private @Nullable Path out;

    @Option(
            names = "--prefer",
            paramLabel = "LIMIT",
            description =
                    "With several objectives: write the best member of the front within this limit, such as 'seconds <= 2', to best.yaml. It can be repeated.")
    private List<String> limits = new ArrayList<>();

    @Override
    public void run() {
        OutputFolder source = new OutputFolder(path);
        OutputFolder folder = out == null ? source : new OutputFolder(out);
        if (out != null && Files.exists(folder.store()) && !Globs.real(out).equals(Globs.real(path))) {
            throw Place.of("--out")
                    .error(out + " holds the results of another tuning or study. Choose another folder.");
        }
        if (out == null && Files.isDirectory(path) && !Files.isWritable(path)) {
            throw Place.of(path.toString())
                    .error("this folder is read-only. Name another folder for the report with --out.");
        }
        Report report = FolderState.read(source).report();
        if (!limits.isEmpty()) {
            if (!(report instanceof TuningReport tuning)) {
                throw Place.of("--prefer")
                        .error(
                                "this folder holds a study or a comparison, which has no front to choose from. Name the folder of one tuning.");
            }
            Preference preference = preference(tuning.history());
            report = new TuningReport(tuning.history(), Optional.of(preference));
            Summary summary = new Summary(tuning.history());
            console()
                    .out()
                    .println(summary.preferred(preference)
                            + summary.fullCommand(preference.member().id())
                                    .map(command -> "\nUse it: " + command)
                                    .orElse(""));
        }
        AtomicFiles.createFolder(folder.path());
        report.write(folder);
        console().out().println(folder.report());
        if (figures) {
            AtomicFiles.createFolder(folder.figures());
            try (SvgWriter writer = new SvgWriter()) {
                for (Figure figure : report.page().figures()) {
                    Path file = folder.figures().resolve(figure.id() + ".svg");
                    AtomicFiles.write(file, writer.svg(figure));
                    console().out().println(file);
                }
            }
        }
    }

    private Preference preference(History history) {
        try {
            return Preference.of(history, limits);
        } catch (InputException e) {
            throw Place.of("--prefer").error(String.valueOf(e.getMessage()));
        }
    }
}
