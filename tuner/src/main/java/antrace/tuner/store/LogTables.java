package antrace.tuner.store;

import antrace.tuner.history.Decision;
import antrace.tuner.history.Front;
import antrace.tuner.history.Gain;
import antrace.tuner.history.LogEntry;
import antrace.tuner.history.Portfolio;
import antrace.tuner.history.StopReason;
import antrace.tuner.output.Json;
import antrace.tuner.run.Case;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The tables of a tuning's log. Entries are only ever added. An entry that no longer holds is voided by a later rewind.
 */
public final class LogTables {
    private static final String ENDS = "SELECT * FROM log LEFT JOIN early_stops USING (entry) WHERE kind = 'end'";

    private final Database database;
    private final int launch;
    private long lastEntry;

    LogTables(Database database, int launch) {
        this.database = database;
        this.launch = launch;
        this.lastEntry = database.number("SELECT coalesce(max(entry), 0) FROM log");
    }

    /** The entries that no rewind has voided, oldest first. */
    public List<LogEntry> inForce() {
        return database.checked(() -> {
            Function<Row, Long> entry = r -> r.whole("entry");
            Map<Long, Decision> details = new HashMap<>(database.map(ENDS, entry, LogTables::end));
            database.groups(
                            "SELECT * FROM trials ORDER BY rowid",
                            entry,
                            r -> new Decision.AskedTrial(r.key(), r.optional("cap")))
                    .forEach((number, asked) -> details.put(number, new Decision.TrialsAsked(asked)));
            RaceTables.all(database).forEach((number, race) -> details.put(number, new Decision.RaceEnded(race)));
            FrontTables.all(database).forEach((number, front) -> details.put(number, new Decision.FrontChosen(front)));
            details.putAll(database.map(
                    "SELECT * FROM incumbents",
                    entry,
                    r -> new Decision.IncumbentChanged(r.integer("configuration"), r.text("command"), gain(r))));
            details.putAll(database.map(
                    "SELECT * FROM portfolios",
                    entry,
                    r -> new Decision.PortfolioChosen(r.json("portfolio", Portfolio.class))));
            details.putAll(database.map("SELECT * FROM clock_readings", entry, r -> r.as(Decision.ClockRead.class)));
            details.putAll(database.map(
                    "SELECT * FROM log WHERE kind = 'revision'",
                    entry,
                    r -> new Decision.RevisionStarted(r.integer("argument"))));
            return database.query(
                    "SELECT * FROM decisions ORDER BY entry",
                    r -> new LogEntry(
                            r.whole("entry"),
                            r.integer("launch"),
                            r.whole("after_runs"),
                            Optional.ofNullable(details.get(r.whole("entry"))).orElseThrow()));
        });
    }

    public void append(long afterRuns, Decision decision) {
        if (decision instanceof Decision.RevisionStarted started) {
            addEntry(afterRuns, "revision", Optional.of((long) started.revision()));
        } else if (decision instanceof Decision.TrialsAsked asked) {
            addEntry(afterRuns, "trials", Optional.empty());
            for (Decision.AskedTrial trial : asked.trials()) {
                Case on = trial.run().on();
                database.insert(
                        "trials",
                        lastEntry,
                        trial.run().configuration(),
                        on.instance(),
                        on.seed(),
                        trial.cap(),
                        on.fidelity());
            }
        } else if (decision instanceof Decision.IncumbentChanged incumbent) {
            addEntry(afterRuns, "incumbent", Optional.empty());
            database.insert(
                    "incumbents",
                    lastEntry,
                    incumbent.configuration(),
                    incumbent.command(),
                    incumbent.gain().map(Gain::percent),
                    incumbent.gain().map(Gain::cases));
        } else if (decision instanceof Decision.RaceEnded ended) {
            addEntry(afterRuns, "race", Optional.empty());
            RaceTables.add(database, lastEntry, ended.race());
        } else if (decision instanceof Decision.FrontChosen chosen) {
            addEntry(afterRuns, "front", Optional.of(chosen.front().meetsConstraints() ? 1L : 0L));
            FrontTables.add(database, lastEntry, chosen.front());
        } else if (decision instanceof Decision.PortfolioChosen chosen) {
            addEntry(afterRuns, "portfolio", Optional.empty());
            database.insert("portfolios", lastEntry, Json.line(chosen.portfolio()));
        } else if (decision instanceof Decision.ClockRead clock) {
            addEntry(afterRuns, "clock", Optional.empty());
            database.insert("clock_readings", lastEntry, clock.seconds(), clock.runsLeft());
        } else if (decision instanceof Decision.SearchEnded ended) {
            addEntry(afterRuns, "end", ended.withheld().map(Integer::longValue));
            ended.reason().ifPresent(reason -> database.insert("early_stops", lastEntry, reason));
        }
    }

    /** Voids this entry and all that follow it so far. */
    public void rewindTo(LogEntry firstVoid) {
        addEntry(firstVoid.afterRuns(), "rewind", Optional.of(firstVoid.number()));
    }

    /** Replaces an incumbent's command line. The command line holds paths, which change when the project moves. */
    public void updateCommand(LogEntry incumbent, String command) {
        database.update("UPDATE incumbents SET command = ? WHERE entry = ?", command, incumbent.number());
    }

    /** Replaces the command lines of a front's members, like {@link #updateCommand}. */
    public void updateCommands(LogEntry entry, Front front) {
        front.members()
                .forEach(member -> database.update(
                        "UPDATE front_members SET command = ? WHERE entry = ? AND configuration = ?",
                        member.command(),
                        entry.number(),
                        member.configuration()));
    }

    /** Replaces the command lines of a portfolio's members, like {@link #updateCommand}. */
    public void update(LogEntry entry, Portfolio portfolio) {
        database.update("UPDATE portfolios SET portfolio = ? WHERE entry = ?", Json.line(portfolio), entry.number());
    }

    static Optional<Portfolio> portfolio(Database database) {
        String last = "SELECT * FROM decisions JOIN portfolios USING (entry) ORDER BY entry DESC LIMIT 1";
        return database.query(last, r -> r.json("portfolio", Portfolio.class)).stream()
                .findAny();
    }

    static Optional<Gain> gain(Row row) {
        return row.find("gain").map(unused -> new Gain(row.real("gain"), row.integer("gain_cases")));
    }

    /** The last reading of the clock after each number of runs at which there is one. */
    static NavigableMap<Long, Double> clock(Database database) {
        return new TreeMap<>(database.map(
                "SELECT * FROM log JOIN clock_readings USING (entry) ORDER BY entry",
                r -> r.whole("after_runs"),
                r -> r.real("seconds")));
    }

    /** The end of the search, if the log ends with that. */
    static Optional<Decision.SearchEnded> end(Database database) {
        return database.query(ENDS + " AND entry = (SELECT max(entry) FROM log)", LogTables::end).stream()
                .findAny();
    }

    private static Decision.SearchEnded end(Row row) {
        return new Decision.SearchEnded(
                row.find("reason").map(unused -> row.constant("reason", StopReason.values())),
                row.find("argument").map(unused -> row.integer("argument")));
    }

    private void addEntry(long afterRuns, String kind, Optional<Long> argument) {
        database.insert("log", ++lastEntry, launch, afterRuns, kind, argument);
    }
}
