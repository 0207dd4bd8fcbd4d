package antrace.tuner.surrogate;

import java.util.ArrayList;
import java.util.List;

/**
 * What rare long runs, such as time-outs, add to a mean cost. The Gaussian process works on logarithms and discounts
 * outliers, so by itself it would favour a configuration that is usually quick and now and then very slow.
 */
final class SlowRunPenalty {
    // A run is long if it costs this many times as much as predicted, and that is this many deviations of the noise.
    private static final double LEAST_RATIO = 2;
    private static final double LEAST_ERROR = 3;

    // The penalty counts a long run as at most this many typical runs. Without a bound, a quick configuration with a
    // few time-outs would rank behind a slow one whose time-outs the model predicts, and which so has no long runs.
    private static final double MOST_RATIO = 10;

    private SlowRunPenalty() {}

    /** The addition to the responses: zero, unless long runs are clearly more frequent in some regions than in others. */
    static Surface penalty(List<Dimension> dimensions, List<Observation> runs, RelativeCosts responses) {
        List<RiskTree.Example> examples = new ArrayList<>();
        List<Double> longRatios = new ArrayList<>();
        for (int group = 0; group < responses.scale.groups.length; group++) {
            for (int i : responses.scale.groups[group]) {
                if (!runs.get(i).failed() && !runs.get(i).capped()) {
                    double excess =
                            responses.logRatio(responses.values[i]) - responses.logRatio(responses.predicted[i]);
                    double ratio = StrictMath.exp(excess * responses.scale.divisors[group]);
                    boolean isLong = ratio > LEAST_RATIO && responses.errors[i] > LEAST_ERROR;
                    examples.add(new RiskTree.Example(runs.get(i).point(), isLong));
                    if (isLong) {
                        longRatios.add(ratio);
                    }
                }
            }
        }
        RiskTree tree = new RiskTree(dimensions, examples);
        double usualExtra =
                CostScale.quantile(longRatios.stream().mapToDouble(ratio -> Math.min(MOST_RATIO, ratio) - 1), 0.5);
        return point -> {
            double rate = tree.at(point);
            return rate == 0 ? 0 : responses.response(StrictMath.log1p(rate * usualExtra));
        };
    }
}
