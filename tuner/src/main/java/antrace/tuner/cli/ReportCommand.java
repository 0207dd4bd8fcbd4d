package antrace.tuner.cli;

import antrace.tuner.cli.terminal.Console;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.page.Figure;
import antrace.tuner.page.Page;
import antrace.tuner.page.SvgWriter;
import antrace.tuner.report.Reports;
import antrace.tuner.report.study.StudyReports;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.store.StudyStoreReader;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Write a tuning's or a study's output files again from its store, finished or not.")
final class ReportCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "DIR", description = "The output folder.")
    private Path path = Path.of("");

    @Option(names = "--figures", description = "Also write each figure as SVG, into DIR/figures. It needs no browser.")
    private boolean figures;

    ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        OutputFolder folder = new OutputFolder(path);
        Page page = StudyStoreReader.holdsStudy(folder.store())
                ? new StudyReports(StudyStoreReader.read(folder.store())).write(folder)
                : Reports.write(StoreReader.read(folder.store()), folder);
        console.out().println(folder.report());
        if (figures) {
            AtomicFiles.createFolder(folder.figures());
            try (SvgWriter writer = new SvgWriter()) {
                for (Figure figure : page.figures()) {
                    Path file = folder.figures().resolve(figure.id() + ".svg");
                    AtomicFiles.write(file, writer.svg(figure));
                    console.out().println(file);
                }
            }
        }
    }
}
