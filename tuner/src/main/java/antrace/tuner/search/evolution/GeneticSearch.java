package antrace.tuner.search.evolution;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.text.Words;
import antrace.tuner.history.RaceKind;
import antrace.tuner.search.Batch;
import antrace.tuner.search.BudgetTracker;
import antrace.tuner.search.Sampler;
import antrace.tuner.search.Search;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.StagedSearch;
import antrace.tuner.search.Trial;
import antrace.tuner.search.racing.EstimatedFront;
import antrace.tuner.search.racing.FailurePolicy;
import antrace.tuner.search.racing.FinalRace;
import antrace.tuner.search.racing.FrontChoice;
import antrace.tuner.search.racing.FrontRace;
import antrace.tuner.search.racing.InstanceOrder;
import antrace.tuner.search.racing.InstanceOrders;
import antrace.tuner.search.racing.OutputEstimates;
import antrace.tuner.search.racing.PilotRuns;
import antrace.tuner.search.racing.Race;
import antrace.tuner.search.racing.RaceRules;
import antrace.tuner.search.racing.RaceSpec;
import antrace.tuner.spec.EvolveSettings;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A genetic search. All members of a generation run on the same new cases, and a race among the last generation picks the winner. */
public final class GeneticSearch extends StagedSearch {
    // A deterministic target in a small space ends up asking only for runs that it already has.
    private static final int MOST_IDLE_GENERATIONS = 3;

    // From this population size on, the final race fills as many workers as a generation does, at the price of fewer
    // tests.
    private static final int LARGE_POPULATION = 40;
    // Noise can cost a good member of a front its place in the population, so finalists come from this many
    // generations.
    private static final int RECENT_GENERATIONS = 8;

    private final SearchContext context;
    private final SearchProblem problem;
    private final BudgetTracker budget;
    private final EvolveSettings settings;
    private final Sampler sampler;
    private final InstanceOrders orders;
    private final FailurePolicy failures;
    private final FinalRace finalRace;
    private final FrontRace frontRace;
    private final Set<Configuration> met = new HashSet<>();
    private Fitness fitness;

    /** The last generation, best first. */
    private List<Configuration> members = List.of();

    private long blocksUsed;
    private int size;
    private boolean spaceIsUsedUp;

    /** How many generations in a row have made no new run. */
    private int idleGenerations;

    public GeneticSearch(SearchContext context) {
        this.context = context;
        this.problem = context.problem();
        this.budget = context.budget();
        this.settings = problem.evolve();
        this.sampler = context.newSampler();
        this.orders = new InstanceOrders(context);
        this.failures = new FailurePolicy(context);
        this.finalRace = new FinalRace(context, orders, failures, settings.finalShare());
        this.frontRace = new FrontRace(context, orders, failures, finalRace, FrontChoice.Models.NONE);
        this.blocksUsed = orders.blocksUsed();
        this.fitness = problem.criteria().isTradeOff() ? DominanceFitness.NONE : RankFitness.NONE;
    }

    /** How the search would spend this many runs, in a sentence. */
    public static String describe(SearchProblem problem, long runs) {
        int size = size(problem, runs);
        long each = problem.runsFor(problem.evolve().blocks());
        long finalRuns = Math.round((double) runs * problem.evolve().finalShare());
        return "About " + Words.count(Math.max(1, (runs - finalRuns) / (size * each)), "generation") + " of " + size
                + " configurations with " + Words.count(each, "run") + " each, then a final race of about "
                + Words.count(finalRuns, "run") + ".";
    }

    /** The size of the population. Unless it is given, there are as many members as generations, so it grows with the square root of the budget. */
    public static int size(SearchProblem problem, long runs) {
        int given = problem.evolve().population();
        double evaluations =
                (double) runs / (double) problem.runsFor(problem.evolve().blocks());
        return Math.max(
                problem.initial().size(),
                given > 0
                        ? given
                        : (int) Math.max(EvolveSettings.SMALLEST_POPULATION, Math.round(Math.sqrt(evaluations))));
    }

    @Override
    protected void start() {
        PilotRuns pilot = new PilotRuns(context, orders, sampler::sobol);
        await(pilot, () -> {
            List<Configuration> founders = pilot.configurations();
            size = size(problem, budget.totalRuns());
            Sampler.fill(founders, size, sampler::sobol);
            spaceIsUsedUp = founders.size() < size;
            await(Batch.of(pilot.probes(founders)), unused -> firstGeneration(founders));
        });
    }

