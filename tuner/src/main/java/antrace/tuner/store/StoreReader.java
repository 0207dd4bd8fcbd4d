package antrace.tuner.store;

import antrace.core.collect.Lists;
import antrace.core.text.Place;
import antrace.core.thread.Threads;
import antrace.tuner.history.ComparisonHistory;
import antrace.tuner.history.Contestant;
import antrace.tuner.history.History;
import antrace.tuner.history.Incumbent;
import antrace.tuner.history.Launch;
import antrace.tuner.history.ProgramDigest;
import antrace.tuner.history.Results;
import antrace.tuner.history.Revision;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.history.Selector;
import antrace.tuner.output.Json;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the whole store of a tuning or a comparison in one transaction, so that it is consistent even while a tuner writes. */
public final class StoreReader {
    private StoreReader() {}

    /** Gets SQLite and the mapping of specs ready in the background. Each takes about as long as the rest of a command's start. */
    public static void loadLibraries() {
        Threads.start("antrace-loader", Database::loadLibrary);
        Threads.start("antrace-loader", () -> Json.parse("null", Spec.class));
    }

    public static Results results(Path file) {
        return findResults(file)
                .orElseThrow(
                        () -> Place.of(file.toString())
                                .error(
                                        StoreProbe.isEmpty(file)
                                                ? "the store is empty. Restore it from a copy, or run the tuning again, which moves the other results aside."
                                                : "no tuning is stored here. Name the output folder of a tuning, such as reports/NAME."));
    }

    public static Optional<Results> findResults(Path file) {
        return Schema.TUNING.read(file, database -> {
            Integrity.checkTuning(database);
            return read(database, new RunTable(database));
        });
    }

    /** Reads a single tuning, and refuses any other results. */
    public static History read(Path file) {
        return tuning(results(file), file);
    }

    /** Reads a single tuning that has finished. */
    public static History finished(OutputFolder folder) {
        Place place = Place.of(folder.path().toString());
        if (StoreProbe.holdsStudy(folder.store())) {
            throw place.error("this folder holds a study. Name one of its tunings, under " + folder.tunings() + ".");
        }
        return Optional.of(read(folder.store()))
                .filter(History::finished)
                .orElseThrow(() -> place.error("this tuning has not finished. Run its command again to resume it."));
    }

    public static Optional<History> find(Path file) {
        return findResults(file).map(results -> tuning(results, file));
    }

    /** The tunings in the numbered subfolders of this folder, by their numbers. One that has not begun is left out. */
    public static Map<Integer, History> numbered(Path folder, int count) {
        Map<Integer, History> tunings = new TreeMap<>();
        IntStream.rangeClosed(1, count)
                .forEach(number ->
                        find(OutputFolder.numbered(folder, number).store()).ifPresent(own -> tunings.put(number, own)));
        return tunings;
    }

    /** Reads the scenario, without the runs. Empty if the file holds none. */
    public static Optional<ScenarioInfo> findInfo(Path file) {
        return Schema.TUNING.read(file, database -> database.checked(() -> ScenarioTables.read(database)));
    }

    /** The programs that the runs have started. */
    public static List<ProgramDigest> programs(Path file) {
        return Schema.TUNING
                .read(file, database -> new ProgramTable(database, 0).all())
                .orElse(List.of());
    }

    static Results read(Database database, RunTable table) {
        return database.checked(() -> {
            ScenarioInfo info = ScenarioTables.read(database);
            boolean finished = database.number("SELECT finished FROM tuning") != 0;
            List<Launch> launches = database.all("launches", Launch.class);
            Map<Integer, Map<String, Object>> configurations = ScenarioTables.configurations(database);
            List<Run> runs = Stream.of(Phase.TRAIN, Phase.TEST)
                    .flatMap(phase -> table.of(phase).stream()
                            .sorted(Comparator.comparingLong(Run::position).thenComparingInt(Run::configuration)))
                    .toList();
            if (info.spec().search().isEmpty()) {
                List<Contestant<Integer>> contestants = new ArrayList<>();
                database.groups(
                                "SELECT * FROM contestants ORDER BY position",
                                r -> r.text("label"),
                                StoreReader::contestant)
                        .forEach((label, rows) -> contestants.add(new Contestant<>(
                                label,
                                Lists.flatMap(rows, Contestant::members),
                                Lists.flatMap(rows, Contestant::portfolios))));
                return new ComparisonHistory(info, finished, launches, configurations, runs, contestants);
            }
            Integrity.checkSearch(database);
            NavigableMap<Long, Budget> budgets = new TreeMap<>();
            BudgetTable.read(database).forEach(change -> budgets.put(change.afterRuns(), change.budget()));
            return new History(
                    info,
                    finished,
                    launches,
                    database.query(
                            "SELECT * FROM decisions WHERE kind = 'revision' ORDER BY entry",
                            r -> new Revision(r.integer("argument"), r.whole("after_runs"))),
                    budgets,
                    configurations,
                    runs,
                    List.copyOf(RaceTables.all(database).values()),
                    database.query(
                            "SELECT * FROM leaders ORDER BY after_runs",
                            r -> new Incumbent(
                                    r.whole("after_runs"),
                                    r.integer("configuration"),
                                    r.text("command"),
                                    LogTables.gain(r))),
                    LogTables.clock(database),
                    LogTables.end(database),
                    finished
                            ? FrontTables.all(database).values().stream().reduce((earlier, later) -> later)
                            : Optional.empty(),
                    LogTables.portfolio(database).filter(unused -> finished),
                    ExplanationTables.read(database));
        });
    }

    private static History tuning(Results results, Path file) {
        if (results instanceof History history) {
            return history;
        }
        throw Place.of(file.toString())
                .error(
                        results.info().repetitions() > 1
                                ? "this folder holds repeated tunings. Name one of them, under tunings."
                                : "this folder holds a comparison. Name the output folder of a tuning.");
    }

    /** The part of a contestant that one row holds. */
    private static Contestant<Integer> contestant(Row row) {
        Optional<Selector<?>> portfolio = row.find("portfolio").map(unused -> row.json("portfolio", Selector.class));
        return new Contestant<>(
                "",
                List.of(row.integer("configuration")),
                portfolio.map(own -> own.map(Integer.class::cast)).stream().toList());
    }
}
