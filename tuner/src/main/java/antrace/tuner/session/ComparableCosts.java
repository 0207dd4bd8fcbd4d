package antrace.tuner.session;

import static java.util.stream.Collectors.joining;

import antrace.tuner.output.Failure;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunNote;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Stops a tuning whose costs are not comparable: each run's output is unambiguous alone, but the outputs of different
 * runs were read in different ways or units.
 */
final class ComparableCosts {
    private final Set<RunNote> notes = EnumSet.noneOf(RunNote.class);
    private final Map<String, String> units = new HashMap<>();

    /** Must be called for each run, stored or new. */
    void see(Outcome run) {
        notes.addAll(run.notes().flags());
        if (notes.contains(RunNote.UNITS_IGNORED) && notes.contains(RunNote.CONVERTED_UNIT)) {
            throw unclear(
                    "the program prints durations with units. An earlier AntRace stored them as bare numbers, and this one converts them to seconds. Give any cutoff and budget in seconds");
        }
        if (notes.contains(RunNote.COST_AND_TIME_LINES) && notes.contains(RunNote.MANY_NUMBER_LINES)) {
            throw unclear(
                    "the target runner prints two lines of numbers in some runs, which irace takes for the cost and the"
                            + " time, and more lines in others, where only the last can be the cost. Have it print just COST, or COST TIME");
        }
        run.notes().sizeUnits().forEach((figure, unit) -> {
            String first = units.computeIfAbsent(figure, unused -> unit);
            if (!first.equals(unit)) {
                throw unclear("the program prints " + (figure.isEmpty() ? "its cost" : figure) + " in "
                        + Stream.of(first, unit).sorted().collect(joining(" and in ")) + ". Have it keep to one unit");
            }
        });
    }

    private static Failure unclear(String problem) {
        return new Failure("the costs are unclear: " + problem + ", and pass --restart.");
    }
}
