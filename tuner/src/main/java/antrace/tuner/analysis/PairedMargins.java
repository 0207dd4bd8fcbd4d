package antrace.tuner.analysis;

import antrace.core.collect.Lists;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.Pareto;
import antrace.tuner.statistics.SampleMean;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Confidence margins for comparing configurations with each other. All have run on the same instances, so the
 * level of each instance is taken out first (the method of Cousineau and Morey). An ordinary interval would mostly show how
 * much the instances differ.
 */
final class PairedMargins {
    private PairedMargins() {}

    /** The half width of each configuration's interval. Empty unless there are several configurations, and enough instances on which none has failed. */
    static Map<Integer, Double> of(List<Run> runs, Output output) {
        List<Integer> configurations = Lists.distinct(Lists.map(runs, Run::configuration));
        Map<Integer, Map<Integer, Double>> means = runs.stream()
                .collect(Collectors.groupingBy(
                        run -> run.on().instance(),
                        TreeMap::new,
                        Collectors.groupingBy(
                                Run::configuration, Collectors.averagingDouble(run -> output.of(run.outcome())))));
        List<double[]> rows = means.values().stream()
                .map(own -> Lists.doubles(configurations, id -> own.getOrDefault(id, Double.NaN)))
                .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
                .toList();
        if (configurations.size() < 2 || rows.size() < SampleMean.FEWEST_SAMPLED) {
            return Map.of();
        }
        double[] all = rows.stream().flatMapToDouble(Arrays::stream).toArray();
        double overall = StatUtils.mean(all);
        boolean byRatio = Pareto.haveOneSign(all);
        List<double[]> levelled = Lists.map(rows, row -> {
            double level = StatUtils.mean(row);
            return Arrays.stream(row)
                    .map(value -> byRatio ? value / level * overall : value - level)
                    .toArray();
        });
        double correction = Math.sqrt(configurations.size() / (configurations.size() - 1.0));
        return IntStream.range(0, configurations.size())
                .boxed()
                .collect(Collectors.toMap(configurations::get, column -> {
                    Differences own = new Differences(Lists.doubles(levelled, row -> row[column]));
                    return correction * (own.interval(TestResult.CONFIDENCE).high() - own.mean());
                }));
    }
}