    private void firstGeneration(List<Configuration> founders) {
        Population population = new Population(
                problem.space(),
                settings,
                founders,
                finalRace::progress,
                problem.rng(SearchProblem.RandomStream.BREEDING));
        if (!context.inherited().isEmpty()
                && finalRace.runsLeftForRounds() < founders.size() * problem.runsFor(settings.blocks())) {
            await(
                    finalRace.race(
                            context.inherited().elites(), Integer.MAX_VALUE, orders::fromStart, RaceRules.finalRace(1)),
                    () -> {
                        // The budget may have been raised during the final race.
                        if (finalRace.endAndHasRoomFor(founders.size() * problem.runsFor(settings.blocks()))) {
                            runGeneration(population, () -> nextGeneration(population));
                        }
                    });
        } else {
            runGeneration(population, () -> nextGeneration(population));
        }
    }

    private void nextGeneration(Population population) {
        if (spaceIsUsedUp
                || finalRace.runsLeftForRounds() < generationRuns()
                || idleGenerations >= MOST_IDLE_GENERATIONS) {
            finalRace(population);
            return;
        }
        long before = budget.runs();
        met.addAll(population.members());
        population.breed();
        if (met.containsAll(population.members())) {
            // In a sparse space, nearly every new child is forbidden.
            population.admit(Stream.generate(sampler::uniform)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .filter(drawn -> !met.contains(drawn))
                    .limit(size / 2)
                    .toList());
        }
        runGeneration(population, () -> {
            idleGenerations = budget.runs() > before ? 0 : idleGenerations + 1;
            nextGeneration(population);
        });
    }

    private void runGeneration(Population population, Runnable then) {
        Fitness past = fitness;
        List<Configuration> entrants = past.ranking(population.members());
        int survivors = (int) Lists.count(entrants, past::knows);
        RaceRules rules = RaceRules.rankingOnly(entrants.size())
                .rankedBy((alive, cases) -> past.after(context, alive, cases).ranking(alive));
        InstanceOrder order = orders.cyclic(blocksUsed, settings.blocks());
        RaceSpec spec = new RaceSpec(RaceKind.GENERATION, entrants, survivors, order, budget.remainingRuns(), rules);
        Race race = new Race(context, failures, spec);
        blocksUsed += settings.blocks();
        await(race, () -> {
            members = race.survivors();
            fitness = past.after(context, members, race.cases());
            if (problem.runsCanFail()) {
                failures.keepInReserve(Lists.filter(members, member -> !past.knows(member)));
            }
            population.setFitness(fitness::of);
            then.run();
        });
    }

    private void finalRace(Population population) {
        int batch = size >= LARGE_POPULATION ? size : 1;
        // The race uses the generations' cases, so that reports can compare the generations with the winner.
        Search race = problem.criteria().isTradeOff()
                ? frontRace.race(tradeOffCandidates(), batch)
                : finalRace.race(
                        costCandidates(population), Integer.MAX_VALUE, orders::fromStart, RaceRules.finalRace(batch));
        await(race, () -> {
            // There is room for more generations if the budget was raised during the final race.
            if (finalRace.endAndHasRoomFor(generationRuns())) {
                idleGenerations = 0;
                nextGeneration(population);
            }
        });
    }

    private List<Configuration> costCandidates(Population population) {
        return Stream.of(members.stream().limit(1), population.centre().stream(), members.stream())
                .flatMap(some -> some)
                .toList();
    }

    /** The front of the recent generations or, with one objective, the best member for each of several margins. The other members follow. */
    private List<Configuration> tradeOffCandidates() {
        Stream<Configuration> first = problem.criteria().hasSeveralObjectives()
                ? OutputEstimates.front(context, recentConfigurations(), EstimatedFront.USUAL_MARGIN).front().stream()
                : EstimatedFront.FINALISTS_MARGINS.stream()
                        .flatMap(margin -> OutputEstimates.front(
                                        context,
                                        margin > EstimatedFront.USUAL_MARGIN ? recentConfigurations() : members,
                                        margin)
                                .ranking()
                                .stream()
                                .limit(1));
        // The whole population may have crossed a limit, so the earlier generations follow it.
        List<Configuration> all = Lists.distinct(Lists.map(context.history().trials(), Trial::configuration));
        return Stream.of(
                        first,
                        members.stream(),
                        OutputEstimates.front(context, all, EstimatedFront.USUAL_MARGIN).ranking().stream())
                .flatMap(some -> some)
                .toList();
    }

    private List<Configuration> recentConfigurations() {
        Set<Trial> trials = context.history().trials();
        return trials.stream()
                .skip(Math.max(0, trials.size() - RECENT_GENERATIONS * generationRuns()))
                .map(Trial::configuration)
                .distinct()
                .filter(failures::mayRunAgain)
                .toList();
    }

    private long generationRuns() {
        return size * problem.runsFor(settings.blocks());
    }
}
