package antrace.tuner.scenario.yaml;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.core.text.Place;
import antrace.tuner.spec.RunLimit;
import antrace.tuner.targets.builtin.AlgorithmChoice;
import antrace.tuner.yaml.Node;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code lengths}, which repeats a test set at multiples of its limit. */
final class RunLengths {
    private static final int MOST = 10;

    private RunLengths() {}

    /** The set at each of the lengths, shortest first. Only the set's own length tests the checkpoints. */
    static List<SetsSection.TestSet> of(SetsSection.TestSet set, Node lengths, Node studyLimit) {
        List<Double> factors = lengths.list().stream()
                .map(node -> node.positive("a length"))
                .distinct()
                .sorted()
                .toList();
        if (factors.isEmpty() || factors.size() > MOST) {
            throw lengths.error("there are " + factors.size() + " lengths. Give 1 to " + MOST
                    + " multiples of the limit, as in [1, 30].");
        }
        if (set.limit().isEmpty() && studyLimit.isMissing()) {
            throw lengths.error(
                    "lengths are multiples of the limit of a built-in algorithm, and there is no limit. Add one, or remove lengths.");
        }
        RunLimit limit = set.limit().orElseGet(() -> AlgorithmChoice.readLimit(studyLimit));
        return Lists.map(factors, factor -> {
            String name = factor == 1 ? set.name() : set.name() + " x" + Numbers.format(factor);
            var own = Optional.of(times(limit, factor, lengths.place()));
            return new SetsSection.TestSet(
                    set.entry(), name, set.sources(), own, set.cost(), set.crossover() && factor == 1);
        });
    }

    private static RunLimit times(RunLimit limit, double factor, Place place) {
        Map<String, Double> scaled = new LinkedHashMap<>();
        limit.bounds().forEach((unit, bound) -> {
            BigDecimal value = BigDecimal.valueOf(bound).multiply(BigDecimal.valueOf(factor));
            BigDecimal rounded = unit.equals("seconds") ? value : value.setScale(0, RoundingMode.HALF_UP);
            if (rounded.signum() == 0) {
                throw place.error("the length " + Numbers.format(factor) + " of " + Numbers.format(bound) + " " + unit
                        + " rounds to 0. Give a greater length.");
            }
            scaled.put(unit, rounded.doubleValue());
        });
        return new RunLimit(scaled);
    }
}
