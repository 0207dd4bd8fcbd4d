package antrace.tuner.store;

import antrace.tuner.history.Case;
import antrace.tuner.history.Decision;
import antrace.tuner.history.Front;
import antrace.tuner.history.Gain;
import antrace.tuner.history.LogEntry;
import antrace.tuner.history.RaceKind;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.history.RunKey;
import antrace.tuner.history.StepDecision;
import antrace.tuner.history.StopReason;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The tables of a tuning's log. Entries are only ever added. An entry that no longer holds is voided by a later rewind.
 */
public final class LogTables {
    private static final String ENDS =
            "SELECT entry, upper(reason) AS reason, argument FROM log LEFT JOIN early_stops USING (entry) WHERE kind = 'end'";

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
            Map<Long, Decision> details = new HashMap<>();
            Map<Long, List<Decision.AskedTrial>> trials = new HashMap<>();
            database.query(
                            "SELECT entry, configuration, instance, seed, cap, fidelity FROM trials ORDER BY rowid",
                            r -> Map.entry(
                                    r.getLong(1),
                                    new Decision.AskedTrial(
                                            new RunKey(
                                                    r.getInt(2), new Case(r.getInt(3), r.getLong(4), r.getDouble(6))),
                                            StoreReader.optional(r, 5))))
                    .forEach(row -> trials.computeIfAbsent(row.getKey(), entry -> new ArrayList<>())
                            .add(row.getValue()));
            trials.forEach((entry, asked) -> details.put(entry, new Decision.TrialsAsked(asked)));
            races(database).forEach((entry, race) -> details.put(entry, new Decision.RaceEnded(race)));
            FrontTables.all(database).forEach((entry, front) -> details.put(entry, new Decision.FrontChosen(front)));
            details.putAll(StoreReader.toMap(database.query(
                    "SELECT entry, configuration, command, gain, gain_cases FROM incumbents",
                    r -> Map.entry(
                            r.getLong(1), new Decision.IncumbentChanged(r.getInt(2), r.getString(3), gain(r))))));
            details.putAll(StoreReader.toMap(database.query(
                    "SELECT entry, seconds, runs_left FROM clock_readings",
                    r -> Map.entry(r.getLong(1), new Decision.ClockRead(r.getDouble(2), r.getLong(3))))));
            details.putAll(StoreReader.toMap(database.query(ENDS, r -> Map.entry(r.getLong("entry"), end(r)))));
            return database.query(
                    "SELECT entry, launch, after_runs, kind, argument FROM decisions ORDER BY entry",
                    r -> new LogEntry(
                            r.getLong(1),
                            r.getInt(2),
                            r.getLong(3),
                            r.getString(4).equals("revision")
                                    ? new Decision.RevisionStarted(r.getInt(5))
                                    : Optional.ofNullable(details.get(r.getLong(1)))
                                            .orElseThrow()));
        });
    }

    public void append(long afterRuns, Decision decision) {
        if (decision instanceof Decision.RevisionStarted started) {
            addEntry(afterRuns, "revision", Optional.of((long) started.revision()));
        } else if (decision instanceof Decision.TrialsAsked asked) {
            addEntry(afterRuns, "trials", Optional.empty());
            asked.trials()
                    .forEach(trial -> database.update(
                            "INSERT INTO trials VALUES (?, ?, ?, ?, ?, ?)",
                            lastEntry,
                            trial.run().configuration(),
                            trial.run().on().instance(),
                            trial.run().on().seed(),
                            trial.cap(),
                            trial.run().on().fidelity()));
        } else if (decision instanceof Decision.IncumbentChanged incumbent) {
            addEntry(afterRuns, "incumbent", Optional.empty());
            database.update(
                    "INSERT INTO incumbents VALUES (?, ?, ?, ?, ?)",
                    lastEntry,
                    incumbent.configuration(),
                    incumbent.command(),
                    incumbent.gain().map(Gain::percent),
                    incumbent.gain().map(Gain::cases));
        } else if (decision instanceof Decision.RaceEnded ended) {
            addEntry(afterRuns, "race", Optional.empty());
            addRace(ended.race());
        } else if (decision instanceof Decision.FrontChosen chosen) {
            addEntry(afterRuns, "front", Optional.of(chosen.front().meetsConstraints() ? 1L : 0L));
            FrontTables.add(database, lastEntry, chosen.front());
        } else if (decision instanceof Decision.ClockRead clock) {
            addEntry(afterRuns, "clock", Optional.empty());
            database.update(
                    "INSERT INTO clock_readings VALUES (?, ?, ?)", lastEntry, clock.seconds(), clock.runsLeft());
        } else if (decision instanceof Decision.SearchEnded ended) {
            addEntry(afterRuns, "end", ended.withheld().map(Integer::longValue));
            ended.reason()
                    .ifPresent(reason -> database.update("INSERT INTO early_stops VALUES (?, ?)", lastEntry, reason));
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

    /** The races that no rewind has voided, oldest first, keyed by the number of their log entry. */
    static Map<Long, RaceRecord> races(Database database) {
        return StoreReader.toMap(database.query(
                "SELECT entry, number, upper(races.kind), soft_restart, ending FROM decisions JOIN races USING (entry) ORDER BY entry",
                r -> Map.entry(
                        r.getLong(1),
                        new RaceRecord(
                                r.getInt(2),
                                RaceKind.valueOf(r.getString(3)),
                                r.getBoolean(4),
                                r.getString(5),
                                entrants(database, r.getLong(1)),
                                steps(database, r.getLong(1))))));
    }

    /** Reads an incumbent's gain from columns 4 and 5 of the row. */
    static Optional<Gain> gain(ResultSet row) throws SQLException {
        int cases = row.getInt(5);
        return StoreReader.optional(row, 4).stream()
                .mapToObj(percent -> new Gain(percent, cases))
                .findAny();
    }

    /** The last reading of the clock, or 0 if the tuning has never had a deadline. */
    static double wallSeconds(Database database) {
        return database.query("SELECT coalesce(max(seconds), 0) FROM clock_readings", r -> r.getDouble(1))
                .get(0);
    }

    /** The end of the search, if the log ends with that. */
    static Optional<Decision.SearchEnded> end(Database database) {
        return database.query(ENDS + " AND entry = (SELECT max(entry) FROM log)", LogTables::end).stream()
                .findAny();
    }

    private static Decision.SearchEnded end(ResultSet row) throws SQLException {
        return new Decision.SearchEnded(
                Optional.ofNullable(row.getString("reason")).map(StopReason::valueOf),
                Optional.of(row.getInt("argument")).filter(configuration -> configuration > 0));
    }

    private void addEntry(long afterRuns, String kind, Optional<Long> argument) {
        database.update("INSERT INTO log VALUES (?, ?, ?, ?, ?)", ++lastEntry, launch, afterRuns, kind, argument);
    }

    private void addRace(RaceRecord race) {
        database.update(
                "INSERT INTO races VALUES (?, ?, ?, ?, ?)",
                lastEntry,
                race.number(),
                race.kind(),
                race.softRestart(),
                race.ending());
        int position = 0;
        for (RaceRecord.Entrant e : race.entrants()) {
            database.update(
                    "INSERT INTO entrants VALUES (?, ?, ?, ?, ?, ?, ?)",
                    lastEntry,
                    ++position,
                    e.configuration(),
                    e.elite(),
                    e.parent(),
                    e.droppedAfter(),
                    e.place());
        }
        for (RaceRecord.Step s : race.steps()) {
            database.update(
                    "INSERT INTO steps VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    lastEntry,
                    s.number(),
                    s.cases(),
                    s.runs(),
                    s.alive(),
                    s.best(),
                    s.bestMean(),
                    s.decision(),
                    s.p());
        }
    }

    private static List<RaceRecord.Entrant> entrants(Database database, long race) {
        return database.query(
                "SELECT configuration, elite, parent, dropped_after, place FROM entrants WHERE race = ? ORDER BY position",
                r -> new RaceRecord.Entrant(r.getInt(1), r.getBoolean(2), r.getInt(3), r.getInt(4), r.getInt(5)),
                race);
    }

    private static List<RaceRecord.Step> steps(Database database, long race) {
        return database.query(
                "SELECT number, cases, runs, alive, best, best_mean, test, p FROM steps WHERE race = ? ORDER BY number",
                r -> new RaceRecord.Step(
                        r.getInt(1),
                        r.getInt(2),
                        r.getLong(3),
                        r.getInt(4),
                        r.getInt(5),
                        StoreReader.optional(r, 6),
                        StepDecision.labelled(r.getString(7)),
                        StoreReader.optional(r, 8)),
                race);
    }
}
