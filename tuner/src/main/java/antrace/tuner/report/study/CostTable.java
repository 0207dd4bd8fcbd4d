package antrace.tuner.report.study;

import antrace.core.collect.Lists;
import antrace.core.text.Numbers;
import antrace.tuner.analysis.study.ArmComparison;
import antrace.tuner.analysis.study.ArmResults;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.page.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The mean costs of untuned arms on each instance, as papers print them. */
final class CostTable {
    private CostTable() {}

    /**
     * Empty if an arm is tuned, since that arm's runs are not one for each seed.
     *
     * @param names the names of the study's arms, in the order of the table's columns
     */
    static Optional<Table> of(ArmComparison comparison, List<String> names, String prefix) {
        List<ArmResults> arms = comparison.arms().stream()
                .sorted(Comparator.comparingInt(arm -> names.indexOf(arm.name())))
                .toList();
        if (arms.stream().anyMatch(arm -> arm.arm().isTuned())) {
            return Optional.empty();
        }
        List<InstanceSet.Member> members = comparison.set().members();
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            rows.add(row(members.get(i).name(), arms, i, i + 1));
        }
        if (members.size() > 1) {
            rows.add(row("All instances", arms, 0, members.size()));
        }
        return Optional.of(new Table(
                prefix + "costs",
                "Mean costs: " + comparison.title(),
                "The brackets give the difference from " + arms.get(0).name()
                        + " in percent, with its standard error, over runs of equal instance and seed.",
                Lists.concat(List.of("instance"), Lists.map(arms, ArmResults::name)),
                rows));
    }

    /** The row of the instances with the indices from {@code from} up to, but not including, {@code to}. */
    private static List<String> row(String name, List<ArmResults> arms, int from, int to) {
        List<double[]> costs = Lists.map(
                arms,
                arm -> IntStream.range(from, to)
                        .mapToObj(arm.end()::costs)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        List<String> row = new ArrayList<>(List.of(name, mean(costs.get(0))));
        costs.stream().skip(1).forEach(own -> row.add(mean(own) + difference(own, costs.get(0))));
        return row;
    }

    private static String mean(double[] costs) {
        double mean = StatUtils.mean(costs);
        return Double.isNaN(mean)
                ? "runs failed"
                : Math.abs(mean) >= 100 ? Numbers.fixed(mean, 1) : Numbers.format(mean, 4);
    }

    /** Empty for a single run, and if a cost is missing or one of the first arm's is 0. */
    private static String difference(double[] costs, double[] first) {
        double[] percent = IntStream.range(0, costs.length)
                .mapToDouble(run -> 100 * (costs[run] - first[run]) / Math.abs(first[run]))
                .toArray();
        double mean = StatUtils.mean(percent);
        if (percent.length < 2 || !Double.isFinite(mean)) {
            return "";
        }
        return " (" + (mean < 0 ? "-" : "+") + Numbers.fixed(Math.abs(mean), 2) + " ± "
                + Numbers.fixed(Math.sqrt(StatUtils.variance(percent) / percent.length), 2) + "%)";
    }
}
