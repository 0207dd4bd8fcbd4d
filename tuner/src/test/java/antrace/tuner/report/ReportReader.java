package antrace.tuner.report;

import antrace.tuner.Workshop;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A workshop whose tests share one browser. */
abstract class ReportReader extends Workshop {
    static final String MARKUP = "</script><img src=x onerror=alert(1)>\"&{a|50%_a}";

    @TempDir
    static Path downloads;

    static Browser browser;

    @BeforeAll
    static void start() {
        browser = new Browser(downloads);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }
}
