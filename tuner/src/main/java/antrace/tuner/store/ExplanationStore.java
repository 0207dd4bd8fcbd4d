package antrace.tuner.store;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.history.Explanation;
import antrace.tuner.history.Outcome;
import antrace.tuner.output.Json;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/**
 * The tables of a tuning's store that {@code tuner explain} fills. The runs of {@code explain} are kept apart from the
 * runs that the search replays.
 */
public final class ExplanationStore implements AutoCloseable {
    private final Database database;

    /** Opens the file, which must hold a tuning. The caller must hold the lock of the file's folder. */
    public ExplanationStore(Path file) {
        this.database = Database.forWriting(file);
        try {
            Schema.TUNING.upgrade(database);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** The stored cost of an ablation run: empty if the run is not stored, and NaN if the run has no cost. */
    public Optional<Double> cost(Configuration configuration, Case on) {
        return database
                .query(
                        "SELECT cost FROM ablation_runs WHERE parameters = ? AND instance = ? AND seed = ?",
                        r -> StoreReader.optional(r, 1).orElse(Double.NaN),
                        Json.line(configuration.values()),
                        on.instance(),
                        on.seed())
                .stream()
                .findFirst();
    }

    public void add(Configuration configuration, Case on, Outcome outcome) {
        database.update(
                "INSERT INTO ablation_runs VALUES (?, ?, ?, ?, ?, ?)",
                Json.line(configuration.values()),
                on.instance(),
                on.seed(),
                outcome.status(),
                outcome.cost(),
                outcome.seconds());
        database.commit();
    }

    /** Withdraws the failed runs, so that they are made again once the target works. */
    public void withdrawFailures() {
        database.withdraw("ablation_runs", "the target did not work", "status = 'failed'");
        database.commit();
    }

    public void withdrawNewest(int runs, String reason) {
        database.withdraw("ablation_runs", reason, Database.newestRows("ablation_runs", runs));
        database.commit();
    }

    /** Stores the explanation in place of any earlier explanation. */
    public void put(Explanation explanation) {
        List.of("explanation", "predictions", "effects", "ablation")
                .forEach(table -> database.update("DELETE FROM " + table));
        Explanation.Fit fit = explanation.fit();
        database.update(
                "INSERT INTO explanation VALUES (?, ?, ?, ?, ?)",
                explanation.afterRuns(),
                explanation.winner(),
                fit.explained(),
                fit.rankCorrelation(),
                explanation.remark());
        fit.samples()
                .forEach(sample -> database.update(
                        "INSERT INTO predictions VALUES (?, ?)", sample.predicted(), sample.observed()));
        explanation
                .effects()
                .forEach(effect -> effect.levels()
                        .forEach(level -> database.update(
                                "INSERT INTO effects VALUES (NULL, ?, ?, ?, ?)",
                                effect.parameter(),
                                effect.importance(),
                                level.position(),
                                level.percent())));
        explanation
                .ablation()
                .forEach(step -> database.update(
                        "INSERT INTO ablation VALUES (NULL, ?, ?, ?, ?, ?)",
                        step.change(),
                        step.total(),
                        step.own(),
                        step.low(),
                        step.high()));
        database.commit();
    }

    @Override
    public void close() {
        database.close();
    }

    /**
     * Reads the stored explanation. Empty if there is none, or if the tuning's number of training runs or its winner
     * has changed since the explanation was made.
     */
    static Optional<Explanation> read(Database database) {
        return database
                .query(
                        "SELECT after_runs, winner, explained, rank_correlation, remark FROM explanation"
                                + " WHERE after_runs = (SELECT count(*) FROM runs JOIN instances ON instances.id = instance WHERE phase = 'train')"
                                + " AND winner = (SELECT configuration FROM leaders ORDER BY after_runs DESC LIMIT 1)",
                        r -> new Explanation(
                                r.getLong(1),
                                r.getInt(2),
                                new Explanation.Fit(
                                        number(r, 3),
                                        number(r, 4),
                                        database.query(
                                                "SELECT predicted, observed FROM predictions ORDER BY rowid",
                                                p -> new Explanation.Prediction(p.getDouble(1), p.getDouble(2)))),
                                database.query(
                                        "SELECT parameter, importance FROM effects GROUP BY parameter ORDER BY min(id)",
                                        e -> new Explanation.Effect(
                                                e.getString(1),
                                                e.getDouble(2),
                                                database.query(
                                                        "SELECT position, percent FROM effects WHERE parameter = ? ORDER BY id",
                                                        l -> new Explanation.Level(l.getDouble(1), l.getDouble(2)),
                                                        e.getString(1)))),
                                database.query(
                                        "SELECT change, total, own, low, high FROM ablation ORDER BY step",
                                        s -> new Explanation.Step(
                                                s.getString(1),
                                                number(s, 2),
                                                number(s, 3),
                                                number(s, 4),
                                                number(s, 5))),
                                r.getString(5)))
                .stream()
                .findFirst();
    }

    private static double number(ResultSet row, int column) throws SQLException {
        return StoreReader.optional(row, column).orElse(Double.NaN);
    }
}
