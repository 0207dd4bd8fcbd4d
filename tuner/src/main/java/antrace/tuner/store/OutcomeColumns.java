package antrace.tuner.store;

import antrace.tuner.output.Json;
import antrace.tuner.run.Curve;
import antrace.tuner.run.Figures;
import antrace.tuner.run.Notes;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunFailure;
import antrace.tuner.run.RunNote;
import antrace.tuner.run.Status;
import antrace.tuner.run.Usage;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How an outcome is stored. All but its status, its cost, its seconds, its failure and its curve go into one JSON object, the measures. */
final class OutcomeColumns {
    static final String NAMES = "status, cost, seconds, measures, reason, command, stderr, stdout, curve";

    private static final String OUTPUT = "output.";
    private static final String NOTE = "note.";
    private static final Pattern SIZE_UNIT = Pattern.compile("note\\.size_(?:in_|of\\.(.*)\\.)(.*)");

    private OutcomeColumns() {}

    /** Inserts a row with the outcome and with these further columns. */
    static void insert(Database database, String table, Outcome run, String columns, Object... values) {
        Optional<RunFailure> fault = run.failure();
        Object[] all = Stream.concat(
                        Stream.of(
                                run.status(),
                                run.cost(),
                                run.seconds(),
                                measures(run),
                                fault.map(RunFailure::reason),
                                fault.map(RunFailure::command),
                                fault.map(RunFailure::stderr),
                                fault.map(RunFailure::stdout),
                                run.curve().toString()),
                        Stream.of(values))
                .toArray();
        database.insert(table + " (" + NAMES + ", " + columns + ")", all);
    }

    static String measures(Outcome run) {
        Map<String, Double> measures = new LinkedHashMap<>(run.notes().statistics());
        run.figures().named().forEach((name, value) -> measures.put(OUTPUT + name, value));
        run.notes().flags().forEach(note -> measures.put(NOTE + note.name().toLowerCase(Locale.ROOT), 1.0));
        run.notes()
                .sizeUnits()
                .forEach((name, unit) ->
                        measures.put(NOTE + (name.isEmpty() ? "size_in_" : "size_of." + name + ".") + unit, 1.0));
        measures.putAll(run.usage().byName());
        return measures.isEmpty() ? "{}" : Json.line(measures);
    }

    static Outcome read(Row row) {
        Map<String, Double> named = new LinkedHashMap<>();
        Notes notes = new Notes(new TreeSet<>(), new TreeMap<>(), new LinkedHashMap<>());
        OptionalDouble[] usage = {OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty()};
        Json.parseFlat(row.text("measures")).forEach((name, value) -> {
            Matcher unit = SIZE_UNIT.matcher(name);
            if (Usage.NAMES.contains(name)) {
                usage[Usage.NAMES.indexOf(name)] = OptionalDouble.of((Double) value);
            } else if (name.startsWith(OUTPUT)) {
                named.put(name.substring(OUTPUT.length()), (Double) value);
            } else if (unit.matches()) {
                notes.sizeUnits().put(Objects.toString(unit.group(1), ""), unit.group(2));
            } else if (name.startsWith(NOTE)) {
                notes.flags().add(RunNote.valueOf(name.substring(NOTE.length()).toUpperCase(Locale.ROOT)));
            } else {
                notes.statistics().put(name, (Double) value);
            }
        });
        Status status = row.constant("status", Status.values());
        return new Outcome(
                status,
                new Figures(row.real("cost"), named),
                row.real("seconds"),
                new Usage(usage[0], usage[1], usage[2]),
                notes.equals(Notes.NONE) ? Notes.NONE : notes,
                status == Status.FAILED
                        ? Optional.of(new RunFailure(
                                row.text("reason"), row.text("command"), row.text("stderr"), row.text("stdout")))
                        : Optional.empty(),
                Curve.parse(row.text("curve")),
                Map.of());
    }
}
