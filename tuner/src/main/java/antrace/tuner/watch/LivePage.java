package antrace.tuner.watch;

import antrace.core.text.InputException;
import antrace.tuner.output.Failure;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.page.Block;
import antrace.tuner.page.Page;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.run.Phase;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import java.io.File;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The report of an output folder as it is now, under a line on the progress. It is made again only when it is asked for. */
public final class LivePage {
    private static final double LEAST_SECONDS_BETWEEN_READS = 1;

    // Reading and rendering take at most about a tenth of a core from the runs.
    private static final double PAUSE_FOR_EACH_SECOND_OF_WORK = 10;

    private final OutputFolder folder;
    private final TimeLeft timeLeft = new TimeLeft();
    private Stopwatch sinceRead = Stopwatch.start();
    private double pause;
    private String html = "";

    /** The store's size and time at the last read, if no tuner was running then. */
    private Optional<List<Long>> restingStore = Optional.empty();

    /** Reads the folder once, and throws if it holds no tuning or study. */
    public LivePage(OutputFolder folder) {
        this.folder = folder;
        read();
    }

    synchronized String html() {
        if (sinceRead.seconds() >= pause && (restingStore.isEmpty() || !restingStore.equals(restingStore()))) {
            try {
                read();
            } catch (InputException | Failure e) {
                // A restart moves the store aside for a moment.
                html = new Page(
                                folder.path().toString(),
                                List.of(new Block.Text(
                                        "The folder cannot be read just now. " + e.getMessage(), "live")))
                        .liveHtml();
                restingStore = Optional.empty();
            }
        }
        return html;
    }

    private void read() {
        Stopwatch work = Stopwatch.start();
        Optional<List<Long>> resting = restingStore();
        FolderState state = FolderState.read(folder);
        html = state.page()
                .withFirst(List.of(new Block.Text(status(state, resting.isEmpty()), "live")))
                .liveHtml();
        restingStore = resting;
        // The first read also loads the classes, and so says nothing about the later ones.
        pause = pause == 0
                ? LEAST_SECONDS_BETWEEN_READS
                : Math.max(LEAST_SECONDS_BETWEEN_READS, PAUSE_FOR_EACH_SECOND_OF_WORK * work.seconds());
        sinceRead = Stopwatch.start();
    }

    private Optional<List<Long>> restingStore() {
        File store = folder.store().toFile();
        return FolderLock.isHeld(folder)
                ? Optional.empty()
                : Optional.of(List.of(store.length(), store.lastModified(), new File(store + "-wal").lastModified()));
    }

    private String status(FolderState state, boolean isRunning) {
        String condition = state.condition(isRunning);
        FolderState.Progress progress = state.progress();
        String left = isRunning
                ? timeLeft.seconds(state, Instant.now()).stream()
                        .mapToObj(seconds -> ", about " + ReportFormat.duration(seconds) + " left"
                                + ((progress.phase() == Phase.TRAIN
                                                && state.testAhead().isEmpty())
                                        ? " before the test"
                                        : ""))
                        .collect(Collectors.joining())
                : "";
        return Character.toUpperCase(condition.charAt(0)) + condition.substring(1) + ". "
                + (state.stored().finished()
                        ? state.counts()
                        : (progress.phase() == Phase.TRAIN ? "Tuning: " : "Testing: ") + (long) progress.done() + " of "
                                + progress.total() + " (" + (int) (100 * progress.share()) + "%)" + left + ".")
                + (state.failedRuns() == 0 ? " No run has failed." : " Failed runs: " + state.failedRuns() + ".");
    }
}
