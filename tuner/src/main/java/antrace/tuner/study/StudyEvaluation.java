package antrace.tuner.study;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.history.History;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.output.Failure;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.run.RunKey;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Study;
import antrace.tuner.session.ActiveTarget;
import antrace.tuner.session.Evaluation;
import antrace.tuner.session.FirstRuns;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StudyStore;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Plans the evaluation of every arm's configurations on the test sets, with the same seeds. */
final class StudyEvaluation {
    private final Study study;
    private final StudyStore store;
    private final StudyHistory stored;
    private final Map<Integer, Configuration> configurations;
    private final Map<List<Object>, ActiveTarget> targets = new HashMap<>();
    private final Map<String, List<Integer>> instanceIds = new HashMap<>();

    /** The arm of each configuration. */
    private final Map<Integer, ArmId> arms = new HashMap<>();

    private StudyEvaluation(Study study, StudyStore store, Map<Integer, Configuration> configurations) {
        this.study = study;
        this.store = store;
        this.stored = store.history();
        this.configurations = configurations;
        for (Checkpoint checkpoint : stored.checkpoints()) {
            Lists.concat(List.of(checkpoint.configuration()), checkpoint.members())
                    .forEach(id -> arms.put(id, checkpoint.arm()));
        }
        study.info().testSets().forEach(set -> instanceIds.put(set.name(), store.instanceIds(set)));
    }

    static Evaluation of(
            Study study,
            StudyStore store,
            OutputFolder folder,
            Map<Integer, Configuration> configurations,
            Runnable warmUp,
            ProgressListener progress) {
        StudyEvaluation plan = new StudyEvaluation(study, store, configurations);
        for (Arm arm : study.arms()) {
            ArmId id = arm.info().id();
            arm.testTargets()
                    .forEach((set, own) -> plan.targets.put(
                            List.of(id, set),
                            new ActiveTarget(
                                    own.target(),
                                    store.runs(),
                                    store.programs(id),
                                    folder.testFiles(set),
                                    warmUp,
                                    progress::warn)));
        }
        List<Evaluation.Task> tasks = plan.tasks();
        return new Evaluation(Phase.TEST, tasks, progress, plan.watch(tasks));
    }

    /**
     * All test runs, ordered case by case, so that a drift in the machine's speed affects all arms alike. The sets advance together, so
     * that the pace so far tells the time left even if their runs differ in length.
     */
    private List<Evaluation.Task> tasks() {
        Map<RunKey, Evaluation.Task> tasks = new LinkedHashMap<>();
        for (InstanceSet set : study.info().testSets()) {
            List<Map.Entry<Arm, List<List<Integer>>>> byArm = Lists.map(
                    study.arms(set),
                    arm -> Map.entry(arm, stored.tested(arm.info().id(), set)));
            for (int instance = 1; instance <= set.members().size(); instance++) {
                int index = instance - 1;
                List<Map.Entry<Arm, Integer>> tested = Lists.flatMap(
                        byArm, arm -> Lists.map(arm.getValue().get(index), id -> Map.entry(arm.getKey(), id)));
                List<Long> seeds = study.seeds(set, instance);
                for (int repetition = 1; repetition <= seeds.size(); repetition++) {
                    Case on = new Case(instance, seeds.get(repetition - 1));
                    // Shuffled for each case, or the same arm would always run first, with cold CPU caches.
                    for (Map.Entry<Arm, Integer> own : new Rng(on.seed()).shuffled(tested)) {
                        if (repetition <= stored.repetitions(own.getKey().info().id())) {
                            add(tasks, own.getKey(), set.name(), own.getValue(), on, repetition);
                        }
                    }
                }
            }
        }
        Map<Integer, Double> shares = new HashMap<>();
        instanceIds
                .values()
                .forEach(ids ->
                        IntStream.range(0, ids.size()).forEach(i -> shares.put(ids.get(i), (i + 0.5) / ids.size())));
        return tasks.values().stream()
                .sorted(Comparator.comparingDouble(
                        task -> shares.getOrDefault(task.key().on().instance(), 0.0)))
                .toList();
    }

    /** The sets of shorter lengths come first, so a run takes over their tasks as its prefixes. */
    private void add(Map<RunKey, Evaluation.Task> tasks, Arm arm, String set, int id, Case on, int repetition) {
        Arm.TestTarget own = requireNonNull(arm.testTargets().get(set));
        List<Evaluation.Task> prefixes = own.shorter().stream()
                .map(shorter -> requireNonNull(tasks.remove(new RunKey(id, asStored(shorter, on)))))
                .toList();
        Evaluation.Task task = new Evaluation.Task(
                requireNonNull(targets.get(List.of(arm.info().id(), set))),
                own.job(requireNonNull(configurations.get(id)), id, on),
                asStored(set, on),
                repetition,
                prefixes);
        tasks.put(task.key(), task);
    }

    private Case asStored(String set, Case on) {
        return new Case(requireNonNull(instanceIds.get(set)).get(on.instance() - 1), on.seed());
    }

    /** Stops the study if an arm's first runs all fail. */
    private Consumer<Run> watch(List<Evaluation.Task> tasks) {
        Map<ArmId, FirstRuns> first = new HashMap<>();
        Map<ArmId, Integer> missing = new HashMap<>();
        for (Evaluation.Task task : tasks) {
            ArmId arm = requireNonNull(arms.get(task.job().id()));
            FirstRuns own = first.computeIfAbsent(arm, unused -> new FirstRuns());
            if (!store.runs().has(task.key())) {
                missing.merge(arm, 1, Integer::sum);
            } else if (store.runs().outcome(task.key()).failure().isEmpty()) {
                own.see(store.runs().outcome(task.key()), 1);
            }
        }
        return run -> {
            ArmId arm = requireNonNull(arms.get(run.configuration()));
            requireNonNull(first.get(arm))
                    .see(run.outcome(), Math.min(missing.getOrDefault(arm, 0), History.FIRST_RUNS))
                    .ifPresent(last -> {
                        store.release(arm);
                        throw new Failure(
                                "the first runs of the arm " + arm + " all failed. In the last, " + last.text()
                                        + "\nOnce the arm works, the same command resumes the study and makes these runs again.");
                    });
        };
    }
}
