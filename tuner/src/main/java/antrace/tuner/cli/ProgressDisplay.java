package antrace.tuner.cli;

import antrace.core.text.Words;
import antrace.tuner.cli.terminal.Console;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.run.Phase;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.spec.Budget;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows progress with the time left: as a bar on a terminal, and as a plain line now and then in a log. */
final class ProgressDisplay implements ProgressListener, AutoCloseable {
    private static final String ERASE_LINE = "\r\u001b[K";
    private static final int BAR_MILLISECONDS = 200;
    private static final int WIDEST_BAR = 100;
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(5);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private final Console console;
    private final Object drawing = new Object();
    private @Nullable Phase phase;
    private Budget.Unit unit = Budget.Unit.RUNS;
    private @Nullable ProgressBar bar;
    private boolean drawn;
    private boolean closed;
    private long startedAt;
    private double doneAtStart;
    private Duration lastLine = Duration.ZERO;

    ProgressDisplay(Console console) {
        this.console = console;
    }

    @Override
    public void note(String text) {
        synchronized (drawing) {
            erase();
            console.err().println(text);
        }
    }

    @Override
    public void warn(String text) {
        note("warning: " + Words.printable(text));
    }

    /** This display or, under --quiet, its warnings alone. */
    ProgressListener unless(boolean quiet) {
        return quiet ? text -> warn(text) : this;
    }

    @Override
    public void advanced(Phase now, double done, Budget total) {
        String label = now == Phase.TRAIN ? "Tuning" : "Testing";
        long whole = (long) Math.ceil(total.amount());
        boolean begins = now != phase || total.unit() != unit;
        if (begins) {
            closeBar();
            phase = now;
            unit = total.unit();
            startedAt = System.nanoTime();
            doneAtStart = done;
            lastLine = Duration.ZERO;
            bar = console.terminalWidth() > 0 ? bar(label, (long) done, whole) : null;
        }
        Duration elapsed = Duration.ofNanos(System.nanoTime() - startedAt);
        if (bar != null) {
            bar.stepTo(Math.min((long) done, whole));
        } else if (begins) {
            note(label + ": " + (long) done + " of " + total);
        } else if (done > doneAtStart && elapsed.minus(lastLine).compareTo(pause(elapsed)) >= 0) {
            lastLine = elapsed;
            double secondsLeft =
                    Math.max(0, total.amount() - done) / (done - doneAtStart) * (double) elapsed.toMillis() / 1000;
            note(label + ": " + (long) done + " of " + total + ", about " + ReportFormat.duration(secondsLeft)
                    + " left");
        }
    }

    @Override
    public void close() {
        closeBar();
        synchronized (drawing) {
            closed = true;
            erase();
        }
    }

    /** The time between two progress lines. It grows, so that the log of a tuning that takes days stays readable. */
    private static Duration pause(Duration elapsed) {
        return Collections.min(List.of(LONGEST_PAUSE, Collections.max(List.of(SHORTEST_PAUSE, elapsed.dividedBy(10)))));
    }

    private ProgressBar bar(String label, long done, long total) {
        // Leave room for the ^C that a terminal echoes. Otherwise the line would wrap, and the bar could not be erased.
        int width = Math.min(WIDEST_BAR, console.terminalWidth() - 3);
        return new ProgressBarBuilder()
                .setTaskName(label)
                .setInitialMax(total)
                .startsFrom(Math.min(done, total), Duration.ZERO)
                .setUnit(unit == Budget.Unit.RUNS ? " runs" : " seconds", 1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(BAR_MILLISECONDS)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, width))
                .build();
    }

    /** Called from the timer thread of the progress bar library. */
    private void draw(String line) {
        synchronized (drawing) {
            if (!closed) {
                console.err().print(ERASE_LINE + line);
                console.err().flush();
                drawn = true;
            }
        }
    }

    private void erase() {
        if (drawn) {
            console.err().print(ERASE_LINE);
            console.err().flush();
            drawn = false;
        }
    }

    private void closeBar() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
