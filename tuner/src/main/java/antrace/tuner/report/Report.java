package antrace.tuner.report;

import antrace.tuner.page.Page;
import antrace.tuner.store.OutputFolder;

/** The results in an output folder, in each form that users get. */
public interface Report {
    /** For a terminal. */
    String text();

    /** The content of report.html. */
    Page page();

    /** Writes all output files. result.json comes last, so that a script that waits for it finds the other files too. */
    void write(OutputFolder folder);
}
