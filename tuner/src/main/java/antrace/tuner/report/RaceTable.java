package antrace.tuner.report;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.RaceKind;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.output.TextTable;
import java.util.List;
import java.util.stream.Stream;

/** A race as a table that shows which configurations were dropped, and why. */
public record RaceTable(RaceRecord race) {
    public static final List<String> HEADINGS =
            List.of("cases", "runs", "alive", "best", "mean cost", "test", "p", "dropped");

    private static final int LISTED = 6;
    // The table of a long race shows only about this many of the steps that dropped no configuration.
    private static final int QUIET_ROWS = 12;

    public String title() {
        long fresh = race.entrants().size() - race.elites();

        return race.name() + (race.kind() == RaceKind.ITERATION ? "" : " (" + race.kind() + ")") + ": "
                + Stream.of(
                                race.elites() > 0 ? Words.count(race.elites(), "elite") : "",
                                fresh > 0 ? Words.count(fresh, "new configuration") : "")
                        .filter(part -> !part.isEmpty())
                        .collect(joining(" and "))
                + (race.softRestart() ? ", after a soft restart" : "");
    }

    public List<List<String>> rows() {
        int stride = 1 + race.steps().size() / QUIET_ROWS;
        return race.steps().stream()
                .filter(step -> (race.steps().size() - step.number()) % stride == 0
                        || !race.droppedAfter(step).isEmpty())
                .map(this::row)
                .toList();
    }

    public String outcome() {
        return "Ended because " + race.ending() + ". The survivors, best first: " + ids(race.survivors());
    }

    public String text() {

        TextTable table = new TextTable(HEADINGS.toArray(String[]::new));
        rows().forEach(row -> table.add(row.toArray()));
        return title() + "\n" + table + "\n  " + outcome();
    }

    /** Sums up a short race (a round or a generation) in one row. */
    List<String> line() {
        return List.of(
                String.valueOf(race.number()),
                String.valueOf(race.steps().get(race.steps().size() - 1).runs()),
                String.valueOf(race.elites()),
                String.valueOf(race.entrants().size() - race.elites()),
                ids(race.survivors()));
    }

    private List<String> row(RaceRecord.Step step) {
        double p = step.p().orElse(Double.NaN);
        return List.of(
                String.valueOf(step.cases()),
                String.valueOf(step.runs()),
                String.valueOf(step.alive()),
                "#" + step.best(),
                step.bestMean().isPresent() ? Numbers.format(step.bestMean().getAsDouble(), 7) : "",
                step.decision().toString(),
                step.p().isEmpty() ? "" : p < 0.001 ? "<0.001" : Numbers.fixed(p, 3),
                ids(race.droppedAfter(step)));
    }

    private static String ids(List<Integer> ids) {
        return ids.stream().limit(LISTED).map(id -> "#" + id).collect(joining(" "))
                + (ids.size() > LISTED ? " and " + (ids.size() - LISTED) + " more" : "");
    }
}
