package antrace.tuner.history;

import antrace.core.collect.Lists;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunKey;
import antrace.tuner.run.Status;
import antrace.tuner.spec.Output;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/**
 * How well short runs predict full ones. On each case on which some configurations have run at both fidelities, it is
 * Spearman's correlation between the two rankings of those configurations.
 *
 * @param cases in the order of their first full run
 */
public record ShortRunAgreement(List<OnCase> cases) {
    /** Up to this correlation, short runs are not worth their price. */
    public static final double USELESS = 0.2;

    private static final int FEWEST_PAIRS = 4;

    /** {@code on} is the case at full fidelity, and {@code pairs} the number of configurations that ran both ways. */
    public record OnCase(Case on, int pairs, double correlation) {}

    /** Measures the agreement in one output, from all training runs in their order. */
    public static ShortRunAgreement of(Map<RunKey, Outcome> runs, Output output) {
        Map<RunKey, Double> shortLosses = new HashMap<>();
        runs.forEach((key, outcome) -> {
            if (key.on().isShort()) {
                shortLosses.put(new RunKey(key.configuration(), key.on().at(Case.FULL_FIDELITY)), output.loss(outcome));
            }
        });
        Map<Case, List<double[]>> pairs = new LinkedHashMap<>();
        runs.forEach((key, outcome) -> {
            double[] pair = {shortLosses.getOrDefault(key, Double.NaN), output.loss(outcome)};
            if (!Double.isNaN(pair[0]) && !Double.isNaN(pair[1]) && outcome.status() != Status.CAPPED) {
                pairs.computeIfAbsent(key.on(), on -> new ArrayList<>()).add(pair);
            }
        });
        return new ShortRunAgreement(pairs.entrySet().stream()
                .flatMap(own -> onCase(own.getKey(), own.getValue()).stream())
                .toList());
    }

    /** The agreement on the last {@code count} cases alone. */
    public ShortRunAgreement last(int count) {
        return new ShortRunAgreement(cases.subList(Math.max(0, cases.size() - count), cases.size()));
    }

    /** The number of pairs of a short and a full run that the correlation rests on. */
    public int pairs() {
        return cases.stream().mapToInt(OnCase::pairs).sum();
    }

    /** The mean of the cases' correlations, weighted by their pairs. NaN if there are none. */
    public double correlation() {
        return Lists.sum(cases, own -> own.pairs * own.correlation) / pairs();
    }

    /** Empty if the full runs all tie, since there is then nothing to predict. Short runs that all tie predict nothing. */
    private static Optional<OnCase> onCase(Case on, List<double[]> pairs) {
        double[] ofShort = Lists.doubles(pairs, pair -> pair[0]);
        double[] ofFull = Lists.doubles(pairs, pair -> pair[1]);
        if (pairs.size() < FEWEST_PAIRS || allTie(ofFull)) {
            return Optional.empty();
        }
        return Optional.of(new OnCase(
                on, pairs.size(), allTie(ofShort) ? 0 : new SpearmansCorrelation().correlation(ofShort, ofFull)));
    }

    private static boolean allTie(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }
}
