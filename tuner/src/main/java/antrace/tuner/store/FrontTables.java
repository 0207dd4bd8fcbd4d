package antrace.tuner.store;

import antrace.tuner.history.Front;
import java.util.List;
import java.util.Map;

/** The tables with the details of the fronts in a tuning's log. */
final class FrontTables {
    private FrontTables() {}

    static void add(Database database, long entry, Front front) {
        front.members().forEach(own -> database.insertRecord("front_members", own, entry));
        front.cases().forEach(on -> database.insert("front_cases", entry, on.instance(), on.seed()));
    }

    /** The fronts that no rewind has voided, oldest first, keyed by the number of their log entry. */
    static Map<Long, Front> all(Database database) {
        return database.map(
                "SELECT * FROM decisions WHERE kind = 'front' ORDER BY entry", r -> r.whole("entry"), front -> {
                    String own = " WHERE entry = " + front.whole("entry") + " ORDER BY rowid";
                    List<Front.Member> members =
                            database.query("SELECT * FROM front_members" + own, r -> r.as(Front.Member.class));
                    if (members.isEmpty()) {
                        throw database.damaged("a front has no members");
                    }
                    return new Front(
                            members,
                            database.query("SELECT * FROM front_cases" + own, Row::on),
                            front.flag("argument"));
                });
    }
}
