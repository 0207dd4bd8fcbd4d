package antrace.tuner.report;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.RaceKind;
import antrace.tuner.history.RaceRecord;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Table;
import java.util.List;
import java.util.stream.Stream;

/** A race as a table that shows which configurations were dropped, and why. */
public record RaceTable(RaceRecord race) {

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

    Table table(int mostRows) {
        int stride = 1 + race.steps().size() / QUIET_ROWS;
        List<RaceRecord.Step> shown = race.steps().stream()
                .filter(step -> (race.steps().size() - step.number()) % stride == 0
                        || !race.droppedAfter(step).isEmpty())
                .toList();
        return Columns.of(ReportFormat.evenSample(shown, mostRows))
                .add("cases", RaceRecord.Step::cases)
                .add("runs", RaceRecord.Step::runs)
                .add("alive", RaceRecord.Step::alive)
                .add("best", step -> "#" + step.best())
                .add(
                        "mean cost",
                        step -> step.bestMean().isPresent()
                                ? Numbers.format(step.bestMean().getAsDouble(), 7)
                                : "")
                .add("test", RaceRecord.Step::decision)
                .add("p", step -> ReportFormat.p(step.p()))
                .add("dropped", step -> ids(race.droppedAfter(step)))
                .table("race-" + race.number(), "", outcome());
    }

    private String outcome() {
        return "Ended because " + race.ending() + ". The survivors, best first: " + ids(race.survivors());
    }

    public String text() {

        return title() + "\n" + table(Integer.MAX_VALUE).text() + "\n  " + outcome();
    }

    /** Sums up each short race (a round or a generation) in one row. */
    static Table ofRounds(List<RaceRecord> rounds) {
        return Columns.of(rounds)
                .add("number", RaceRecord::number)
                .add(
                        "runs",
                        round -> round.steps().get(round.steps().size() - 1).runs())
                .add("kept", RaceRecord::elites)
                .add("new", round -> round.entrants().size() - round.elites())
                .add("best, in order", round -> ids(round.survivors()))
                .bare("rounds");
    }

    private static String ids(List<Integer> ids) {
        return ids.stream().limit(LISTED).map(id -> "#" + id).collect(joining(" "))
                + (ids.size() > LISTED ? " and " + (ids.size() - LISTED) + " more" : "");
    }
}
