package antrace.tuner.explain;

import antrace.tuner.history.Explanation;
import antrace.tuner.report.Figures;
import antrace.tuner.surrogate.FittedValues;
import antrace.tuner.surrogate.Observation;
import antrace.tuner.surrogate.SurrogateModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/** Predicts each run with a model that has not seen its configuration, and compares the runs within each case. */
record CrossValidation(TrainingData seen, FittedValues readings) {
    private static final int FOLDS = 5;
    private static final int FITS = 5;
    private static final int MOST_SAMPLES = 1000;

    Explanation.Fit fit() {
        // A parabola that is followed far beyond the runs says only that the configuration is poor.
        double worst = StatUtils.max(readings.observed());
        double[] predicted =
                Arrays.stream(heldOut()).map(value -> Math.min(value, worst)).toArray();
        List<double[]> centred = new ArrayList<>();
        List<Explanation.Prediction> samples = new ArrayList<>();
        IntStream.range(0, predicted.length)
                .filter(i -> Double.isFinite(seen.runs.get(i).cost())
                        && !seen.runs.get(i).capped())
                .boxed()
                .collect(Collectors.groupingBy(i -> seen.runs.get(i).on(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(members -> members.size() > 1)
                .forEach(members -> {
                    double guess = members.stream()
                            .mapToDouble(i -> predicted[i])
                            .average()
                            .orElseThrow();
                    double truth = members.stream()
                            .mapToDouble(i -> readings.observed()[i])
                            .average()
                            .orElseThrow();
                    for (int i : members) {
                        centred.add(new double[] {predicted[i] - guess, readings.observed()[i] - truth});
                        samples.add(new Explanation.Prediction(
                                percent(predicted[i] - guess + truth, truth), percent(readings.observed()[i], truth)));
                    }
                });
        if (centred.size() < FOLDS) {
            return Explanation.Fit.NONE;
        }
        double[] guesses = centred.stream().mapToDouble(pair -> pair[0]).toArray();
        double[] truths = centred.stream().mapToDouble(pair -> pair[1]).toArray();
        double errors = centred.stream()
                .mapToDouble(pair -> (pair[0] - pair[1]) * (pair[0] - pair[1]))
                .sum();
        return new Explanation.Fit(
                1 - errors / StatUtils.sumSq(truths),
                new SpearmansCorrelation().correlation(guesses, truths),
                Figures.thin(samples, MOST_SAMPLES));
    }

    private double[] heldOut() {
        double[] predicted = new double[seen.runs.size()];
        for (int fold = 0; fold < FOLDS; fold++) {
            int own = fold;
            List<Observation> others = seen.runs.stream()
                    .filter(run -> run.configuration() % FOLDS != own)
                    .toList();
            if (!others.isEmpty()) {
                SurrogateModel model = new SurrogateModel(seen.dimensions, seen.goal);
                model.fit(others, FITS);
                double[] all = model.read(seen.runs).predicted();
                Arrays.setAll(predicted, i -> seen.runs.get(i).configuration() % FOLDS == own ? all[i] : predicted[i]);
            }
        }
        return predicted;
    }

    private double percent(double value, double base) {
        return 100 * StrictMath.expm1(readings.logRatio(value) - readings.logRatio(base));
    }
}
