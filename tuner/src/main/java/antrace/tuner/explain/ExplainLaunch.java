package antrace.tuner.explain;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.execution.LocalWorkers;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.Explanation;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.output.Failure;
import antrace.tuner.provenance.TargetCheck;
import antrace.tuner.report.TuningReport;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import antrace.tuner.scenario.Testbed;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.session.ActiveTarget;
import antrace.tuner.session.ConfigurationIds;
import antrace.tuner.session.Dispatcher;
import antrace.tuner.session.Evaluation;
import antrace.tuner.session.FirstRuns;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Conflict;
import antrace.tuner.spec.Feature;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.Store;
import antrace.tuner.store.StoreReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** One launch of {@code tuner explain}. */
public final class ExplainLaunch {
    private static final int FEWEST_ORDERING_CASES = 3;

    /**
     * The options of the ablation.
     *
     * @param testbed reads the tuning's scenario again; it is not called if there is nothing to ablate
     * @param cases the number of cases on which each step is measured; 0 for no ablation. A third as many cases are
     *     used to choose the order of the steps
     */
    public record Options(Function<ScenarioInfo, Testbed> testbed, int cases, OptionalInt workers) {}

    private record Ablated(List<Explanation.Step> steps, String remark) {
        static Ablated none(String reason) {
            return new Ablated(List.of(), "There is no ablation: " + reason);
        }
    }

    private final History history;
    private final OutputFolder folder;
    private final Options options;
    private final ProgressListener progress;
    private long made;

    private ExplainLaunch(History history, OutputFolder folder, Options options, ProgressListener progress) {
        this.history = history;
        this.folder = folder;
        this.options = options;
        this.progress = progress;
    }

    /**
     * Explains the tuning in the folder and rewrites its reports to include the explanation. Returns the updated
     * history.
     */
    public static History run(OutputFolder folder, Options options, ProgressListener progress) {
        // Read the store before taking the lock, so that a wrong path does not create a folder.
        if (StoreReader.read(folder.store()).info().criteria().hasSeveralObjectives()) {
            Place place = Place.of(folder.path().toString());
            Conflict.check(Map.of(Feature.OBJECTIVES, place, Feature.EXPLAIN, place));
        }
        FolderLock lock = FolderLock.acquire(folder);
        try (lock) {
            new ExplainLaunch(StoreReader.read(folder.store()), folder, options, progress).explain();
            History explained = StoreReader.read(folder.store());
            new TuningReport(explained, Optional.empty()).write(folder);
            return explained;
        }
    }

    private void explain() {
        Optional<Importance> importance = Importance.of(history);
        List<Explanation.Effect> effects = importance.map(Importance::effects).orElse(List.of());
        try (Store store = Store.reopen(folder.store())) {
            Ablated ablated = ablate(store, Lists.map(effects, Explanation.Effect::parameter));
            store.put(new Explanation(
                    history.runs(Phase.TRAIN).size(),
                    history.best(),
                    importance.map(Importance::fit).orElse(Explanation.Fit.NONE),
                    effects,
                    ablated.steps,
                    ablated.remark));
            store.commit();
        }
    }

