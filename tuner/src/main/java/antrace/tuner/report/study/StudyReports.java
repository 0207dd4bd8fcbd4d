package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Json;
import antrace.tuner.page.Latex;
import antrace.tuner.page.Markdown;
import antrace.tuner.page.Page;
import antrace.tuner.page.Table;
import antrace.tuner.report.Report;
import antrace.tuner.store.OutputFolder;
import java.util.ArrayList;
import java.util.List;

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

    /** Each conclusion stands once. The verdict comes last, where a terminal leaves it in view. */
    @Override
    public String text() {
        List<String> paragraphs = new ArrayList<>();
        for (ArmComparison comparison : overview.comparisons()) {
            Findings findings = overview.findings(comparison);
            ComparisonTables tables = new ComparisonTables(comparison, "");
            paragraphs.add(Words.printable(comparison.title() + ": " + ComparisonSection.scope(comparison)) + "\n"
                    + tables.arms().text());
            tables.effects().map(Table::text).ifPresent(paragraphs::add);
            paragraphs.add(lines(Lists.concat(
                    findings.hasTwins() ? List.of() : findings.sentences(),
                    Findings.keptDefault(comparison.arms())
                            .filter(unused -> overview.idleTunings().isEmpty())
                            .stream()
                            .toList(),
                    findings.caveats())));
        }
        if (EffectCase.measureAdaptation(overview.cases())) {
            Table answer = overview.answer().table();
            paragraphs.add(answer.title() + ". " + answer.caption() + "\n" + answer.text());
        }
        paragraphs.add(lines(Lists.concat(List.of(overview.effort()), overview.sentences())));
        return String.join("\n\n", Lists.filter(paragraphs, text -> !text.isEmpty()));
    }

    private static String lines(List<String> sentences) {
        return Lists.join("\n", sentences, Words::printable);
    }
}
