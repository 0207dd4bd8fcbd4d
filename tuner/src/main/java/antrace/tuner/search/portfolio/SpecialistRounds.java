package antrace.tuner.search.portfolio;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.history.Portfolio;
import antrace.tuner.run.Case;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.guided.UnlikeInstances;
import antrace.tuner.selection.Rule;
import antrace.tuner.selection.Split;
import antrace.tuner.selection.Traits;
import antrace.tuner.selection.Trees;
import antrace.tuner.spec.Budget;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Tunes specialists, runs all candidates on new cases, and lets {@link PortfolioChoice} decide. Each group of instances that matters gets a
 * specialist. But if a few instances make up most of the cost, each round's specialist gets those on which all candidates so far are
 * poor, as in Hydra (Xu, Hoos and Leyton-Brown, 2010).
 */
final class SpecialistRounds extends StagedSearch {
    // The share of a round that compares the candidates. Under uneven costs, that also finds the next round's
    // instances.
    private static final double COMPARISON_SHARE = 0.42;
    private static final double UNEVEN_COMPARISON_SHARE = 0.55;

    // The round that decides on a rule for groups gets this share of the budget that is left. The rest improves the
    // members, or the single winner.
    private static final double DECIDING_SHARE = 0.65;

    // A group gets a specialist if it has this share of all stakes.
    private static final double LEAST_STAKE = 0.08;

    // Under uneven costs: the fewest runs of a round, and a specialist's runs for each of its instances.
    private static final int RUNS_OF_ROUND = 200;
    private static final int RUNS_ON_INSTANCE = 12;
    private static final int FEWEST_INSTANCES = 8;

    /**
     * What the search for the single winner has found.
     *
     * @param others further candidates
     * @param withDefault whether the default has yet to be beaten
     */
    record Start(Configuration single, List<Configuration> others, boolean withDefault, Grouping groups) {}

    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final SearchFactory strategy;
    private final InstanceSample sample;
    private final Start start;
    private final Rng rng;
    private final long sharedRuns;
    private final double comparisonShare;

    /** The instances of each group, in the order of the groups' numbers. */
    private final List<List<Integer>> groups;

    /** The candidates, the single winner first. */
    private final Set<Configuration> tuned = new LinkedHashSet<>();

    /** The cases of earlier comparisons, by instance, on which only a new candidate has to run. */
    private final Map<Integer, List<Case>> reused = new HashMap<>();

    private List<Configuration> specialists;
    private Configuration single;
    private boolean withDefault;
    private boolean hasLeftBudget;

    SpecialistRounds(SearchContext context, SearchFactory strategy, InstanceSample sample, Start start, Rng rng) {
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        this.strategy = strategy;
        this.sample = sample;
        this.start = start;
        this.rng = rng;
        this.sharedRuns = budget.runs();
        this.comparisonShare = start.groups.isUneven() ? UNEVEN_COMPARISON_SHARE : COMPARISON_SHARE;
        Map<Integer, List<Integer>> members =
                Lists.groups(sample.instances(), i -> start.groups.rule().choose(problem.traitsOf(i)));
        this.groups = Lists.map(start.groups.rule().choices(), group -> members.getOrDefault(group, List.of()));
        this.single = start.single;
        this.specialists = Collections.nCopies(groups.size(), single);
        this.withDefault = start.withDefault;
        tuned.add(single);
    }

    /** Whether there is no portfolio, and the search for the single winner is to go on. */
    boolean hasLeftBudget() {
        return hasLeftBudget;
    }

    @Override
    protected void start() {
        if (start.groups.isUneven()) {
            complement((int)
                    Math.max(1, Math.min(problem.portfolio().size() - 1, budget.remainingRuns() / RUNS_OF_ROUND)));
        } else {
            serveGroups();
        }
    }

    private void complement(int rounds) {
        double share = (1 - comparisonShare) / rounds;
        long most = Math.max(FEWEST_INSTANCES, Math.round(share * (double) budget.remainingRuns() / RUNS_ON_INSTANCE));
        List<Integer> hardest = sample.costsOfBest(tuned).sorted(sample.instances()).stream()
                .limit(most)
                .toList();
        // These cases were picked for their high costs, and the specialist is fitted to them.
        hardest.forEach(reused::remove);
        Specialist specialist = new Specialist(context, hardest, single, share, strategy, rng.nextLong());
        await(Specialist.together(List.of(specialist)), () -> {
            tuned.add(specialist.favourite());
            compare(groups, comparisonShare / (rounds - 1 + comparisonShare), rounds);
        });
    }

    private void serveGroups() {
        double round = refines() ? DECIDING_SHARE : 1;
        double share = round * (1 - comparisonShare);
        Map<Integer, Specialist> searches = groups.size() > 1 ? specialistsFor(groups, specialists, share) : Map.of();
        await(Specialist.together(searches.values()), () -> {
            specialists = Lists.generate(
                    groups.size(),
                    group -> Optional.ofNullable(searches.get(group))
                            .map(Specialist::favourite)
                            .orElse(single));
            tuned.addAll(specialists);
            tuned.addAll(start.others);
            // A specialist may suit the very instances that it ran on, so those come last.
            compare(
                    Lists.map(
                            groups,
                            own -> own.stream()
                                    .sorted(Comparator.comparing(i -> budget.runsOn(i) > 0))
                                    .toList()),
                    (round - share) / (1 - share),
                    1);
        });
    }

