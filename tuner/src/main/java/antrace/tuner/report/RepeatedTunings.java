package antrace.tuner.report;

import antrace.core.collect.Lists;
import antrace.tuner.analysis.RunWarnings;
import antrace.tuner.analysis.TrainingCosts;
import antrace.tuner.history.History;
import antrace.tuner.history.StopReason;
import antrace.tuner.output.Json;
import antrace.tuner.page.Table;
import antrace.tuner.run.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The independent tunings of a scenario with {@code repetitions}, as far as they have begun. */
public record RepeatedTunings(Map<Integer, History> byNumber) {
    public Optional<History> first() {
        return Optional.ofNullable(byNumber.get(1));
    }

    /** {@code testMeans} has each winner's mean in the first objective, if the test has been made. */
    Optional<Table> table(List<Double> testMeans) {
        List<List<String>> rows = new ArrayList<>();
        byNumber.forEach((number, tuning) -> rows.add(List.of(
                String.valueOf(number),
                String.valueOf(tuning.info().spec().seed()),
                String.valueOf(tuning.runs(Phase.TRAIN).size()),
                tuning.stoppedBy().map(StopReason::toString).orElse("not yet"),
                !tuning.meetsConstraints()
                        ? "none within the constraints"
                        : tuning.best() == History.DEFAULT ? "the default" : "#" + tuning.best(),
                TrainingCosts.of(tuning)
                        .map(costs -> Summary.cost(costs.best().getAverage()))
                        .orElse(""),
                number <= testMeans.size() ? Summary.cost(testMeans.get(number - 1)) : "")));
        return Optional.of(new Table(
                                "tunings",
                                "Independent tunings",
                                "Each winner's training mean is over its own cases, and optimistic.",
                                List.of("tuning", "seed", "runs", "stopped by", "winner", "training mean", "test mean"),
                                rows)
                        .withoutEmptyColumns())
                .filter(table -> !rows.isEmpty());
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
