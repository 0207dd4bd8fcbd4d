package antrace.tuner.tuning;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.core.text.Place;
import antrace.tuner.Specs;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.history.EarlierResults;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Launch;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.output.Stopwatch;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.RunFailure;
import antrace.tuner.run.Status;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.scenario.TestPlan;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.search.SearchFactory;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.Trial;
import antrace.tuner.search.WarmStart;
import antrace.tuner.search.catalog.Searches;
import antrace.tuner.selection.Traits;
import antrace.tuner.session.ActiveTarget;
import antrace.tuner.session.ConfigurationIds;
import antrace.tuner.session.Deadline;
import antrace.tuner.session.Pace;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.session.Session;
import antrace.tuner.session.SessionSpec;
import antrace.tuner.spec.Alteration;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.CappingSettings;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.EvolveSettings;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.GuidedSettings;
import antrace.tuner.spec.Operator;
import antrace.tuner.spec.Output;
import antrace.tuner.spec.PortfolioSettings;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Selection;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.Strategy;
import antrace.tuner.spec.ValueTypes;
import antrace.tuner.statistics.RaceTest;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Store;
import antrace.tuner.targets.Job;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A quick noisy target with a known optimum, and a scenario around it whose parts a test can change. */
final class Bowl {
    static final Parameter<Double> X = Parameter.real("x", 0.9, 0, 1);
    static final Parameter<Double> Y = Parameter.real("y", 0.1, 0, 1);
    static final Parameter<String> MODE = Parameter.categorical("mode", "a", List.of("a", "b", "c"));
    static final Parameter<Integer> DEPTH = Parameter.integer("depth", 1, 1, 20).when("mode == 'b'");

    final List<Trial> calls = Collections.synchronizedList(new ArrayList<>());
    ParameterSpace space = new ParameterSpace("bowl", List.of(X, Y, MODE, DEPTH), List.of());
    List<Configuration> initial = List.of();
    RaceSettings settings = RaceSettings.DEFAULTS;
    EvolveSettings evolve = EvolveSettings.DEFAULTS;
    GuidedSettings guided = GuidedSettings.DEFAULTS;
    WarmStart warmStart = WarmStart.NONE;
    PortfolioSettings portfolio = PortfolioSettings.NONE;

    /** Those of each instance, or none. */
    List<Traits> traits = List.of();

    Criteria criteria = Criteria.ofCost(Goal.MINIMIZE);
    FidelityRange fidelity = FidelityRange.NONE;
    /** Where a short run's cost has its optimum in x. A full run has it at 0.3. */
    double shortOptimum = 0.3;

    Strategy strategy = Strategy.CLASSIC;
    Budget budget = Budget.runs(300);
    int training = 12;
    int tests = 3;
    int blockSize = 1;
    boolean deterministic;
    boolean shuffled = true;
    /** The share of runs that fail or are rejected. */
    double failing;

    double noise = 1;
    /** The share of runs that come out far better than any configuration is. */
    double luck;

    /** Makes a run's cost of one that lies around 100. */
    BiFunction<Double, Job, Double> distortion = (cost, job) -> job.on().instance() * cost;

    long seed = 1;
    int workers = 1;
    /** How many times as long a run takes on every other instance. */
    double slowdown = 1;
    /** The target fails at this call, which leaves the store as a kill would. */
    int crashAt = -1;

    /** A guided race, on instances that all have the same costs. */
    static Bowl guided(long seed) {
        Bowl bowl = new Bowl();
        bowl.strategy = Strategy.GUIDED;
        bowl.seed = seed;
        bowl.distortion = (cost, job) -> cost;
        return bowl;
    }

    /** Options in any combination. */
    static Bowl random(long seed) {
        Rng rng = new Rng(seed);
        Bowl bowl = new Bowl();
        bowl.seed = seed;
        bowl.settings = new RaceSettings(
                rng.nextInt(2) == 0
                        ? RaceTest.FRIEDMAN
                        : List.of(RaceTest.values()).get(rng.nextInt(4)),
                0.95,
                2 + rng.nextInt(4),
                1 + rng.nextInt(2),
                new RaceSettings.Sizes(
                        rng.nextInt(4),
                        rng.nextInt(4),
                        rng.nextInt(5) == 0 ? 3 + rng.nextInt(10) : 0,
                        rng.nextInt(5) == 0 ? rng.nextInt(100) : 0,
                        rng.nextInt(5) == 0 ? rng.nextInt(40) : 0),
                rng.nextInt(2) == 0,
                rng.nextInt(3),
                rng.nextInt(3),
                rng.nextInt(2) == 0,
                rng.nextInt(2) == 0,
                rng.nextInt(3) == 0
                        ? Optional.of(new CappingSettings.Time(
                                List.of(CappingSettings.Pace.values()).get(rng.nextInt(4)),
                                1,
                                1 + rng.nextInt(4),
                                0.01))
                        : Optional.empty());
        bowl.failing = rng.nextInt(2) == 0 ? 0 : rng.nextInt(4) * 0.1;
        bowl.shuffled = rng.nextInt(4) > 0;
        bowl.strategy = rng.nextInt(3) == 0
                ? Strategy.CLASSIC
                : List.of(Strategy.values()).get(rng.nextInt(Strategy.values().length));
        bowl.evolve = rng.nextInt(2) == 0 ? EvolveSettings.DEFAULTS : randomEvolution(rng);
        bowl.guided = new GuidedSettings(
                List.of(0, 0, 4, 45).get(rng.nextInt(4)), rng.nextInt(3) / 10.0, rng.nextInt(4) / 10.0);
        bowl.blockSize = 1 + rng.nextInt(3);
        bowl.training = bowl.blockSize * (1 + rng.nextInt(8));
        bowl.deterministic = rng.nextInt(3) == 0;
        bowl.noise = rng.nextInt(3);
        if (rng.nextInt(4) == 0) {
            bowl.space = bowl.space.with(X.fixedAt(0.5)).with(Y.fixedAt(0.5));
        }
        long runs = bowl.scenario().problem().minimumRuns() + rng.nextInt(250);
        bowl.budget = rng.nextInt(3) == 0 ? Budget.seconds(2.0 * (double) runs) : Budget.runs(runs);
        return bowl;
    }

