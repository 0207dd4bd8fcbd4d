package antrace.tuner.store;

import antrace.tuner.history.Explanation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The tables with what {@code tuner explain} has found. */
final class ExplanationTables {
    private ExplanationTables() {}

    /** Stores the explanation in place of any earlier one. */
    static void write(Database database, Explanation found) {
        List.of("explanation", "predictions", "effects", "ablation")
                .forEach(table -> database.update("DELETE FROM " + table));
        Explanation.Fit fit = found.fit();
        database.insert(
                "explanation",
                found.afterRuns(),
                found.winner(),
                fit.explained(),
                fit.rankCorrelation(),
                found.remark());
        fit.samples().forEach(sample -> database.insertRecord("predictions", sample));
        for (Explanation.Effect effect : found.effects()) {
            effect.levels()
                    .forEach(level -> database.insertRecord(
                            "effects", level, Optional.empty(), effect.parameter(), effect.importance()));
        }
        found.ablation().forEach(step -> database.insertRecord("ablation", step, Optional.empty()));
    }

    /** Empty if there is no explanation, or if the tuning has more training runs or another winner by now. */
    static Optional<Explanation> read(Database database) {
        List<Explanation.Prediction> predictions = database.all("predictions", Explanation.Prediction.class);
        List<Explanation.Effect> effects = new ArrayList<>();
        database.groups(
                        "SELECT * FROM effects ORDER BY id",
                        r -> Map.entry(r.text("parameter"), r.real("importance")),
                        r -> r.as(Explanation.Level.class))
                .forEach((key, levels) -> effects.add(new Explanation.Effect(key.getKey(), key.getValue(), levels)));
        List<Explanation.Step> steps = database.all("ablation", Explanation.Step.class);
        String current =
                "SELECT * FROM explanation WHERE after_runs = (SELECT count(*) FROM runs WHERE phase = 'train')"
                        + " AND winner = (SELECT configuration FROM leaders ORDER BY after_runs DESC LIMIT 1)";
        Function<Row, Explanation> whole = r -> new Explanation(
                r.whole("after_runs"),
                r.integer("winner"),
                new Explanation.Fit(r.real("explained"), r.real("rank_correlation"), predictions),
                effects,
                steps,
                r.text("remark"));
        return database.query(current, whole).stream().findFirst();
    }
}
