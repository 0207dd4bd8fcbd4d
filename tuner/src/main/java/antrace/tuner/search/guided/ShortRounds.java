package antrace.tuner.search.guided;

import antrace.core.text.Numbers;
import antrace.tuner.history.ShortRunAgreement;
import antrace.tuner.run.Case;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.RunKey;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.FinalRace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The short runs of a guided race. The entrants of a full round also get a short run on the same case, which shows how
 * well short runs predict full ones. As far as they do, further proposals get only a short run.
 */
final class ShortRounds {
    // Short runs that predict well get this share of the rounds' budget.
    private static final double MOST_SHARE = 0.4;
    // That share of the budget should buy about this many short runs, which the models can still fit quickly.
    private static final double WANTED_RUNS = 700;
    private static final double LONGEST = 1.0 / 9;
    // The share grows from nothing to all of it between a useless rank correlation of short and full runs and this one.
    private static final double GOOD_CORRELATION = 0.6;
    // Short runs may tell good from poor configurations, and still mislead among the good. So only the last cases
    // count.
    private static final int RECENT_CASES = 4;
    // While short runs are useless, one full round in this many still has them, to notice if that changes.
    private static final int CHECK_EVERY = 3;
    // What short runs show helps most before the full runs, so this part of their share is free from the start.
    private static final double FREE_AT_START = 0.4;
    // After this many full runs, short ones add little to what the model knows.
    private static final int MOST_FULL_RUNS = 1000;
    private static final int ROUND = 10;
    private static final int LEAST_ROUNDS_PER_FIT = 3;

    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final RoundPlanner planner;
    private final InstanceAllocation allocation;
    private final FinalRace finalRace;

    /** The fidelity of all short runs. It is chosen before the first of them, and stays if the budget changes. */
    private OptionalDouble chosenFidelity = OptionalDouble.empty();
    /** What the configurations with only a short run have taken from the budget, in full runs. */
    private double spentRuns;

    private long fullRounds;

    ShortRounds(SearchContext context, RoundPlanner planner, InstanceAllocation allocation, FinalRace finalRace) {
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        this.planner = planner;
        this.allocation = allocation;
        this.finalRace = finalRace;
    }

    /** What the short runs of a tuning with this many runs are, in a sentence. */
    static String describe(SearchProblem problem, long runs) {
        return "Short runs with a fidelity of "
                + Numbers.format(problem.fidelity().effort(fidelity(problem, runs))) + " take up to "
                + Math.round(100 * MOST_SHARE) + "% of the rounds' budget, as far as they predict full runs.";
    }

    private static double fidelity(SearchProblem problem, long runs) {
        return problem.fidelity().shareNear(Math.min(LONGEST, MOST_SHARE * (double) runs / WANTED_RUNS));
    }

    /** The short runs that follow a full round. The stage asks for nothing if the target has no short runs. */
    Search after(RoundPlanner.Round round) {
        return new StagedSearch() {
            @Override
            protected void start() {
                if (problem.fidelity().hasShortRuns()
                        && context.history().trials().size() < MOST_FULL_RUNS) {
                    await(Batch.of(shortRunsOf(round)), unused -> screen());
                }
            }

            private void screen() {
                List<Trial> trials = screeningTrials();
                double before = budget.spent();
                if (!trials.isEmpty()) {
                    await(Batch.of(trials), result -> {
                        // A short run may take more time than its fidelity says, if only to start the program.
                        spentRuns += budget.limit().countsSeconds()
                                ? (budget.spent() - before) / budget.price()
                                : trials.size() * fidelity();
                        if (result.complete()) {
                            screen();
                        }
                    });
                }
            }
        };
    }

    private double fidelity() {
        if (chosenFidelity.isEmpty()) {
            // Inherited short runs have settled it.
            chosenFidelity = OptionalDouble.of(context.history().shortTrials().stream()
                    .mapToDouble(trial -> trial.on().fidelity())
                    .findFirst()
                    .orElseGet(() -> fidelity(problem, budget.totalRuns())));
        }
        return chosenFidelity.getAsDouble();
    }

    private List<Trial> shortRunsOf(RoundPlanner.Round round) {
        boolean isDue = ++fullRounds <= RECENT_CASES || fullRounds % CHECK_EVERY == 0 || trust() > 0;
        List<Trial> trials = Trial.all(round.entrants(), shortened(round.cases()));
        return (isDue && trials.size() * fidelity() < freeRuns()) ? trials : List.of();
    }

    private List<Trial> screeningTrials() {
        if (!planner.isBetweenGuidedBatches() || context.history().shortTrials().size() > 2 * WANTED_RUNS) {
            return List.of();
        }
        double roundsBudget = (double) (budget.worth() + finalRace.runsLeftForRounds());
        double allowed = MOST_SHARE * trust() * roundsBudget * Math.min(1, FREE_AT_START + finalRace.progress());
        // One batch of full runs stays, for the best of the screened configurations.
        double runs = Math.min(allowed - spentRuns, freeRuns() - (double) (planner.batchSize() * problem.runsFor(1)));
        long rounds = Math.min(
                (long) (runs / fidelity() / (double) (ROUND * problem.runsFor(1))),
                Math.max(LEAST_ROUNDS_PER_FIT, planner.batchSize() / ROUND));
        return rounds <= 0
                ? List.of()
                : planner.shortBatch(Stream.generate(() -> new InstanceAllocation.Slot(
                                shortened(allocation.next(ROUND).cases()), ROUND))
                        .limit(rounds)
                        .toList());
    }

    /** The runs that neither the planned rounds nor the final race need. */
    private double freeRuns() {
        return (double) (finalRace.runsLeftForRounds() - planner.upcoming().size());
    }

    private List<Case> shortened(List<Case> cases) {
        return cases.stream().map(on -> on.at(fidelity())).toList();
    }

    /** From 0 to 1, how well short runs have lately predicted full ones, in the output in which they did worst. */
    private double trust() {
        RunHistory history = context.history();
        Map<RunKey, Outcome> runs = new LinkedHashMap<>();
        Stream.concat(history.trials().stream(), history.shortTrials().stream())
                .forEach(trial ->
                        runs.put(new RunKey(history.id(trial.configuration()), trial.on()), history.outcome(trial)));
        double correlation = problem.criteria().deciding().stream()
                .mapToDouble(output ->
                        ShortRunAgreement.of(runs, output).last(RECENT_CASES).correlation())
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return Math.max(
                0,
                Math.min(
                        1, (correlation - ShortRunAgreement.USELESS) / (GOOD_CORRELATION - ShortRunAgreement.USELESS)));
    }
}
