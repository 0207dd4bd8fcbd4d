package antrace.tuner.store;

import antrace.tuner.history.ProgramDigest;
import java.util.List;

/** The digests of the programs of one tuning, or of one arm of a study. Changes are committed with the next run. */
public final class ProgramTable {
    private final Database database;
    private final int arm;

    /** {@code arm} is the arm's number in a study's store, and 0 in a tuning's store. */
    ProgramTable(Database database, int arm) {
        this.database = database;
        this.arm = arm;
    }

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
