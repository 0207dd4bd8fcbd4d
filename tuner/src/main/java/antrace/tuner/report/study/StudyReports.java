package antrace.tuner.report.study;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Words;
import antrace.tuner.comparison.Comparison;
import antrace.tuner.history.StudyHistory;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Json;
import antrace.tuner.page.Latex;
import antrace.tuner.page.Markdown;
import antrace.tuner.page.Page;
import antrace.tuner.store.OutputFolder;
import java.util.stream.Stream;

/** Writes a study's output files. */
public final class StudyReports {
    private final Overview overview;

    public StudyReports(StudyHistory history) {
        this.overview = Overview.of(history);
    }

    /** Writes the files into the study's own folder, and returns the report. */
    public Page write(OutputFolder folder) {
        return write(folder, folder);
    }

    /** Writes the files of the study in {@code source} into {@code folder}, and returns the report. */
    public Page write(OutputFolder source, OutputFolder folder) {
        StudyPage pages = new StudyPage(overview);
        Page results = pages.results();
        Page whole = pages.whole(results);
        AtomicFiles.write(folder.runs(), StudyCsv.of(overview.history(), source));
        AtomicFiles.write(folder.markdown(), Markdown.of(results));
        AtomicFiles.write(folder.latex(), Latex.of(results.tables()));
        AtomicFiles.write(folder.report(), whole.html());
        // result.json comes last, so that a script that waits for it finds the other files too.
        AtomicFiles.write(folder.result(), Json.pretty(StudyJson.of(overview)));
        return whole;
    }

    /** The report, without writing it. */
    public Page page() {
        StudyPage pages = new StudyPage(overview);
        return pages.whole(pages.results());
    }

    /** The verdict comes last, where a terminal leaves it in view. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Comparison comparison : overview.comparisons()) {
            Findings findings = new Findings(comparison);
            text.append(Words.printable(StudyPage.heading(comparison)) + "\n"
                            + new ComparisonTables(comparison, "").arms().text() + "\n\n")
                    .append(new ComparisonTables(comparison, "")
                            .effects()
                            .map(table -> table.text() + "\n\n")
                            .orElse(""))
                    .append(lines(Stream.concat(findings.sentences().stream(), findings.caveats().stream())) + "\n\n");
        }
        return text + lines(Stream.concat(Stream.of(overview.effort()), overview.sentences().stream()));
    }

    private static String lines(Stream<String> sentences) {
        return sentences.map(Words::printable).collect(joining("\n"));
    }
}
