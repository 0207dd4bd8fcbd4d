package antrace.tuner.targets.command.reading;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Words;
import antrace.tuner.targets.Excerpt;
import antrace.tuner.targets.ProgressRecorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** Passes the lines of one run's output that match {@code target.progress} to a recorder. */
public final class ProgressLines {
    /** The pattern's group for the cost. The effort is in the group {@link #TIME} or {@link #WORK}. */
    public static final String COST = "cost";

    public static final String TIME = "time";
    public static final String WORK = "work";

    private final Pattern pattern;
    private final boolean inSeconds;
    private final ProgressRecorder recorder;
    private final LastMatch effort;
    private final LastMatch cost;
    private final CompletableFuture<Boolean> capped = new CompletableFuture<>();
    private final List<PrintedNumber> last = new ArrayList<>();
    private Optional<InputException> fault = Optional.empty();

    public ProgressLines(Pattern pattern, ProgressRecorder recorder) {
        this.pattern = pattern;
        this.inSeconds = hasGroup(pattern, TIME);
        this.recorder = recorder;
        this.effort = new LastMatch(pattern, Optional.of(inSeconds ? TIME : WORK));
        this.cost = new LastMatch(pattern, Optional.of(COST));
    }

    public static boolean hasGroup(Pattern pattern, String name) {
        // Java 17 cannot list a pattern's named groups.
        return pattern.pattern().contains("(?<" + name + ">");
    }

    /** Whether the efforts are seconds, and not work. */
    public boolean inSeconds() {
        return inSeconds;
    }

    public synchronized boolean isCapped() {
        return recorder.isCapped();
    }

    /** The recorder, after the run. Throws {@link InputException} if a line could not be read, or none matched. */
    public synchronized ProgressRecorder recorder() {
        if (fault.isPresent()) {
            throw fault.get();
        }
        if (last.isEmpty()) {
            throw new InputException("no line of its output matches " + Words.quote(pattern.pattern()) + ".");
        }
        return recorder;
    }

    /** Completes when the run is capped. */
    CompletableFuture<?> capping() {
        return capped;
    }

    /** Where the last line's effort and cost were read. */
    synchronized List<Excerpt> excerpts() {
        List<String> figures = List.of(inSeconds ? TIME : WORK, COST);
        return Lists.generate(
                last.size(),
                i -> new Excerpt(
                        "last progress " + figures.get(i),
                        last.get(i).line(),
                        last.get(i).text(),
                        last.get(i).value()));
    }

    synchronized void accept(String line) {
        if (fault.isPresent() || recorder.isCapped()) {
            return;
        }
        cost.acceptOnly(line);
        if (!cost.isFound()) {
            return;
        }
        effort.acceptOnly(line);
        try {
            last.clear();
            if (!recorder.report(read(effort, inSeconds), read(cost, false))) {
                capped.complete(true);
            }
        } catch (InputException e) {
            // This thread must go on draining the output, so the run fails only when it has ended.
            fault = Optional.of(e);
        }
    }

    private double read(LastMatch match, boolean isTime) {
        PrintedNumber number = match.number(isTime).number();
        last.add(number);
        return number.value();
    }
}
