package antrace.tuner.store;

import antrace.tuner.history.Case;
import antrace.tuner.history.EarlierResults;
import antrace.tuner.output.Json;
import java.util.stream.DoubleStream;

/** The store's copy of what a warm start has learnt. */
final class WarmStartTable {
    private WarmStartTable() {}

    static void write(Database database, EarlierResults results) {
        database.update("UPDATE tuning SET warm_start = ?", results.source());
        if (database.number("SELECT count(*) FROM warm_start") == 0) {
            results.runs()
                    .forEach(run -> database.update(
                            "INSERT INTO warm_start VALUES (NULL, ?, ?, ?, ?, ?)",
                            Json.line(run.values()),
                            run.on().instance(),
                            run.on().seed(),
                            DoubleStream.of(run.loss()).filter(Double::isFinite).findAny(),
                            run.capped()));
            results.elites()
                    .forEach(values ->
                            database.update("INSERT INTO warm_start (parameters) VALUES (?)", Json.line(values)));
        }
    }

    static EarlierResults read(Database database) {
        return new EarlierResults(
                database.query("SELECT warm_start FROM tuning", row -> row.getString("warm_start"))
                        .get(0),
                database.query(
                        "SELECT * FROM warm_start WHERE instance IS NOT NULL ORDER BY id",
                        row -> new EarlierResults.Result(
                                Json.parseFlat(row.getString("parameters")),
                                new Case(row.getInt("instance"), row.getLong("seed")),
                                StoreReader.optional(row, row.findColumn("loss"))
                                        .orElse(Double.POSITIVE_INFINITY),
                                row.getBoolean("capped"))),
                database.query(
                        "SELECT parameters FROM warm_start WHERE instance IS NULL ORDER BY id",
                        row -> Json.parseFlat(row.getString("parameters"))));
    }
}
