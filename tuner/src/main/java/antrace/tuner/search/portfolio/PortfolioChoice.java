package antrace.tuner.search.portfolio;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.tuner.run.Goal;
import antrace.tuner.search.SearchContext;
import antrace.tuner.selection.Rule;
import antrace.tuner.selection.Trees;
import antrace.tuner.statistics.Differences;
import antrace.tuner.statistics.RelativeChange;
import antrace.tuner.statistics.SampleMean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.MathArrays;

/**
 * Chooses a portfolio from the candidates' losses on some training instances. Each way of choosing is cross-validated: it is learnt
 * without a part of the instances, and judged on that part. There is a portfolio only if its gain over the single winner is then clear, or if it
 * lowers the cost and the groups clearly prefer their own candidates.
 */
final class PortfolioChoice {
    private static final int FOLDS = 10;
    private static final double LEVEL = 0.2;
    private static final double LEVEL_AT_HOME = 0.05;
    private static final int MOST_LEAVES = 8;
    // A question must gain this share of what a perfect choice would.
    private static final double LEAST_GAIN = 0.03;
    private static final int SMALLEST_LEAF = 3;

    /** Candidates by their positions, and the rule that gives a position among these members. */
    record Chosen(List<Integer> members, Rule rule, boolean followsGroups, double changePercent) {
        static final Chosen NONE = new Chosen(List.of(), Rule.Leaf.FIRST, false, 0);
    }

    private final List<Comparison.Row> rows;
    private final int candidates;
    private final int size;
    private final Grouping.Basis basis;
    /** Positive costs often have rare huge values, which their roots keep from deciding alone. */
    private final boolean takesRoots;

    private final boolean chargesFeatures;

    PortfolioChoice(SearchContext context, List<Comparison.Row> rows, int candidates, Grouping.Basis basis) {
        this.rows = rows;
        this.basis = basis;
        this.candidates = candidates;
        this.takesRoots = rows.stream().allMatch(row -> StatUtils.min(row.losses()) >= 0);
        this.size = context.problem().portfolio().size();
        this.chargesFeatures = context.history().goal() == Goal.RUN_TIME;
    }

    /** The best candidate for all instances. The default displaces none by luck, and is displaced only if another is clearly better. */
    int single(boolean firstIsDefault) {
        if (rows.size() < SampleMean.FEWEST_SAMPLED) {
            return 0;
        }
        return (!firstIsDefault || isClearlyLower(tempered(validatedSingle()), tempered(column(rows, 0))))
                ? best(rows)
                : 0;
    }

    /** The better of two rules: the best candidate for each group, and a tree that is grown on the losses alone. {@code usual} has each group's own candidate. */
    Chosen byRule(Rule groups, List<Integer> usual, int single) {
        if (rows.size() < SampleMean.FEWEST_SAMPLED) {
            return Chosen.NONE;
        }
        Function<List<Comparison.Row>, Rule> byGroup = some -> byGroup(groups, usual, some);
        Function<List<Comparison.Row>, Rule> grown = some -> grown(some, single);
        double[] ofGroups = validated(byGroup, this::loss);
        double[] ofGrown = validated(grown, this::loss);
        Predicate<double[]> isProven = losses -> isClearlyLower(tempered(losses), tempered(column(rows, single)));
        boolean isUneven = basis == Grouping.Basis.COSTS;
        // Groups by cost are only a guess at what the instances prefer.
        boolean isGrown = isUneven
                ? isLower(ofGrown, ofGroups)
                : (basis == Grouping.Basis.PREFERENCES && isClearlyLower(ofGrown, ofGroups) && isProven.test(ofGrown));
        Rule rule = (isGrown ? grown : byGroup).apply(rows);
        double[] ofRule = isGrown ? ofGrown : ofGroups;
        boolean pays = isLower(Lists.doubles(rows, row -> row.weight() * loss(rule, row)), column(rows, single));
        // One noisy run on each instance seldom proves a gain, whereas the ranks of all candidates do show whether
        // groups need their own.
        boolean isClear = (isUneven || isGrown)
                ? isProven.test(ofRule)
                : (pays
                        && winsAtHome(
                                groups,
                                usual,
                                (basis == Grouping.Basis.PREFERENCES || isProven.test(ofRule)) ? 1 : LEVEL_AT_HOME));
        return isClear
                ? chosen(rule.choices(), rule.map(rule.choices()::indexOf), !isGrown, ofRule, validatedSingle())
                : Chosen.NONE;
    }

    /** The candidates whose best run is best, against as many seeds of this one. */
    Chosen sideBySide(int single) {
        if (rows.size() < SampleMean.FEWEST_SAMPLED) {
            return Chosen.NONE;
        }
        Function<List<Comparison.Row>, List<Integer>> best = some -> team(Lists.map(some, PortfolioChoice::weighted));
        List<Integer> members = best.apply(rows);
        List<Integer> seeds = Lists.generate(members.size(), i -> i == 0 ? single : candidates + i - 1);
        double[] ofTeam = validated(best, (team, row) -> lowest(team, row.losses()));
        double[] ofSeeds = Lists.doubles(rows, row -> lowest(seeds, weighted(row)));
        return isClearlyLower(tempered(ofTeam), tempered(ofSeeds))
                ? chosen(members, Rule.Leaf.FIRST, false, ofTeam, ofSeeds)
                : Chosen.NONE;
    }

