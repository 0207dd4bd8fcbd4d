package antrace.tuner.search.portfolio;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import antrace.tuner.selection.Traits;
import antrace.tuner.selection.Trees;
import antrace.tuner.spec.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs a portfolio's candidates side by side on training cases, until the budget is spent or changed. The cases are new, so the runs that
 * chose a candidate do not flatter it. Instances with high stakes come first, and weigh less for it (priority sampling; Duffield, Lund and Thorup, 2007).
 */
final class Comparison extends StagedSearch {
    private static final int RUNS_IN_BATCH = 40;
    // More passes over the instances would add little.
    private static final int MOST_PASSES = 30;
    // Another configuration may be slow where the single winner has no stake.
    private static final double LEAST_STAKE = 0.3;

    /**
     * The mean losses on one instance.
     *
     * @param losses those of the candidates. For members that run side by side, those of the single winner with further seeds follow
     * @param weight the factor that makes the losses count as they do in the tuned cost
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(Traits traits, double[] losses, double weight) {}

    private final SearchContext context;
    private final BudgetTracker budget;
    private final Budget planned;
    private final Supplier<Stakes> stakes;
    private final Map<Integer, Double> sizes = new HashMap<>();
    private final double until;
    private final Map<Integer, List<Case>> reused;
    private final Configuration single;
    private final boolean staysDefault;
    private final NewRuns newRuns;
    private final Map<Integer, Double> priorities = new HashMap<>();
    private final List<Integer> order = new ArrayList<>();

    /** For each turn, its cases: one, and further seeds for members that run side by side. */
    private final List<List<Case>> done = new ArrayList<>();

    private List<Configuration> candidates;

    /** The default stays a candidate, and the first, until another is clearly better. The first of {@code tuned} is the single winner so far. Each group has its instances in a random order. */
    Comparison(
            SearchContext context,
            List<Configuration> tuned,
            boolean withDefault,
            List<List<Integer>> groups,
            Supplier<Stakes> stakes,
            double share,
            Map<Integer, List<Case>> reused,
            Rng rng) {
        this.until = context.budget().spent() + share * context.budget().remaining();
        this.reused = reused;
        this.context = context;
        this.budget = context.budget();
        this.planned = budget.limit();
        this.candidates =
                Lists.distinct(Lists.concat(context.problem().initial().subList(0, withDefault ? 1 : 0), tuned));
        this.stakes = stakes;
        this.single = tuned.get(0);
        this.newRuns = new NewRuns(context, until - budget.spent(), rng);
        groups.forEach(group ->
                IntStream.range(0, group.size()).forEach(i -> priorities.put(group.get(i), group.size() / (i + 0.5))));
        groups.forEach(order::addAll);
        this.staysDefault = tuned.contains(candidates.get(0));
    }

    List<Configuration> candidates() {
        return candidates;
    }

    /** A row for each instance on which all candidates have run. */
    List<Row> rows() {
        double threshold = done.size() < order.size() ? priority(order.get(done.size())) : 0;
        return Lists.map(
                Lists.groups(done, cases -> cases.get(0).instance()).entrySet(),
                own -> row(own.getKey(), own.getValue(), Math.max(1, threshold / size(own.getKey()))));
    }

    @Override
    protected void start() {
        if (done.size() < order.size()) {
            stakes.get()
                    .byInstance()
                    .forEach((instance, stake) -> sizes.merge(instance, LEAST_STAKE + stake, Math::max));
            order.subList(done.size(), order.size()).sort(Comparator.comparingDouble(i -> -priority(i)));
        }
        int most = order.size() * (context.problem().deterministic() ? 1 : MOST_PASSES);
        List<List<Case>> next = new ArrayList<>();
        long runs = 0;
        while (candidates.size() > 1 && done.size() + next.size() < most && runs < RUNS_IN_BATCH) {
            int instance = order.get((done.size() + next.size()) % order.size());
            Supplier<List<Case>> fresh =
                    () -> Lists.generate(context.problem().portfolio().width(), i -> newRuns.on(instance, candidates));
            List<Case> cases = done.size() + next.size() < order.size()
                    ? reused.computeIfAbsent(instance, unused -> fresh.get())
                    : fresh.get();
            runs += Lists.count(
                    Lists.distinct(trials(cases)), trial -> !context.history().has(trial));
            if (runs > Math.min((double) budget.remainingRuns(), (until - budget.spent()) / budget.price())) {
                break;
            }
            next.add(cases);
        }
        if (!next.isEmpty()) {
            await(newRuns.batch(Lists.flatMap(next, this::trials)), result -> {
                next.stream()
                        .takeWhile(cases -> trials(cases).stream().allMatch(context.history()::has))
                        .forEach(done::add);
                dropDefaultIfBeaten();
                if (result.complete() && planned.equals(budget.limit())) {
                    start();
                }
            });
        }
    }

    private void dropDefaultIfBeaten() {
        boolean isIn = !staysDefault
                && candidates.get(0).equals(context.problem().initial().get(0));
        List<Row> rows = isIn ? rows() : List.of();
        if (PortfolioChoice.isClearlyLower(PortfolioChoice.column(rows, 1), PortfolioChoice.column(rows, 0))) {
            candidates = candidates.subList(1, candidates.size());
        }
    }

    private double size(int instance) {
        return sizes.getOrDefault(instance, 1.0);
    }

    private double priority(int instance) {
        return size(instance) * priorities.getOrDefault(instance, 0.0);
    }

    private List<Trial> trials(List<Case> cases) {
        return Lists.concat(
                Trial.all(candidates, cases.subList(0, 1)), Trial.all(List.of(single), cases.subList(1, cases.size())));
    }

    private Row row(int instance, List<List<Case>> turns, double part) {
        double[] losses = Trees.sums(Lists.map(turns, this::losses));
        Arrays.setAll(losses, i -> losses[i] / turns.size());
        double size = Arrays.stream(losses).map(Math::abs).max().orElseThrow();
        return new Row(
                context.problem().traitsOf(instance),
                losses,
                (context.comparesMeans() || size == 0) ? part : part / size);
    }

    /** A failed run counts as far worse than the others on its instance. */
    private double[] losses(List<Case> cases) {
        double[] losses = Lists.doubles(trials(cases), trial -> NewRuns.loss(context.history(), trial));
        double highest = Arrays.stream(losses).filter(Double::isFinite).max().orElse(0);
        return Arrays.stream(losses)
                .map(loss -> Math.min(loss, highest + 10 * Math.abs(highest) + 1))
                .toArray();
    }
}
