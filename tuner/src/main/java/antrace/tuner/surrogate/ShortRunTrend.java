package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import antrace.tuner.statistics.GroupedRegression;
import java.util.List;
import java.util.Optional;

/**
 * What the model of the short runs explains of the full runs: a multiple of its surface (Kennedy and O'Hagan, Biometrika
 * 2000). The multiple is measured on the full runs, so short runs that predict nothing have no influence.
 *
 * @param unexplained the share of the variance among the full runs of a case that remains
 */
record ShortRunTrend(Optional<Posterior> ofShortRuns, double factor, double unexplained) {
    static final ShortRunTrend NONE = new ShortRunTrend(Optional.empty(), 0, 1);

    // However well short runs have predicted so far, the full runs may differ from them elsewhere.
    private static final double LEAST_UNEXPLAINED = 0.1;

    /** Regresses the full runs' responses on the short runs' model, within each group of runs. */
    static ShortRunTrend of(Posterior ofShortRuns, List<Observation> runs, Responses responses) {
        double[] predicted = ofShortRuns.predictions(runs);
        GroupedRegression line =
                GroupedRegression.of(responses.groups(), predicted, responses.values(), responses.weights());
        return line.slope() > 0
                ? new ShortRunTrend(
                        Optional.of(ofShortRuns), line.slope(), Math.max(LEAST_UNEXPLAINED, 1 - line.explained()))
                : NONE;
    }

    Surface mean() {
        return scaled(ofShortRuns.map(Posterior::mean));
    }

    Surface draw(Rng rng) {
        return scaled(ofShortRuns.map(own -> own.draw(rng)));
    }

    private Surface scaled(Optional<Surface> surface) {
        return surface.map(own -> Surface.FLAT.plus(factor, own)).orElse(Surface.FLAT);
    }
}
