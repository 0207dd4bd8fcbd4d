package antrace.tuner.report;

import antrace.tuner.analysis.Preference;
import antrace.tuner.history.History;
import antrace.tuner.output.AtomicFiles;
import antrace.tuner.output.Json;
import antrace.tuner.page.Page;
import antrace.tuner.store.OutputFolder;
import java.util.Optional;

/** A tuning's output. With a preference, best.yaml gets the preferred member of the front, and the other files name it. */
public record TuningReport(History history, Optional<Preference> preference) implements Report {
    public static void writeWinner(History history, OutputFolder folder) {
        AtomicFiles.write(folder.best(), BestYaml.of(history, Optional.empty()));
    }

    @Override
    public String text() {
        return new Summary(history).text();
    }

    @Override
    public Page page() {
        return new TuningPage(history, preference).page();
    }

    @Override
    public void write(OutputFolder folder) {
        AtomicFiles.write(folder.best(), BestYaml.of(history, preference));
        AtomicFiles.write(folder.elites(), ElitesTable.of(history));
        AtomicFiles.write(folder.runs(), RunsCsv.of(history));
        AtomicFiles.write(folder.report(), page().html());
        AtomicFiles.write(folder.result(), Json.pretty(ResultJson.of(history, preference)));
    }
}
