package antrace.tuner.search.portfolio;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.guided.UnlikeInstances;
import antrace.tuner.search.racing.WinnerEvidence;
import antrace.tuner.selection.ClearSplits;
import antrace.tuner.selection.Rule;
import antrace.tuner.selection.Split;
import antrace.tuner.spec.PortfolioSettings;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Spends one budget on complementary configurations. It begins as the strategy's search for a single winner, and stays that unless the
 * runs suggest groups of unlike instances. Those get {@link SpecialistRounds}, which leave the last runs to that search if they find no gain.
 */
public final class PortfolioSearch extends StagedSearch {
    // The instances are compared once this share of the budget is spent, and again whenever that has grown by half, up
    // to the last share.
    private static final double FIRST_SHARE = 0.33;
    private static final double GROWTH = 1.5;
    private static final double LAST_SHARE = 0.6;

    // Members that run side by side gain even on like instances, so the search always leaves them some budget.
    private static final double SHARE_BEFORE_SIDE_BY_SIDE = 0.65;
    private static final double FINAL_SHARE = 0.1;

    // A few instances make up most of the mean cost if the logarithms of their costs have this standard deviation.
    private static final double UNEVEN_COSTS = 1.5;

    private final SearchContext context;
    private final SearchProblem problem;
    private final SearchFactory strategy;
    private final SharedSearch shared;
    private final Rng rng;
    private final InstanceSample sample;
    private boolean isSurveyed;

    public PortfolioSearch(SearchContext context, SearchFactory strategy) {
        this.context = context;
        this.problem = context.problem();
        this.strategy = strategy;
        this.shared = new SharedSearch(context, strategy);
        this.rng = problem.rng(SearchProblem.RandomStream.PORTFOLIO);
        this.sample = new InstanceSample(context, rng);
    }

    @Override
    protected void start() {
        searchUntil(problem.traits().isEmpty() ? 1 : FIRST_SHARE);
    }

    private void searchUntil(double share) {
        boolean isLast = share > LAST_SHARE;
        double end = problem.portfolio().runsSideBySide() ? SHARE_BEFORE_SIDE_BY_SIDE : Double.POSITIVE_INFINITY;
        await(shared.until(isLast ? end : share), () -> {
            if (shared.hasEnded()) {
                return;
            }
            if (isLast) {
                endShared();
            } else {
                look(share == FIRST_SHARE);
            }
        });
    }

    /** Members that run side by side meet a single winner that has had its final race. */
    private void endShared() {
        BudgetTracker budget = context.budget();
        budget.endWithin(Math.round(FINAL_SHARE * (double) budget.totalRuns()));
        await(shared.until(Double.POSITIVE_INFINITY), () -> {
            budget.goOn();
            specialise(new WinnerEvidence(context).winnerAmong(shared.incumbents()), false, Grouping.NONE);
        });
    }

    private void look(boolean isFirst) {
        UnlikeInstances unlike = new UnlikeInstances(context);
        Configuration leader = shared.leaders().get(0);
        if (!isSurveyed
                && context.comparesMeans()
                && Math.sqrt(StatUtils.variance(Lists.doubles(unlike.levels().values(), level -> level)))
                        > UNEVEN_COSTS) {
            isSurveyed = true;
            Survey survey = new Survey(context, leader, sample, rng);
            await(survey, () -> {
                Grouping byCost = new Grouping(groupsByCost(), Grouping.Basis.COSTS);
                if (byCost.hasSeveral()) {
                    specialise(leader, !survey.beatsDefault(), byCost);
                } else {
                    look(isFirst);
                }
            });
            return;
        }
        Grouping groups = groupsByPreference(
                unlike.splits()
                        .map(splits -> splits.tree(problem.portfolio().size()))
                        .orElse(Rule.Leaf.FIRST),
                isFirst);
        if (groups.hasSeveral()) {
            specialise(leader, true, groups);
        } else {
            searchUntil(GROWTH * shared.spentShare());
        }
    }

    /** The runs so far seldom show that families differ, whereas specialists do. The user has had a reason to name families, so they get a trial. */
    private Grouping groupsByPreference(Rule found, boolean isFirst) {
        boolean asksFeature = found instanceof Rule.Branch root && root.question() instanceof Split.AtMost;
        boolean triesFamilies = isFirst
                && !asksFeature
                && sample.families().size() <= 2 * problem.portfolio().size();
        return new Grouping(
                triesFamilies ? Rule.byFamily(sample.families()) : found,
                found instanceof Rule.Branch ? Grouping.Basis.PREFERENCES : Grouping.Basis.NAMES);
    }

    /** Instances that differ so much in their costs are seldom alike in what they prefer. If families differ in that, each is a group. */
    private Rule groupsByCost() {
        Map<Integer, Double> levels = new UnlikeInstances(context).levels();
        Rule tree = new ClearSplits(
                        Lists.map(levels.keySet(), problem::traitsOf),
                        ClearSplits.byVariance(Lists.doubles(levels.values(), level -> level)),
                        rng)
                .tree(2 * problem.portfolio().size());
        List<String> families = sample.families();
        return (tree instanceof Rule.Branch root
                        && root.question() instanceof Split.OfFamilies
                        && families.size() <= 2 * PortfolioSettings.LARGEST)
                ? Rule.byFamily(families)
                : tree;
    }

    private void specialise(Configuration single, boolean withDefault, Grouping groups) {
        // Earlier leaders are good and unlike, which is what members need to run side by side.
        List<Configuration> leaders = shared.leaders().stream()
                .limit(
                        problem.portfolio().runsSideBySide()
                                ? 2L * problem.portfolio().size()
                                : 0)
                .toList();
        SpecialistRounds rounds = new SpecialistRounds(
                context, strategy, sample, new SpecialistRounds.Start(single, leaders, withDefault, groups), rng);
        await(rounds, () -> {
            if (rounds.hasLeftBudget()) {
                searchUntil(1);
            }
        });
    }
}
