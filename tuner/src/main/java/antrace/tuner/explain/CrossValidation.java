package antrace.tuner.explain;

import antrace.core.collect.Lists;
import antrace.tuner.history.Explanation;
import antrace.tuner.report.ReportFormat;
import antrace.tuner.surrogate.FittedValues;
import antrace.tuner.surrogate.Observation;
import antrace.tuner.surrogate.Regression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/**
 * Measures how well the model fits: predicts each run with a model that was fitted without the run's configuration, and
 * compares predictions and observations within each case.
 */
record CrossValidation(TrainingData data, FittedValues fitted) {
    private static final int FOLDS = 5;
    private static final int FITS = 5;
    private static final int MOST_SAMPLES = 1000;

    Explanation.Fit fit() {
        // Limit predictions to the worst observation: a parabola extrapolated far beyond the runs says only that the
        // configuration is poor.
        double worst = StatUtils.max(fitted.observed());
        double[] predicted =
                Arrays.stream(heldOut()).map(value -> Math.min(value, worst)).toArray();
        List<double[]> centred = new ArrayList<>();
        List<Explanation.Prediction> samples = new ArrayList<>();
        IntStream.range(0, predicted.length)
                .filter(i -> !data.runs.get(i).capped())
                .boxed()
                .collect(Collectors.groupingBy(i -> data.runs.get(i).on(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(members -> members.size() > 1)
                .forEach(members -> {
                    double meanPredicted = Lists.mean(members, i -> predicted[i]);
                    double meanObserved = Lists.mean(members, i -> fitted.observed()[i]);
                    for (int i : members) {
                        centred.add(new double[] {predicted[i] - meanPredicted, fitted.observed()[i] - meanObserved});
                        samples.add(new Explanation.Prediction(
                                percent(predicted[i] - meanPredicted + meanObserved, meanObserved),
                                percent(fitted.observed()[i], meanObserved)));
                    }
                });
        if (centred.size() < FOLDS) {
            return Explanation.Fit.NONE;
        }
        double[] predictions = Lists.doubles(centred, pair -> pair[0]);
        double[] observations = Lists.doubles(centred, pair -> pair[1]);
        double errors = Lists.sum(centred, pair -> (pair[0] - pair[1]) * (pair[0] - pair[1]));
        return new Explanation.Fit(
                1 - errors / StatUtils.sumSq(observations),
                new SpearmansCorrelation().correlation(predictions, observations),
                ReportFormat.evenSample(samples, MOST_SAMPLES));
    }

    private double[] heldOut() {
        double[] predicted = new double[data.runs.size()];
        for (int fold = 0; fold < FOLDS; fold++) {
            int own = fold;
            List<Observation> others = Lists.filter(data.runs, run -> run.configuration() % FOLDS != own);
            if (!others.isEmpty()) {
                Regression model = new Regression(data.dimensions, data.goal);
                model.fit(others, FITS);
                double[] all = model.read(data.runs).predicted();
                Arrays.setAll(predicted, i -> data.runs.get(i).configuration() % FOLDS == own ? all[i] : predicted[i]);
            }
        }
        return predicted;
    }

    private double percent(double value, double base) {
        return 100 * StrictMath.expm1(fitted.logRatio(value) - fitted.logRatio(base));
    }
}
