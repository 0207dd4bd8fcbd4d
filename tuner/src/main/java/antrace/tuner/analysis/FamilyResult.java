package antrace.tuner.analysis;

import antrace.core.collect.Lists;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.statistics.Correction;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.SampleMean;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A test's comparison on one family of its instances.
 *
 * @param p adjusted for the number of families by Holm's method
 */
public record FamilyResult(String name, TestResult test, double p) {
    /** In the order of their names. There are none unless the instances are of several families. */
    public static List<FamilyResult> of(ScenarioInfo info, TestResult whole) {
        Map<String, List<TestResult.Row>> rows = new TreeMap<>(
                Lists.groups(whole.all(), row -> info.traits(row.instance()).family()));
        rows.remove("");
        List<String> names = (rows.size() > 1 || info.families().size() > 1) ? List.copyOf(rows.keySet()) : List.of();
        List<TestResult> tests = Lists.map(
                names, name -> new TestResult(rows.getOrDefault(name, List.of()), whole.goal(), whole.same(), 0));
        double[] adjusted = Correction.HOLM.adjust(Lists.doubles(tests, FamilyResult::p));
        return Lists.generate(names.size(), i -> new FamilyResult(names.get(i), tests.get(i), adjusted[i]));
    }

    /** The families on which the test's first side is clearly worse. */
    public static List<FamilyResult> harmed(ScenarioInfo info, TestResult whole) {
        return Lists.filter(of(info, whole), own -> own.verdict() == TestResult.Verdict.WORSE);
    }

    public TestResult.Verdict verdict() {
        if (test.same() || test.rows().isEmpty()) {
            return test.verdict();
        }
        boolean isLower = test.goal().oriented(test.changes().percent()) < 0;
        int moreFailures = test.failures(TestResult.Row::best) - test.failures(TestResult.Row::byDefault);
        if (p > 1 - TestResult.CONFIDENCE || (isLower ? moreFailures > 0 : moreFailures < 0)) {
            return TestResult.Verdict.UNCLEAR;
        }
        return isLower ? TestResult.Verdict.BETTER : TestResult.Verdict.WORSE;
    }

    /** In a small family, one long run robs the t-test of its power. So the ranks may show a change of the mean too, and each test gets half of the level. */
    private static double p(TestResult test) {
        Differences differences = test.changes().differences();
        if (differences.count() < SampleMean.FEWEST_SAMPLED) {
            return 1;
        }
        return Math.min(
                1,
                2
                        * Math.min(
                                differences.tTestP(),
                                differences.rankBiserial() * differences.mean() > 0 ? differences.signedRankP() : 1));
    }
}
