package antrace.tuner.session;

import antrace.tuner.history.BudgetChange;
import antrace.tuner.history.Decision;
import antrace.tuner.history.History;
import antrace.tuner.history.LogEntry;
import antrace.tuner.history.RaceRecord;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a session resumes from a store's log.
 *
 * @param inheritedRuns how many of the stored training runs the search is given at its start, instead of asking for
 *     them
 * @param inherited the entries that were logged before the search last started from the stored runs
 * @param toRepeat the entries that the search must repeat
 * @param firstVoid the first of the entries that no longer hold, if there are any
 * @param newRevision present if the search starts from the stored runs in this launch
 */
record Resumption(
        Mode mode,
        long inheritedRuns,
        List<LogEntry> inherited,
        List<LogEntry> toRepeat,
        Optional<LogEntry> firstVoid,
        Optional<Decision.RevisionStarted> newRevision) {
    enum Mode {
        /**
         * The current revision of the search wrote the log. The search starts again, and is checked against the log.
         */
        REPLAY,

        /**
         * The store is new, another revision has made the log, or a search that is slow to replay has ended and gets a new budget. The
         * search learns from the stored runs, and goes on from there.
         */
        TAKE_OVER,
        /** The search has ended, and a replay would be slow or cannot be checked by this build. The stored winner stands. */
        KEEP_WINNER
    }

    static Resumption plan(
            List<LogEntry> log, int revision, boolean skipsReplay, long storedRuns, BudgetChange newestBudget) {
        int start = IntStream.range(0, log.size())
                .filter(i -> log.get(i).decision() instanceof Decision.RevisionStarted)
                .max()
                .orElse(-1);
        if (start < 0) {
            return takeOver(log, revision, storedRuns);
        }
        List<LogEntry> own = log.subList(start + 1, log.size());
        LogEntry last = log.get(log.size() - 1);
        // A logged end of the search no longer holds if runs have been withdrawn.
        boolean hasEnded = last.decision() instanceof Decision.SearchEnded && last.afterRuns() <= storedRuns;
        if (log.get(start).decision().equals(new Decision.RevisionStarted(revision)) && !(hasEnded && skipsReplay)) {
            return new Resumption(
                    Mode.REPLAY,
                    log.get(start).afterRuns(),
                    log.subList(0, start),
                    own,
                    Optional.empty(),
                    Optional.empty());
        }
        if (hasEnded && last.launch() >= newestBudget.launch()) {
            return new Resumption(Mode.KEEP_WINNER, storedRuns, log, List.of(), Optional.empty(), Optional.empty());
        }
        return takeOver(log, revision, storedRuns);
    }

    private static Resumption takeOver(List<LogEntry> log, int revision, long storedRuns) {
        // An entry that was logged after more runs than the store now holds depends on runs that have been withdrawn.
        List<LogEntry> valid =
                log.stream().takeWhile(entry -> entry.afterRuns() <= storedRuns).toList();
        return new Resumption(
                Mode.TAKE_OVER,
                storedRuns,
                valid,
                List.of(),
                log.stream().skip(valid.size()).findFirst(),
                Optional.of(new Decision.RevisionStarted(revision)));
    }

    List<RaceRecord> inheritedRaces() {
        return inherited.stream()
                .flatMap(entry ->
                        entry.decision() instanceof Decision.RaceEnded ended ? Stream.of(ended.race()) : Stream.empty())
                .toList();
    }

    /** The numbers of the configurations on the last inherited front or portfolio, if there is one. */
    List<Integer> inheritedFront() {
        return inherited.stream()
                .flatMap(entry -> entry.decision() instanceof Decision.FrontChosen chosen
                        ? Stream.of(chosen.front().ids())
                        : entry.decision() instanceof Decision.PortfolioChosen own
                                ? Stream.of(own.portfolio().ids())
                                : Stream.empty())
                .reduce(List.of(), (earlier, later) -> later);
    }

    /** Whether the search that made the inherited runs had ended. */
    boolean inheritsAnEnd() {
        return !inherited.isEmpty() && inherited.get(inherited.size() - 1).decision() instanceof Decision.SearchEnded;
    }

    /** Whether the search takes over runs that another revision has made. */
    boolean changesRevision() {
        Optional<Decision> earlier = inherited.stream()
                .map(LogEntry::decision)
                .filter(Decision.RevisionStarted.class::isInstance)
                .reduce((first, later) -> later);
        return mode == Mode.TAKE_OVER && inheritedRuns > 0 && !earlier.equals(newRevision);
    }

    Optional<LogEntry> inheritedIncumbentEntry() {
        return inherited.stream()
                .filter(entry -> entry.decision() instanceof Decision.IncumbentChanged)
                .reduce((earlier, later) -> later);
    }

    /**
     * The number of the last inherited incumbent, or the number of the default configuration if no incumbent is
     * inherited.
     */
    int inheritedIncumbent() {
        return inheritedIncumbentEntry()
                .map(entry -> ((Decision.IncumbentChanged) entry.decision()).configuration())
                .orElse(History.DEFAULT);
    }
}
