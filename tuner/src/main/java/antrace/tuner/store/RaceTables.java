package antrace.tuner.store;

import antrace.tuner.history.RaceKind;
import antrace.tuner.history.RaceRecord;
import java.util.List;
import java.util.Map;

/** The tables with the details of the races in a tuning's log. */
final class RaceTables {
    private RaceTables() {}

    static void add(Database database, long entry, RaceRecord race) {
        database.insert("races", entry, race.number(), race.kind(), race.softRestart(), race.ending());
        int position = 0;
        for (RaceRecord.Entrant entrant : race.entrants()) {
            database.insertRecord("entrants", entrant, entry, ++position);
        }
        race.steps().forEach(step -> database.insertRecord("steps", step, entry));
    }

    /** The races that no rewind has voided, oldest first, keyed by the number of their log entry. */
    static Map<Long, RaceRecord> all(Database database) {
        Map<Long, List<RaceRecord.Entrant>> entrants = database.groups(
                "SELECT * FROM entrants ORDER BY race, position",
                r -> r.whole("race"),
                r -> r.as(RaceRecord.Entrant.class));
        Map<Long, List<RaceRecord.Step>> steps = database.groups(
                "SELECT *, test AS decision FROM steps ORDER BY race, number",
                r -> r.whole("race"),
                r -> r.as(RaceRecord.Step.class));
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
}