    /** By the positions of the parts that matter. Together, they get this share of the budget that is left. */
    private Map<Integer, Specialist> specialistsFor(
            List<List<Integer>> parts, List<Configuration> toBeat, double share) {
        Stakes stakes = stakes();
        ToDoubleFunction<Integer> stake = part ->
                Lists.sum(parts.get(part), stakes::on) / sample.instances().size();
        List<Integer> served = Lists.generate(parts.size(), i -> i).stream()
                .filter(part -> stake.applyAsDouble(part) >= LEAST_STAKE)
                .sorted(Comparator.comparingDouble(stake).reversed())
                .limit(problem.portfolio().size())
                .toList();
        // Further runs gain less and less, so a part's share grows only with the root of its stake.
        double total = Lists.sum(served, part -> Math.sqrt(stake.applyAsDouble(part)));
        Map<Integer, Specialist> searches = new LinkedHashMap<>();
        served.forEach(part -> searches.put(
                part,
                new Specialist(
                        context,
                        parts.get(part),
                        toBeat.get(part),
                        share * Math.sqrt(stake.applyAsDouble(part)) / total,
                        strategy,
                        rng.nextLong())));
        return searches;
    }

    private void compare(List<List<Integer>> order, double share, int rounds) {
        Stakes usual = stakes();
        Supplier<Stakes> stakes = () -> start.groups.isUneven()
                ? Stakes.mean(Lists.concat(List.of(usual), Lists.map(tuned, own -> sample.costsOfBest(List.of(own)))))
                : usual;
        Comparison comparison =
                new Comparison(context, List.copyOf(tuned), withDefault, order, stakes, share, reused, rng);
        Budget planned = budget.limit();
        await(comparison, () -> {
            withDefault = comparison.candidates().contains(problem.initial().get(0));
            if (rounds > 1) {
                complement(rounds - 1);
                return;
            }
            choose(
                    comparison.candidates(),
                    new PortfolioChoice(
                            context, comparison.rows(), comparison.candidates().size(), start.groups.basis()));
            // The user has raised the budget.
            if (!refines()
                    && !planned.equals(budget.limit())
                    && budget.remainingRuns() >= groups.size() * problem.minimumRuns()) {
                start();
            }
        });
    }

    private void choose(List<Configuration> candidates, PortfolioChoice choice) {
        int best = choice.single(candidates.get(0).equals(problem.initial().get(0)));
        PortfolioChoice.Chosen chosen = problem.portfolio().runsSideBySide()
                ? choice.sideBySide(candidates.indexOf(single))
                : choice.byRule(ruleOfGroups(), Lists.map(specialists, candidates::indexOf), best);
        List<Configuration> members = Lists.map(chosen.members(), candidates::get);
        single = candidates.get(best);
        hasLeftBudget = refines() && members.isEmpty();
        if (!hasLeftBudget) {
            context.listener().incumbentIs(single);
        }
        report(members, chosen.rule(), chosen);
        if (refines() && !members.isEmpty()) {
            refine(members, chosen);
        }
    }

    /** Each member is tuned further on the instances that the rule gives it. If there is room, groups that share a member may part again. */
    private void refine(List<Configuration> members, PortfolioChoice.Chosen chosen) {
        Rule parting =
                (chosen.followsGroups() && groups.size() <= problem.portfolio().size())
                        ? ruleOfGroups()
                        : chosen.rule();
        List<List<Integer>> parts =
                List.copyOf(Lists.groups(sample.instances(), i -> parting.choose(problem.traitsOf(i)))
                        .values());
        List<Traits> examples = Lists.map(parts, part -> problem.traitsOf(part.get(0)));
        List<Configuration> toBeat =
                Lists.map(examples, example -> members.get(chosen.rule().choose(example)));
        Map<Integer, Specialist> searches = specialistsFor(parts, toBeat, 1);
        await(Specialist.together(searches.values()), () -> {
            List<Configuration> refined = Lists.generate(
                    parts.size(),
                    i -> Optional.ofNullable(searches.get(i))
                            .map(Specialist::winner)
                            .orElse(toBeat.get(i)));
            List<Configuration> distinct = Lists.distinct(refined);
            List<Integer> leaves = Lists.map(examples, parting::choose);
            if (distinct.size() > 1) {
                report(
                        distinct,
                        parting.map(leaf -> distinct.indexOf(refined.get(Math.max(0, leaves.indexOf(leaf))))),
                        chosen);
            }
        });
    }

    private boolean refines() {
        return !start.groups.isUneven() && !problem.portfolio().runsSideBySide();
    }

    private void report(List<Configuration> members, Rule rule, PortfolioChoice.Chosen chosen) {
        context.listener()
                .portfolioIs(
                        members,
                        stored -> new Portfolio(stored, rule, start.groups.rule(), sharedRuns, chosen.changePercent()));
    }

    private Stakes stakes() {
        return sample.stakes(new UnlikeInstances(context).stakes());
    }

    /** A new instance need not have a family, so the rule asks for features where there are any. */
    private Rule ruleOfGroups() {
        Rule rule = start.groups.rule();
        boolean asksFamily = rule.questions().stream().anyMatch(Split.OfFamilies.class::isInstance);
        return (!asksFamily || problem.traitsOf(1).names().isEmpty())
                ? rule
                : Trees.imitating(rule, Lists.map(sample.instances(), problem::traitsOf), 2 * groups.size());
    }
}