    /** Grows with x, so that it conflicts with the cost below x = 0.3. Its mean is {@link #size}. */
    static final Output SIZE = Output.of("size", Output.Source.REPORTED, Goal.MINIMIZE);

    static double size(Map<String, Object> values) {
        return 10 + 100 * (Double) values.getOrDefault("x", 0.3);
    }

    static Criteria twoObjectives() {
        return new Criteria(List.of(Output.cost(Goal.MINIMIZE), SIZE), List.of(), List.of());
    }

    static Criteria limited(String constraint) {
        return new Criteria(
                List.of(Output.cost(Goal.MINIMIZE)),
                List.of(SIZE),
                List.of(Constraint.parse(constraint, List.of(SIZE))));
    }

    /** Like {@link #random}, with objectives, a constraint, short runs, or several of them. */
    static Bowl randomTradeOff(long seed) {
        Bowl bowl = random(seed);
        Rng rng = Rng.stream(seed, 1);
        bowl.strategy = List.of(Strategy.EVOLVE, Strategy.GUIDED, Strategy.GUIDED, Strategy.RANDOM)
                .get(rng.nextInt(4));
        bowl.criteria = List.of(
                        bowl.criteria,
                        twoObjectives(),
                        limited("size <= 30"),
                        limited("size >= 900"),
                        twoObjectives().with(limited("size < 60").constraints()))
                .get(rng.nextInt(5));
        if (!bowl.criteria.isTradeOff() || rng.nextInt(3) == 0) {
            bowl.fidelity = new FidelityRange(1, 4);
        }
        // A trade-off has no capping.
        bowl.settings = (bowl.criteria.isTradeOff() && bowl.settings.capping().isPresent())
                ? RaceSettings.DEFAULTS
                : bowl.settings;
        bowl.budget = bowl.budget.isTimed()
                ? bowl.budget
                : Budget.runs(bowl.scenario().problem().minimumRuns() + rng.nextInt(120));
        return bowl;
    }

    static EvolveSettings randomEvolution(Rng rng) {
        Supplier<Operator<Selection>> selector =
                () -> Operator.usual(rng.shuffled(List.of(Selection.values())).get(0));
        return new EvolveSettings(
                rng.nextInt(2) * (4 + rng.nextInt(12)),
                rng.nextInt(10) / 10.0,
                1 + rng.nextInt(2),
                rng.nextInt(4) / 10.0,
                selector.get(),
                selector.get(),
                rng.shuffled(List.of(Alteration.values())).stream()
                        .limit(1L + rng.nextInt(3))
                        .map(Operator::usual)
                        .toList());
    }

    static double regret(Map<String, Object> values) {
        double x = (Double) values.getOrDefault("x", 0.3);
        double y = (Double) values.getOrDefault("y", 0.7);
        double depth = ((Number) values.getOrDefault("depth", 0)).doubleValue();
        return 40 * Math.pow(x - 0.3, 2) + 40 * Math.pow(y - 0.7, 2) + Math.abs(depth - 12) / 4;
    }

    /** The search alone, without a store and a test. ToySearchTest shows that it makes the runs of a tuning. */
    History search() {
        return Storeless.search(scenario(), new Searches(strategy));
    }

    /** Tunes as a user's launch does, with all output files. */
    History tuneAndReport(Path folder) {
        return TuningLaunch.run(scenario(), new OutputFolder(folder), workers, false, ProgressListener.SILENT);
    }