    static double[] column(List<Comparison.Row> rows, int candidate) {
        return Lists.doubles(rows, row -> row.weight() * row.losses()[candidate]);
    }

    /** Rare long runs rob the t-test of its power, so the ranks may show the gain too. Both tests are two-sided, so together they keep the level on one side. */
    static boolean isClearlyLower(double[] losses, double[] others) {
        Differences differences = new Differences(MathArrays.ebeSubtract(losses, others));
        return losses.length >= SampleMean.FEWEST_SAMPLED
                && differences.mean() < 0
                && (differences.tTestP() < LEVEL
                        || (differences.rankBiserial() < 0 && differences.signedRankP() < LEVEL));
    }

    private boolean isLower(double[] losses, double[] others) {
        return StatUtils.sum(tempered(losses)) < StatUtils.sum(tempered(others));
    }

    /** Whether the groups' own candidates rank clearly better in their groups than they do overall. */
    private boolean winsAtHome(Rule groups, List<Integer> usual, double level) {
        List<double[]> ranks = Lists.map(rows, row -> new NaturalRanking().rank(row.losses()));
        double[] overall = MathArrays.scale(1.0 / rows.size(), Trees.sums(ranks));
        int[] own = rows.stream()
                .mapToInt(row -> usual.get(groups.choose(row.traits())))
                .toArray();
        Differences advantage = new Differences(IntStream.range(0, own.length)
                .mapToDouble(i -> ranks.get(i)[own[i]] - overall[own[i]])
                .toArray());

        return advantage.mean() < 0 && advantage.tTestP() < level;
    }

    private Rule grown(List<Comparison.Row> some, int single) {
        List<double[]> losses = Lists.map(some, row -> tempered(weighted(row)));
        List<Integer> team = team(losses);
        double atStake = Trees.sums(losses)[single] - Lists.sum(losses, row -> lowest(team, row));
        return Trees.cheapest(
                        Lists.map(some, Comparison.Row::traits),
                        Lists.map(losses, row -> Lists.doubles(team, member -> row[member])),
                        MOST_LEAVES,
                        SMALLEST_LEAF,
                        LEAST_GAIN * atStake)
                .map(team::get);
    }

    /** A group keeps its own candidate unless the rows show that another is better there. */
    private Rule byGroup(Rule groups, List<Integer> usual, List<Comparison.Row> some) {
        Map<Integer, double[]> totals = new TreeMap<>();
        for (int group : groups.choices()) {
            List<Comparison.Row> own = Lists.filter(some, row -> groups.choose(row.traits()) == group);
            double[] sums = own.size() < SMALLEST_LEAF
                    ? new double[candidates]
                    : Trees.sums(Lists.map(own, row -> tempered(weighted(row))));
            sums[usual.get(group)] = Math.nextDown(sums[usual.get(group)]);
            totals.put(group, sums);
        }
        List<Integer> team = team(List.copyOf(totals.values()));
        return groups.map(group ->
                team.get(Trees.lowest(Lists.doubles(team, member -> requireNonNull(totals.get(group))[member]))));
    }

    /** Adds the candidate that gains most, one after the other. */
    private List<Integer> team(List<double[]> losses) {
        List<Integer> team = new ArrayList<>();
        while (team.size() < Math.min(size, candidates)) {
            List<Integer> rest = Lists.filter(Lists.generate(candidates, i -> i), i -> !team.contains(i));
            team.add(rest.get(Trees.lowest(Lists.doubles(
                    rest, i -> Lists.sum(losses, row -> lowest(Lists.concat(team, List.of(i)), row))))));
        }
        return team;
    }

    /** The weighted loss of each row, under what was learnt without it. */
    private <T> double[] validated(
            Function<List<Comparison.Row>, T> learner, ToDoubleBiFunction<T, Comparison.Row> loss) {
        List<Integer> all = Lists.generate(rows.size(), i -> i);
        List<T> learnt = Lists.generate(
                Math.min(FOLDS, rows.size()),
                fold -> learner.apply(Lists.map(Lists.filter(all, i -> i % FOLDS != fold), rows::get)));
        return Lists.doubles(all, i -> rows.get(i).weight() * loss.applyAsDouble(learnt.get(i % FOLDS), rows.get(i)));
    }

    private double[] validatedSingle() {
        return validated(this::best, (column, row) -> row.losses()[column]);
    }

    private double loss(Rule rule, Comparison.Row row) {
        return row.losses()[rule.choose(row.traits())] + (chargesFeatures ? rule.seconds(row.traits()) : 0);
    }

    private int best(List<Comparison.Row> some) {
        return Trees.lowest(Arrays.copyOf(Trees.sums(Lists.map(some, PortfolioChoice::weighted)), candidates));
    }

    private double[] tempered(double[] losses) {
        return takesRoots ? Arrays.stream(losses).map(Math::sqrt).toArray() : losses;
    }

    private static double[] weighted(Comparison.Row row) {
        return MathArrays.scale(row.weight(), row.losses());
    }

    private static double lowest(List<Integer> columns, double[] losses) {
        return columns.stream().mapToDouble(column -> losses[column]).min().orElseThrow();
    }

    private static Chosen chosen(
            List<Integer> members, Rule rule, boolean followsGroups, double[] losses, double[] ofSingle) {
        return members.size() > 1
                ? new Chosen(
                        members,
                        rule,
                        followsGroups,
                        new RelativeChange(losses, ofSingle, RelativeChange.Weights.BY_SIZE).percent())
                : Chosen.NONE;
    }
}
