package antrace.tuner.analysis.study;

import antrace.core.collect.Lists;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.statistics.Friedman;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Friedman's test over a comparison's instances, and the post-hoc comparisons of each arm with a control arm.
 *
 * @param againstControl the corrected p of each arm; 1 for the control
 * @param criticalDifference the Bonferroni-Dunn critical difference between mean ranks
 */
public record FriedmanRanking(
        List<Double> meanRanks,
        double statistic,
        double p,
        int control,
        List<Double> againstControl,
        double criticalDifference) {
    static FriedmanRanking of(List<ArmResults> arms, StudyInfo.Design design) {
        List<double[]> columns = Lists.map(arms, arm -> arm.end().byInstance());
        Friedman friedman = new Friedman(IntStream.range(0, columns.get(0).length)
                .mapToObj(instance -> Lists.doubles(columns, column -> column[instance]))
                .toArray(double[][]::new));
        List<Double> ranks = Arrays.stream(friedman.meanRanks()).boxed().toList();
        int named = Lists.map(arms, ArmResults::name).indexOf(design.control());
        int control = named >= 0 ? named : ranks.indexOf(Collections.min(ranks));
        List<Double> corrected = new ArrayList<>(Arrays.stream(design.correction()
                        .adjust(IntStream.range(0, arms.size())
                                .filter(i -> i != control)
                                .mapToDouble(i -> friedman.rankDifferenceP(i, control))
                                .toArray()))
                .boxed()
                .toList());
        corrected.add(control, 1.0);
        return new FriedmanRanking(
                ranks,
                friedman.statistic(),
                friedman.p(),
                control,
                corrected,
                friedman.dunnDifference(1 - design.confidence()));
    }
}
