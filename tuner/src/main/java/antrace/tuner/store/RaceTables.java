package antrace.tuner.store;

import antrace.tuner.history.RaceKind;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.history.StepDecision;
import java.util.List;
import java.util.Map;

/** The tables with the details of the races in a tuning's log. */
final class RaceTables {
    private RaceTables() {}

    static void add(Database database, long entry, RaceRecord race) {
        database.insert("races", entry, race.number(), race.kind(), race.softRestart(), race.ending());
        int position = 0;
        for (RaceRecord.Entrant e : race.entrants()) {
            database.insert(
                    "entrants",
                    entry,
                    ++position,
                    e.configuration(),
                    e.elite(),
                    e.parent(),
                    e.droppedAfter(),
                    e.place());
        }
        for (RaceRecord.Step s : race.steps()) {
            database.insert(
                    "steps",
                    entry,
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

    /** The races that no rewind has voided, oldest first, keyed by the number of their log entry. */
    static Map<Long, RaceRecord> all(Database database) {
        Map<Long, List<RaceRecord.Entrant>> entrants = database.groups(
                "SELECT * FROM entrants ORDER BY race, position",
                r -> r.whole("race"),
                r -> new RaceRecord.Entrant(
                        r.integer("configuration"),
                        r.flag("elite"),
                        r.integer("parent"),
                        r.integer("dropped_after"),
                        r.integer("place")));
        Map<Long, List<RaceRecord.Step>> steps =
                database.groups("SELECT * FROM steps ORDER BY race, number", r -> r.whole("race"), RaceTables::step);
        return database.map(
                "SELECT races.* FROM decisions JOIN races USING (entry) ORDER BY entry",
                r -> r.whole("entry"),
                r -> new RaceRecord(
                        r.integer("number"),
                        r.constant("kind", RaceKind.values()),
                        r.flag("soft_restart"),
                        r.text("ending"),
                        entrants.getOrDefault(r.whole("entry"), List.of()),
                        steps.getOrDefault(r.whole("entry"), List.of())));
    }

    private static RaceRecord.Step step(Row r) {
        return new RaceRecord.Step(
                r.integer("number"),
                r.integer("cases"),
                r.whole("runs"),
                r.integer("alive"),
                r.integer("best"),
                r.optional("best_mean"),
                r.constant("test", StepDecision.values()),
                r.optional("p"));
    }
}