    private Ablated ablate(Store store, List<String> important) {
        if (history.best() == History.DEFAULT) {
            return Ablated.none("the default won.");
        }
        if (options.cases == 0) {
            // Keep any earlier ablation: it is still valid, and may have taken long.
            return history.explanation()
                    .map(e -> new Ablated(e.ablation(), e.remark()))
                    .orElse(Ablated.none("it was not asked for."));
        }
        if (history.info().origin().equals(ScenarioInfo.Origin.NONE)) {
            return Ablated.none("the target was a Java object, which only its own program can run.");
        }
        Testbed testbed = options.testbed.apply(history.info());
        if (testbed.target().evaluator().isPresent()) {
            return Ablated.none("an evaluator's costs depend on who is compared.");
        }
        AblationPath start = new AblationPath(
                testbed.space(),
                testbed.byDefault(),
                testbed.space().restore(history.values(history.best())),
                Set.of());
        Rng rng = SearchProblem.RandomStream.ABLATION.of(history.info().spec().seed());
        Phase measured = history.info().heldOut().isEmpty() ? Phase.TRAIN : Phase.TEST;
        List<Case> ordering =
                cases(Phase.TRAIN, Math.max(FEWEST_ORDERING_CASES, options.cases / 3), new Rng(rng.nextLong()));
        List<Case> measuring = cases(measured, options.cases, new Rng(rng.nextLong()));
        int count = options.workers.orElse(LocalWorkers.orAllCores(testbed.workers()));
        try (LocalWorkers workers = new LocalWorkers(count)) {
            long effort = Ablation.effort(start.rest().size(), ordering.size(), measuring.size());
            Runnable beforeFirstRun = () -> {
                new TargetCheck(workers, progress::warn)
                        .of(testbed, history, store.programs().all(), folder)
                        .change()
                        .ifPresent(change -> {
                            throw new InputException("the ablation needs the tuning's target as it was, but " + change
                                    + ". --no-run explains from the stored runs alone.");
                        });
                progress.note("The ablation of " + Words.count(start.rest().size(), "change") + " takes about " + effort
                        + " runs.");
            };
            ActiveTarget target = ActiveTarget.of(testbed.target(), store, folder, beforeFirstRun, progress::warn);
            Ablation.Costs runs = evaluations(store, testbed, target, workers, effort);
            long instances = measuring.stream().map(Case::instance).distinct().count();
            String on = " on " + Words.count(instances, measured == Phase.TEST ? "test instance" : "training instance");
            String remark = "Each step is measured with " + Words.count(measuring.size(), "new run")
                    + (history.info().hasInstances() ? on : "") + ", and the order comes from "
                    + Words.count(ordering.size(), "training case") + ".";
            return new Ablated(
                    new Ablation(runs, history.info().goal(), ordering, measuring).steps(start, important), remark);
        } finally {
            testbed.target().finish();
        }
    }

    /** Each of the ablation's questions is an evaluation. {@code effort} is the expected number of runs of all. */
    private Ablation.Costs evaluations(Store store, Testbed testbed, ActiveTarget target, Pool workers, long effort) {
        ConfigurationIds ids = new ConfigurationIds(store, testbed);
        FirstRuns first = new FirstRuns();
        Consumer<Run> onRun = run -> {
            progress.advanced(Phase.TEST, (double) Math.min(++made, effort), Budget.runs(effort));
            first.see(run.outcome(), History.FIRST_RUNS).ifPresent(last -> {
                store.runs().withdrawNewest(History.FIRST_RUNS, "the target did not work");
                throw new Failure("the ablation's first " + made + " runs all failed. In the last, " + last.text());
            });
        };
        return (configurations, cases) -> {
            List<Integer> numbers = Lists.map(configurations, ids::of);
            List<Evaluation.Task> tasks = Evaluation.tasks(target, ids, numbers, cases);
            Dispatcher.run(
                    new Evaluation(Phase.ABLATION, tasks, ProgressListener.SILENT, onRun), workers, store.runs());
            return numbers.stream()
                    .map(id -> Lists.doubles(
                            cases,
                            on -> store.runs().outcome(new RunKey(id, on)).cost()))
                    .toArray(double[][]::new);
        };
    }

    /**
     * Draws cases so that every instance is used once before any is repeated. A larger count extends the list without
     * changing its earlier cases.
     */
    private List<Case> cases(Phase phase, int count, Rng rng) {
        List<InstanceInfo> instances = rng.shuffled(history.info().instances(phase));
        return Lists.generate(
                history.info().target().deterministic() ? Math.min(count, instances.size()) : count,
                i -> CaseSeries.seeded(instances.get(i % instances.size()).id(), rng));
    }
}
