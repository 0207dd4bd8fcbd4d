package antrace.tuner.report.study;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Words;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Json;
import antrace.tuner.page.Latex;
import antrace.tuner.page.Markdown;
import antrace.tuner.page.Page;
import antrace.tuner.report.Report;
import antrace.tuner.store.OutputFolder;
import java.util.List;
import java.util.stream.Stream;

/** Writes a study's output files. */
public final class StudyReports implements Report {
    private final Overview overview;
    private final OutputFolder source;

    /** {@code source} is the folder of the store. */
    public StudyReports(StudyHistory history, OutputFolder source) {
        this.overview = Overview.of(history);
        this.source = source;
    }

    @Override
    public void write(OutputFolder folder) {
        StudyPage pages = new StudyPage(overview);
        Page results = pages.results();
        AtomicFiles.write(folder.runs(), StudyCsv.of(overview.history(), source));
        AtomicFiles.write(folder.markdown(), Markdown.of(results));
        AtomicFiles.write(folder.latex(), Latex.of(results.tables()));
        AtomicFiles.write(folder.report(), pages.whole(results).html());
        AtomicFiles.write(folder.result(), Json.pretty(StudyJson.of(overview)));
    }

    @Override
    public Page page() {
        StudyPage pages = new StudyPage(overview);
        return pages.whole(pages.results());
    }

    /** The verdict comes last, where a terminal leaves it in view. */
    @Override
    public String text() {
        StringBuilder text = new StringBuilder();
        for (ArmComparison comparison : overview.comparisons()) {
            Findings findings = new Findings(comparison);
            text.append(Words.printable(StudyPage.heading(comparison)) + "\n"
                            + new ComparisonTables(comparison, "").arms().text() + "\n\n")
                    .append(new ComparisonTables(comparison, "")
                            .effects()
                            .filter(unused -> !EffectCase.measureAdaptation(EffectCase.of(List.of(comparison))))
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
