package antrace.tuner.report;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.RunWarnings;
import antrace.tuner.analysis.TrainingCosts;
import antrace.tuner.history.History;
import antrace.tuner.output.Json;
import antrace.tuner.page.Columns;
import antrace.tuner.page.Table;
import antrace.tuner.run.Phase;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The independent tunings of a scenario with {@code repetitions}, as far as they have begun. */
public record RepeatedTunings(Map<Integer, History> byNumber) {
    public Optional<History> first() {
        return Optional.ofNullable(byNumber.get(1));
    }

    /** {@code testMeans} has each winner's mean in the first objective, if the test has been made. */
    Optional<Table> table(List<Double> testMeans) {
        String caption = "Each winner's training mean is over its own cases, and optimistic.";
        Function<Integer, History> tuning = number -> requireNonNull(byNumber.get(number));
        Function<History, String> winner = own -> own.best() == History.DEFAULT ? "the default" : "#" + own.best();
        Function<TrainingCosts, String> mean =
                costs -> Summary.cost(costs.best().getAverage());
        Table table = Columns.of(byNumber.keySet())
                .add("tuning", number -> number)
                .add("seed", tuning.andThen(own -> own.info().spec().seed()))
                .add("runs", tuning.andThen(own -> own.runs(Phase.TRAIN).size()))
                .add("stopped by", tuning.andThen(History::stoppedBy))
                .add(
                        "winner",
                        tuning.andThen(
                                own -> own.meetsConstraints() ? winner.apply(own) : "none within the constraints"))
                .add(
                        "training mean",
                        tuning.andThen(own -> TrainingCosts.of(own).map(mean)))
                .add("test mean", number -> number <= testMeans.size() ? Summary.cost(testMeans.get(number - 1)) : "")
                .table("tunings", "Independent tunings", caption);
        return first().map(unused -> table.withoutEmptyColumns());
    }

    /** The result.json of each. */
    Optional<List<Json>> json() {
        return first().map(unused -> Lists.map(byNumber.values(), ResultJson::of));
    }

    Stream<String> warnings() {
        return byNumber.values().stream()
                .flatMap(tuning -> RunWarnings.of(tuning).sentences().stream())
                .distinct()
                .map(warning -> "Warning: " + warning);
    }
}
