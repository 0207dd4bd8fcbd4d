package antrace.tuner.search.guided;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.FinalRace;
import antrace.tuner.search.racing.InstanceOrders;
import antrace.tuner.search.racing.RaceRanking;
import antrace.tuner.search.racing.RaceRules;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ranks the finalists of a guided race. A short final race can seldom tell good finalists apart, so the model, which has
 * also seen their neighbours' runs, decides what the race leaves open. The default is displaced only on evidence.
 */
record WinnerChoice(
        SearchContext context, SurrogateTrainer trainer, InstanceOrders orders, Optional<TimeEvidence> times)
        implements RaceRules.Ranker {
    // A finalist displaces the default only if the model, or a long race, favours it with this confidence.
    private static final double CONFIDENCE = 0.9;

    // After this many cases, the finalists' own runs say more than the model.
    private static final int MANY_CASES = 100;

    /** The choice after a {@link SemiFinal} on these cases, which has led to this fit. */
    WinnerChoice after(List<Case> cases, Fit fit) {
        Configuration byDefault = context.problem().initial().get(0);
        if (cases.isEmpty()) {
            return this;
        }
        TimeEvidence evidence = new TimeEvidence(
                context.history(), finalist -> fit.chanceOfCostingLess(finalist, byDefault), List.copyOf(cases));
        return new WinnerChoice(context, trainer, orders, Optional.of(evidence));
    }

    @Override
    public List<Configuration> ranking(List<Configuration> alive, List<Case> cases) {
        return new RaceRanking(context.history(), context.problem().settings().test()).onCases(alive, cases);
    }

    @Override
    public List<Configuration> closingRanking(List<Configuration> alive, List<Case> cases) {
        List<Configuration> byRuns = ranking(alive, cases);
        if (alive.size() == 1
                || (context.problem().deterministic()
                        && cases.size() == context.problem().instances())) {
            return byRuns;
        }
        List<Configuration> exact = exactRanking(alive);
        if (exact.size() == alive.size()
                || (!exact.isEmpty() && context.problem().blocks() <= FinalRace.FEW_BLOCKS)) {
            return withFirst(exact.get(0), byRuns);
        }
        Configuration byDefault = context.problem().initial().get(0);
        if (cases.size() >= MANY_CASES) {
            boolean keepsDefault = alive.contains(byDefault) && !beatsDefaultInRace(byRuns.get(0), cases);
            return keepsDefault ? withFirst(byDefault, byRuns) : byRuns;
        }
        List<Configuration> open =
                notWorse(alive, cases, 1 - context.problem().settings().confidence());
        Fit fit = trainer.fit();
        List<Configuration> byModel = fit.byCost(open);
        return withFirst((open.contains(byDefault) ? withDefault(byModel, cases, fit) : byModel).get(0), byRuns);
    }

    /** These finalists, after the first of them that displaces the default, or else after the default. */
    List<Configuration> withDefault(List<Configuration> bestFirst, List<Case> cases, Fit fit) {
        Configuration byDefault = context.problem().initial().get(0);

        return withFirst(
                Lists.first(bestFirst, finalist -> displacesDefault(finalist, cases, fit))
                        .orElse(byDefault),
                bestFirst);
    }

    /** Those of the configurations that have run on all instances of a deterministic target, best first. */
    List<Configuration> exactRanking(List<Configuration> configurations) {
        if (!context.problem().deterministic()) {
            return List.of();
        }
        List<Case> all = orders.allCases();
        List<Configuration> complete = Lists.filter(
                configurations,
                c -> context.history().hasAll(c, all)
                        && all.stream().noneMatch(on -> context.history().wasCapped(new Trial(c, on))));
        return complete.isEmpty() ? complete : ranking(complete, all);
    }

    private boolean displacesDefault(Configuration finalist, List<Case> cases, Fit fit) {
        Configuration byDefault = context.problem().initial().get(0);
        if (times.isPresent()) {
            return times.get().isQuicker(finalist, byDefault, cases);
        }
        boolean isBehind = ranking(List.of(byDefault, finalist), cases).get(0).equals(byDefault);
        // The model chose the finalists, so it overrates them, and cannot overrule their own runs.
        return !isBehind && fit.chanceOfCostingLess(finalist, byDefault) >= CONFIDENCE;
    }

    private boolean beatsDefaultInRace(Configuration finalist, List<Case> cases) {
        Configuration byDefault = context.problem().initial().get(0);
        // The race's tests are two-sided, and only one side matters here.
        return !finalist.equals(byDefault)
                && !notWorse(List.of(byDefault, finalist), cases, 2 * (1 - CONFIDENCE))
                        .contains(byDefault);
    }

    /** The finalists that the race's test, at this level, does not find worse than the best. */
    private List<Configuration> notWorse(List<Configuration> finalists, List<Case> cases, double level) {
        if (cases.size()
                < context.problem().runsFor(context.problem().settings().firstTest())) {
            return finalists;
        }
        List<Integer> worse = context.problem()
                .settings()
                .test()
                .eliminate(context.history().costMatrix(finalists, cases), level)
                .worse();
        return IntStream.range(0, finalists.size())
                .filter(i -> !worse.contains(i))
                .mapToObj(finalists::get)
                .toList();
    }

    private static List<Configuration> withFirst(Configuration winner, List<Configuration> ranking) {
        return Stream.concat(Stream.of(winner), ranking.stream()).distinct().toList();
    }
}
