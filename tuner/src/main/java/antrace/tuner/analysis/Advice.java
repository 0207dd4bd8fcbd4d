package antrace.tuner.analysis;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Numbers;
import antrace.tuner.history.History;
import antrace.tuner.run.Goal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Advice for the next tuning, where the results of a finished tuning call for a change. */
public record Advice(History history, TrainingSummary training) {
    private static final double EDGE = 0.02;
    // In a smaller integer range, a bound is just one of a few choices, so a winner on that bound means little.
    private static final int FEWEST_WHOLE_VALUES = 8;

    private static final int MOST_NAMES = 6;

    public List<String> sentences() {
        return history.finished()
                ? Stream.of(edges(), overfit()).flatMap(Optional::stream).toList()
                : List.of();
    }

    private Optional<String> edges() {
        Map<String, Object> winner = history.values(history.best());
        List<String> edges = history.info().parameters().stream()
                .filter(p -> p.isNumber() && (p.kind().equals("real") || p.high() - p.low() >= FEWEST_WHOLE_VALUES))
                // A winner that keeps a default on a bound is no evidence that values beyond the bound would be better.
                .filter(p -> !Objects.equals(
                        winner.get(p.name()), history.values(History.DEFAULT).get(p.name())))
                .filter(p -> (p.widensDown() && p.unit(winner) <= EDGE) || (p.widensUp() && p.unit(winner) >= 1 - EDGE))
                .map(p -> p.name() + " = " + Numbers.format(p.position(winner)) + " in [" + Numbers.format(p.low())
                        + ", " + Numbers.format(p.high()) + "]")
                .toList();
        return edges.isEmpty()
                ? Optional.empty()
                : Optional.of("The winner lies on the edge of a range: "
                        + edges.stream().limit(MOST_NAMES).collect(joining("; "))
                        + (edges.size() > MOST_NAMES ? "; and more" : "")
                        + ". If the target accepts values outside the range, widen the range and tune again.");
    }

    /**
     * Warns if the gain in training is more than luck, and that on the test instances is clearly below half of it. A smaller drop is normal,
     * since the winner was selected on the training runs.
     */
    private Optional<String> overfit() {
        double excess = training.excesses().percent(training.excesses().of(History.DEFAULT));
        Goal goal = history.info().goal();
        // The excess is in percent of the winner's cost, and the test's change in percent of the default's.
        double trained = 100 * excess / Math.abs(100 + goal.oriented(excess));
        return TestResult.of(history)
                .filter(unused -> training.excesses().showGain()
                        && !history.info().criteria().isTradeOff())
                .flatMap(TestResult::interval)
                .filter(test -> -Math.min(goal.oriented(test.low()), goal.oriented(test.high())) < trained / 2)
                .map(
                        unused -> "The winner does much worse on the test instances than in training, where it gained "
                                + Numbers.format(trained, 2)
                                + "% on the default. Train on more instances, and on ones that are more like the test instances.");
    }
}
