package antrace.tuner.report;

import antrace.tuner.analysis.Preference;
import antrace.tuner.history.History;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Json;
import antrace.tuner.page.Page;
import antrace.tuner.store.OutputFolder;
import java.util.Optional;

/** Writes a tuning's output files. */
public final class Reports {
    private Reports() {}

    public static void writeWinner(History history, OutputFolder folder) {
        AtomicFiles.write(folder.best(), BestYaml.of(history, Optional.empty()));
    }

    /** The report, without writing it. */
    public static Page page(History history, Optional<Preference> preference) {
        return history.definition().isComparison()
                ? new ComparisonReport(history).page()
                : new TuningPage(history, preference).page();
    }

    /** The result, for a terminal. */
    public static String text(History history) {
        return history.definition().isComparison() ? new ComparisonReport(history).text() : new Summary(history).text();
    }

    /** Writes all output files, and returns the page that was written as report.html. */
    public static Page write(History history, OutputFolder folder) {
        return write(history, Optional.empty(), folder);
    }

    /** With a preference, best.yaml gets the preferred member of the front, and the other files name it. */
    public static Page write(History history, Optional<Preference> preference, OutputFolder folder) {
        boolean isComparison = history.definition().isComparison();
        Page page = page(history, preference);
        if (!isComparison) {
            AtomicFiles.write(folder.best(), BestYaml.of(history, preference));
            AtomicFiles.write(folder.elites(), ElitesTable.of(history));
        }
        AtomicFiles.write(folder.runs(), RunsCsv.of(history));
        AtomicFiles.write(folder.report(), page.html());
        // result.json is written last, so that a script that waits for it also finds the other files.
        AtomicFiles.write(
                folder.result(),
                Json.pretty(isComparison ? new ComparisonReport(history).json() : ResultJson.of(history, preference)));
        return page;
    }
}
