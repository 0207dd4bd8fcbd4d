package antrace.tuner.history;

import java.util.List;

/**
 * What {@code tuner explain} found. An explanation stays valid as long as the tuning has the same winner and no further
 * runs.
 *
 * @param effects the parameters' effects, most important first
 * @param ablation the steps from the default to the winner; empty if there was no ablation
 * @param remark says on which cases the ablation was measured, or why there is no ablation
 */
public record Explanation(
        long afterRuns, int winner, Fit fit, List<Effect> effects, List<Step> ablation, String remark) {
    /**
     * How well the model predicts configurations that it has not seen.
     *
     * @param explained the share of the variance within cases that the model explains; NaN if there were too few runs
     * @param samples the predicted and observed costs of some runs, each as a percent difference from the mean of the
     *     run's case
     */
    public record Fit(double explained, double rankCorrelation, List<Prediction> samples) {
        public static final Fit NONE = new Fit(Double.NaN, Double.NaN, List.of());
    }

    public record Prediction(double predicted, double observed) {}

    /**
     * One parameter's marginal effect.
     *
     * @param importance the parameter's share of the summed variances of all parameters' effects
     */
    public record Effect(String parameter, double importance, List<Level> levels) {}

    /**
     * One value of a parameter, given as its {@link ParameterInfo#position}, and by how many percent the result is
     * worse there than at the parameter's best value.
     */
    public record Level(double position, double percent) {}

    /**
     * One configuration on the ablation's path. All figures are in percent of the default's cost, and NaN if a run
     * failed.
     *
     * @param change what differs from the previous step, in words
     * @param total the change in cost from the default
     * @param own the change in cost from the previous step; {@code low} and {@code high} bound its 95% confidence
     *     interval
     */
    public record Step(String change, double total, double own, double low, double high) {}
}
