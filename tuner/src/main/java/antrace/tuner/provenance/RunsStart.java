package antrace.tuner.provenance;

import java.nio.file.Path;

/** The moment before a target's runs begin. It tells the files that existed then from those that the runs create. */
final class RunsStart {
    // Linux stamps files with a clock that advances in ticks, so a new file may seem older than it is by up to 10 ms.
    private static final int FILE_CLOCK_LAG_MILLIS = 20;

    private final long millis;

    private RunsStart(long millis) {
        this.millis = millis;
    }

    /** Notes the time, and waits until the clock that stamps files has passed it. Call this before the first run. */
    static RunsStart now() {
        RunsStart start = new RunsStart(System.currentTimeMillis());
        try {
            Thread.sleep(FILE_CLOCK_LAG_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return start;
    }

    /** Whether the file was last written before the runs began. */
    boolean isAfterWritingOf(Path file) {
        return file.toFile().lastModified() <= millis;
    }
}
