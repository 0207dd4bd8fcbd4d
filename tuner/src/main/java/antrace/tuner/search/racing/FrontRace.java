package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.history.RaceKind;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The final race of a search with several objectives or with constraints. It reports the front to the search's listener. */
public final class FrontRace {
    public static final int MOST_MEMBERS = 20;

    private static final int MOST_WITH_ONE_OBJECTIVE = 5;
    // A deterministic target's finalists need few runs each, so more of them can race.
    private static final int MOST_DETERMINISTIC = 40;

    private final SearchContext context;
    private final InstanceOrders orders;
    private final FailurePolicy failures;
    private final FinalRace finalRace;
    private final FrontChoice choice;

    public FrontRace(
            SearchContext context,
            InstanceOrders orders,
            FailurePolicy failures,
            FinalRace finalRace,
            FrontChoice.Models models) {
        this.context = context;
        this.orders = orders;
        this.failures = failures;
        this.finalRace = finalRace;
        this.choice = new FrontChoice(context, models);
    }

    /**
     * A stage that races the default and the first candidates on dominance. It takes the cases in the order of their
     * series, in which every instance comes once before any comes again, as a mean over the instances needs.
     *
     * @param favourites the candidates, most deserving first
     * @param batch how many runs the race may ask for at once
     */
    public Search race(List<Configuration> favourites, int batch) {
        List<Configuration> candidates = SafeFinalists.movedUp(context, favourites);
        RaceRules rules = RaceRules.frontRace(batch, choice);
        Optional<FrontChoice.Chosen> earlier =
                choice.chosen().filter(front -> !front.cases().isEmpty());
        Search race = earlier.map(front -> finalRace.race(
                        candidates, best -> challenging(front, best), () -> orders.beginningWith(front.cases()), rules))
                .orElseGet(() -> finalRace.race(candidates, mostFinalists(), orders::fromStart, rules));
        return new StagedSearch() {
            @Override
            protected void start() {
                await(race, this::reportOrRaceAgain);
            }

            private void reportOrRaceAgain() {
                List<Configuration> again = Lists.filter(choice.takeSecondChances(), failures::mayRunAgain);
                if (again.isEmpty()) {
                    finalRace.winner().ifPresent(FrontRace.this::report);
                    return;
                }
                // They have run on the first of these cases, so this race decides even without any budget.
                InstanceOrder cases = orders.beginningWith(
                        choice.chosen().map(FrontChoice.Chosen::cases).orElse(List.of()));
                long runs = context.budget().remainingRuns();
                Race second = new Race(
                        context, failures, new RaceSpec(RaceKind.FINAL, again, again.size(), cases, runs, rules));
                await(second, () -> {
                    finalRace.nameWinner(second.survivors());
                    reportOrRaceAgain();
                });
            }
        };
    }

    private int mostFinalists() {
        if (context.problem().deterministic()) {
            return MOST_DETERMINISTIC;
        }
        return context.problem().criteria().hasSeveralObjectives() ? MOST_MEMBERS : MOST_WITH_ONE_OBJECTIVE;
    }

    /** The members of an earlier front, and as many candidates as can catch up with them, so that a further race loses nothing. */
    private List<Configuration> challenging(FrontChoice.Chosen front, List<Configuration> candidates) {
        List<Configuration> all = Stream.concat(front.members().stream(), candidates.stream())
                .filter(failures::mayRunAgain)
                .distinct()
                .limit((long) front.members().size() + mostFinalists())
                .toList();
        return new FinalistChoice(context, orders, failures)
                .ableToFinish(all, front.cases(), context.budget().remainingRuns());
    }

    private void report(Configuration winner) {
        // Without a race, or after failures, the winner may not be the first member of the last front. It then stands
        // alone.
        FrontChoice.Chosen front = choice.chosen()
                .filter(last -> last.members().get(0).equals(winner))
                .orElseGet(() -> choice.choose(
                        List.of(winner),
                        context.history().trials().stream()
                                .filter(trial -> trial.configuration().equals(winner))
                                .map(Trial::on)
                                .toList()));
        context.listener()
                .frontIs(
                        Lists.filter(front.members(), member -> member.equals(winner) || failures.mayRunAgain(member)),
                        front.cases(),
                        front.meetsConstraints());
    }
}
