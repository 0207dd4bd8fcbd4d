package antrace.tuner.explain;

import antrace.core.random.Rng;
import antrace.core.space.ParameterSpace;
import antrace.core.text.InputException;
import antrace.core.text.Place;
import antrace.core.text.Words;
import antrace.tuner.execution.local.LocalWorkers;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Case;
import antrace.tuner.history.Definition;
import antrace.tuner.history.Explanation;
import antrace.tuner.history.History;
import antrace.tuner.history.InstanceInfo;
import antrace.tuner.history.Phase;
import antrace.tuner.provenance.TargetCheck;
import antrace.tuner.report.Reports;
import antrace.tuner.scenario.Scenario;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.store.ExplanationStore;
import antrace.tuner.store.FolderLock;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StoreReader;
import antrace.tuner.target.Target;
import antrace.tuner.tuning.ProgressListener;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One launch of {@code tuner explain}. */
public final class ExplainLaunch {
    private static final int FEWEST_ORDERING_CASES = 3;

    /**
     * The options of the ablation.
     *
     * @param scenario reads the tuning's scenario again; it is not called if there is nothing to ablate
     * @param cases the number of cases on which each step is measured; 0 for no ablation. A third as many cases are
     *     used to choose the order of the steps
     */
    public record Options(Function<Definition, Scenario> scenario, int cases, OptionalInt workers) {}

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
        if (StoreReader.read(folder.store()).definition().criteria().hasSeveralObjectives()) {
            throw Place.of(folder.path().toString())
                    .error(
                            "explain follows one cost, and this tuning has several objectives. Its report shows how the parameters change along the front.");
        }
        FolderLock lock = FolderLock.acquire(folder);
        try (lock) {
            new ExplainLaunch(StoreReader.read(folder.store()), folder, options, progress).explain();
            History explained = StoreReader.read(folder.store());
            Reports.write(explained, folder);
            return explained;
        }
    }

    private void explain() {
        Optional<Importance> importance = Importance.of(history);
        List<Explanation.Effect> effects = importance.map(Importance::effects).orElse(List.of());
        try (ExplanationStore store = new ExplanationStore(folder.store())) {
            Ablated ablated = ablate(
                    store, effects.stream().map(Explanation.Effect::parameter).toList());
            store.put(new Explanation(
                    history.runs(Phase.TRAIN).size(),
                    history.best(),
                    importance.map(Importance::fit).orElse(Explanation.Fit.NONE),
                    effects,
                    ablated.steps,
                    ablated.remark));
        }
    }

    private Ablated ablate(ExplanationStore store, List<String> important) {
        if (history.best() == History.DEFAULT) {
            return Ablated.none("the default won.");
        }
        if (options.cases == 0) {
            // Keep any earlier ablation: it is still valid, and may have taken long.
            return history.explanation()
                    .map(e -> new Ablated(e.ablation(), e.remark()))
                    .orElse(Ablated.none("it was not asked for."));
        }
        if (history.definition().origin().equals(Definition.Origin.NONE)) {
            return Ablated.none("the target was a Java object, which only its own program can run.");
        }
        Scenario scenario = options.scenario.apply(history.definition());
        Target target = scenario.target();
        if (target.evaluator().isPresent()) {
            return Ablated.none("an evaluator's costs depend on who is compared.");
        }
        ParameterSpace space = scenario.problem().space();
        AblationPath start = new AblationPath(
                space, scenario.problem().initial().get(0), space.restore(history.values(history.best())), Set.of());
        Rng rng = scenario.problem().rng(SearchProblem.RandomStream.ABLATION);
        Phase measured = history.definition().heldOut().isEmpty() ? Phase.TRAIN : Phase.TEST;
        List<Case> ordering = cases(
                scenario, Phase.TRAIN, Math.max(FEWEST_ORDERING_CASES, options.cases / 3), new Rng(rng.nextLong()));
        List<Case> measuring = cases(scenario, measured, options.cases, new Rng(rng.nextLong()));
        int count = options.workers.orElse(LocalWorkers.orAllCores(scenario.workers()));
        try (LocalWorkers workers = new LocalWorkers(count)) {
            long effort = Ablation.effort(start.rest().size(), ordering.size(), measuring.size());
            AblationRuns runs = new AblationRuns(
                    target,
                    store,
                    workers,
                    Collections.max(history.configurations().keySet()) + 1,
                    () -> {
                        new TargetCheck(workers, progress::warn)
                                .of(scenario, history, StoreReader.programs(folder.store()), folder)
                                .change()
                                .ifPresent(change -> {
                                    throw new InputException("the ablation needs the tuning's target as it was, but "
                                            + change + ". --no-run explains from the stored runs alone.");
                                });
                        progress.note("The ablation of "
                                + Words.count(start.rest().size(), "change") + " takes about " + effort + " runs.");
                        target.prepare(folder.path());
                    },
                    () -> progress.advanced(Phase.TEST, (double) Math.min(++made, effort), Budget.runs(effort)));
            long instances = measuring.stream().map(Case::instance).distinct().count();
            return new Ablated(
                    new Ablation(runs, history.definition().goal(), ordering, measuring).steps(start, important),
                    "Each step is measured with " + Words.count(measuring.size(), "new run")
                            + (history.definition().hasInstances()
                                    ? " on "
                                            + Words.count(
                                                    instances,
                                                    measured == Phase.TEST ? "test instance" : "training instance")
                                    : "")
                            + ", and the order comes from " + Words.count(ordering.size(), "training case") + ".");
        } finally {
            target.finish();
        }
    }

    /**
     * Draws cases so that every instance is used once before any is repeated. A larger count extends the list without
     * changing its earlier cases.
     */
    private List<Case> cases(Scenario scenario, Phase phase, int count, Rng rng) {
        List<InstanceInfo> instances = rng.shuffled(history.definition().instances(phase));
        return IntStream.range(0, scenario.problem().deterministic() ? Math.min(count, instances.size()) : count)
                .mapToObj(i ->
                        CaseSeries.seeded(instances.get(i % instances.size()).id(), rng))
                .toList();
    }
}