    /** Writes only the store. The result lacks its launches, which are the one part that may differ between equal tunings. */
    History tune(Path folder) {
        History h;
        try (FolderLock lock = FolderLock.acquire(new OutputFolder(folder));
                LocalWorkers pool = new LocalWorkers(workers)) {
            h = TuningLaunch.tune(
                    scenario(), lock.folder(), false, pool, () -> {}, Stopwatch.start(), ProgressListener.SILENT);
        }
        return new History(
                h.info(),
                h.finished(),
                List.of(),
                h.revisions(),
                h.budgets(),
                h.configurations(),
                h.runs(),
                h.races(),
                h.incumbents(),
                h.clock(),
                h.end(),
                h.front(),
                h.portfolio(),
                h.explanation());
    }

    /** Runs any search in a session, with no test and no report. It stops after this many runs, or when the search ends. */
    void runSession(Path folder, SearchFactory search, int mostRuns) {
        Scenario scenario = scenario();
        try (Store store = Store.open(new OutputFolder(folder).store(), scenario.info(), Launch.here(1))) {
            ActiveTarget target =
                    ActiveTarget.of(scenario.target(), store, new OutputFolder(folder), () -> {}, warning -> {});
            Session session = Session.open(
                    store,
                    new SessionSpec(
                            scenario.problem(),
                            Goal.MINIMIZE,
                            search,
                            budget,
                            target,
                            new ConfigurationIds(store, scenario.testbed()),
                            configuration -> "",
                            race -> {},
                            (incumbent, configuration) -> {},
                            new Deadline(() -> 0, new Pace(1, 1), new Deadline.TestSize(0, 1, 1, 0))));
            Deque<Job> jobs = new ArrayDeque<>(session.ask());
            for (int made = 0; made < mostRuns && session.isWaiting(); made++) {
                Job job = target.assign(jobs.remove()).job();
                session.tell(job, run(job));
                jobs.addAll(session.ask());
            }
            store.commit();
        }
    }

    Scenario scenario() {
        List<InstanceInfo> instances = IntStream.rangeClosed(1, training + tests)
                .mapToObj(i -> new InstanceInfo(
                        i, i <= training ? Phase.TRAIN : Phase.TEST, "i" + i, "i" + i, OptionalDouble.empty()))
                .toList();
        ScenarioInfo info = new ScenarioInfo(
                "bowl",
                "",
                Specs.of(
                                Specs.target(Goal.MINIMIZE, criteria, fidelity, deterministic),
                                Optional.of(Specs.search(strategy, settings, portfolio)))
                        .with(seed, new Spec.Test(2, Optional.empty())),
                1,
                instances,
                traits,
                List.of(),
                ValueTypes.NONE,
                EarlierResults.NONE,
                ScenarioInfo.Origin.NONE);
        List<Configuration> first =
                Stream.concat(Stream.of(space.defaults()), initial.stream()).toList();
        SearchProblem problem = new SearchProblem(
                space,
                first,
                training,
                info.trainingTraits(),
                blockSize,
                shuffled,
                failing > 0,
                deterministic,
                criteria,
                fidelity,
                settings,
                evolve,
                guided,
                portfolio,
                warmStart,
                seed);
        return new Scenario(
                new Testbed(info, space, space.defaults(), this::run, OptionalInt.empty(), List.of()),
                problem,
                budget,
                Place.of("budget"),
                new TestPlan(2, 1, false));
    }

    private Outcome run(Job job) {
        Configuration configuration = job.configuration();
        int instance = job.on().instance();
        long runSeed = job.on().seed();
        if (calls.size() == crashAt) {
            throw new CancellationException();
        }
        calls.add(new Trial(configuration, job.on()));
        Rng rng = Rng.stream(runSeed, configuration.hashCode());
        if (workers > 1) {
            // Shuffles the order in which workers finish.
            LockSupport.parkNanos(Math.floorMod(System.nanoTime(), 200_000));
        }
        double x = (Double) configuration.values().getOrDefault("x", 0.3);
        double ofShortRun = job.on().isShort() ? 40 * (Math.pow(x - shortOptimum, 2) - Math.pow(x - 0.3, 2)) : 0;
        double cost =
                distortion.apply(100 + regret(configuration.values()) + ofShortRun + noise * rng.nextGaussian(), job);
        double seconds = (0.5 + rng.nextDouble())
                * (instance % 2 == 0 ? slowdown : 1)
                * job.on().fidelity();
        if (job.cap().map(Cap::timeLimit).orElse(OptionalDouble.empty()).orElse(seconds) < seconds) {
            return Outcome.of(
                    Status.CAPPED, cost, job.cap().orElseThrow().timeLimit().getAsDouble());
        }
        if (rng.nextDouble() < failing) {
            return rng.nextInt(2) == 0
                    ? Outcome.failed(new RunFailure("it broke.", "", "", ""), seconds)
                    : Outcome.of(Double.POSITIVE_INFINITY, seconds);
        }
        Outcome outcome = Outcome.of(rng.nextDouble() < luck ? -cost : cost, seconds);
        return criteria.isTradeOff()
                ? outcome.withOutputs(Map.of(SIZE.name(), size(configuration.values()) + noise * rng.nextGaussian()))
                : outcome;
    }
}
