package antrace.tuner.store;

import antrace.tuner.history.ProgramDigest;
import java.util.List;

/** The digests of the programs of a study's arm with this number, or of a tuning, whose arm is 0. Changes are committed with the next run. */
public record ProgramTable(Database database, int arm) {

    public List<ProgramDigest> all() {
        return database.query(
                "SELECT * FROM programs WHERE arm = ? ORDER BY name", r -> r.as(ProgramDigest.class), arm);
    }

    public void put(ProgramDigest program) {
        remove(program);
        database.insertRecord("programs", program, arm);
    }

    public void remove(ProgramDigest program) {
        database.update("DELETE FROM programs WHERE arm = ? AND name = ?", arm, program.name());
    }
}
