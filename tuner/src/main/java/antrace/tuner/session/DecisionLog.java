package antrace.tuner.session;

import antrace.core.text.Words;
import antrace.tuner.history.BudgetChange;
import antrace.tuner.history.Decision;
import antrace.tuner.history.LogEntry;
import antrace.tuner.run.RunKey;
import antrace.tuner.store.LogTables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Checks and logs a search's decisions. While the log has entries that the search has yet to repeat, each decision is
 * checked against the next such entry. All later decisions are appended to the log.
 */
final class DecisionLog {
    private record Unwritten(long afterRuns, Decision decision) {}

    private final LogTables tables;
    private final Deque<LogEntry> expected;
    private final List<Unwritten> unwritten = new ArrayList<>();
    private Optional<LogEntry> firstVoid;

    DecisionLog(LogTables tables, Resumption resumption) {
        this.tables = tables;
        this.expected = new ArrayDeque<>(resumption.toRepeat());
        this.firstVoid = resumption.firstVoid();
        resumption
                .newRevision()
                .ifPresent(started -> unwritten.add(new Unwritten(resumption.inheritedRuns(), started)));
    }

    void add(long afterRuns, Decision decision) {
        LogEntry logged = expected.poll();
        if (logged == null) {
            unwritten.add(new Unwritten(afterRuns, decision));
            return;
        }
        if (logged.afterRuns() != afterRuns || !essence(logged.decision()).equals(essence(decision))) {
            throw new ReplayMismatch("entry " + logged.number() + " says that after "
                    + Words.count(logged.afterRuns(), "run") + " the search " + describe(logged.decision())
                    + ". Now, after " + Words.count(afterRuns, "run") + ", it " + describe(decision)
                    + (describe(decision).equals(describe(logged.decision())) ? ", with other details" : ""));
        }
        if (decision instanceof Decision.IncumbentChanged incumbent && !incumbent.equals(logged.decision())) {
            tables.updateCommand(logged, incumbent.command());
        }
        if (decision instanceof Decision.PortfolioChosen chosen && !chosen.equals(logged.decision())) {
            tables.update(logged, chosen.portfolio());
        }
        if (decision instanceof Decision.FrontChosen chosen && !chosen.equals(logged.decision())) {
            tables.updateCommands(logged, chosen.front());
        }
    }

    /** The reading of the clock that the log has at this point, or else the {@code live} one, which is then logged. */
    Decision.ClockRead clock(long afterRuns, Supplier<Decision.ClockRead> live) {
        Decision.ClockRead reading =
                (!expected.isEmpty() && expected.element().decision() instanceof Decision.ClockRead logged)
                        ? logged
                        : live.get();
        add(afterRuns, reading);
        return reading;
    }

    /**
     * Voids the entries that the search has yet to repeat if they were logged before the user gave this budget, since
     * those decisions were made under another budget.
     */
    void budgetIs(BudgetChange budget) {
        if (!expected.isEmpty() && expected.element().launch() < budget.launch()) {
            voidRemaining();
        }
    }

    /**
     * Ends the replay, and writes the new decisions to the store. Must be called before any new run starts. Entries
     * that the search has not repeated are voided, since they may depend on a withdrawn result that the new run
     * replaces.
     */
    void write() {
        voidRemaining();
        firstVoid.ifPresent(tables::rewindTo);
        firstVoid = Optional.empty();
        unwritten.forEach(entry -> tables.append(entry.afterRuns, entry.decision));
        unwritten.clear();
    }

    private void voidRemaining() {
        firstVoid = firstVoid.or(() -> Optional.ofNullable(expected.peek()));
        expected.clear();
    }

    /**
     * The part of a decision that a replay must repeat exactly. Wording and computed statistics may differ between
     * builds.
     */
    private static Object essence(Decision decision) {
        if (decision instanceof Decision.TrialsAsked asked) {
            // Caps are compared as floats, since the last bits of a sum differ between JDKs.
            return asked.trials().stream()
                    .map(trial -> List.of(trial.run(), (float) trial.cap().orElse(0)))
                    .toList();
        }
        if (decision instanceof Decision.IncumbentChanged incumbent) {
            return incumbent.configuration();
        }
        if (decision instanceof Decision.FrontChosen chosen) {
            return List.of(chosen.front().ids(), chosen.front().meetsConstraints());
        }
        if (decision instanceof Decision.PortfolioChosen chosen) {
            return List.of(chosen.portfolio().ids(), chosen.portfolio().rule());
        }
        return decision instanceof Decision.RaceEnded ended
                ? List.of(ended.race().kind(), ended.race().entrants())
                : decision;
    }

    private static String describe(Decision decision) {
        if (decision instanceof Decision.TrialsAsked asked) {
            RunKey first = asked.trials().get(0).run();
            return "asks for " + Words.count(asked.trials().size(), "trial") + ", the first of them configuration #"
                    + first.configuration() + " on instance " + first.on().instance();
        }
        if (decision instanceof Decision.IncumbentChanged incumbent) {
            return "takes configuration #" + incumbent.configuration() + " for the best";
        }
        if (decision instanceof Decision.FrontChosen chosen) {
            return "chooses a front of " + Words.count(chosen.front().members().size(), "configuration");
        }
        if (decision instanceof Decision.PortfolioChosen) {
            return "chooses a portfolio";
        }
        if (decision instanceof Decision.ClockRead) {
            return "reads the clock";
        }
        return decision instanceof Decision.RaceEnded ended
                ? "ends " + ended.race().name().toLowerCase(Locale.ROOT)
                : "ends";
    }
}
