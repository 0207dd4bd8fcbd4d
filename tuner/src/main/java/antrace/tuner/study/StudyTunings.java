package antrace.tuner.study;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.core.space.ParameterSpace;
import antrace.tuner.execution.Pool;
import antrace.tuner.history.History;
import antrace.tuner.history.Selector;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.scenario.Arm;
import antrace.tuner.scenario.Study;
import antrace.tuner.session.ProgressListener;
import antrace.tuner.spec.Spending;
import antrace.tuner.store.OutputFolder;
import antrace.tuner.store.StudyStore;
import antrace.tuner.tuning.ParallelTunings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Runs a study's tunings, and stores each tuning's incumbent at every checkpoint. */
record StudyTunings(Study study, StudyStore store, OutputFolder folder) {
    /** A checkpoint whose configuration has no id in the study's store yet. */
    private record Snapshot(
            double budget,
            long runs,
            double seconds,
            Configuration configuration,
            Optional<Selector<Configuration>> portfolio) {}

    /** Runs the tunings, and returns the configurations of all checkpoints by their ids. */
    Map<Integer, Configuration> run(Pool workers, Runnable warmUp, ProgressListener progress) {
        StudyHistory stored = store.history();

        // Ordered repetition by repetition, so that a drift in the machine's speed affects all arms alike.
        List<ParallelTunings.Task> tasks = new ArrayList<>();
        List<ArmId> owners = new ArrayList<>();
        int most = study.arms().stream()
                .mapToInt(arm -> arm.tunings().size())
                .max()
                .orElseThrow();
        for (int number = 1; number <= most; number++) {
            for (Arm arm : study.arms()) {
                if (arm.tunings().size() < number) {
                    continue;
                }
                owners.add(arm.info().id());
                ArmId id = arm.info().id();
                OutputFolder own = OutputFolder.numbered(folder.tunings().resolve(stored.folder(id)), number);
                tasks.add(new ParallelTunings.Task(
                        arm.tunings().get(number - 1), own, "in the arm " + id + ": ", () -> store.release(id)));
            }
        }
        List<List<Snapshot>> snapshots = new ParallelTunings(tasks, workers, warmUp, progress)
                .run((task, history) -> Lists.map(
                        study.checkpoints(),
                        budget -> snapshot(
                                history, budget, task.scenario().problem().space())));
        // Ids are assigned after all tunings have ended, so that they do not depend on which tuning ends first.
        Map<Integer, Configuration> configurations = new HashMap<>();
        for (Arm arm : study.arms()) {
            List<Checkpoint> checkpoints = new ArrayList<>();
            List<List<Snapshot>> tunings = arm.info().isTuned()
                    ? IntStream.range(0, owners.size())
                            .filter(task -> owners.get(task).equals(arm.info().id()))
                            .mapToObj(snapshots::get)
                            .toList()
                    : List.of(List.of(new Snapshot(0, 0, 0, arm.defaultConfiguration(), Optional.empty())));
            for (int i = 0; i < tunings.size(); i++) {
                for (Snapshot at : tunings.get(i)) {
                    ToIntFunction<Configuration> numbered = own -> {
                        int id = store.add(arm.info().id(), own);
                        configurations.put(id, own);
                        return id;
                    };
                    checkpoints.add(new Checkpoint(
                            arm.info().id(),
                            i + 1,
                            at.budget,
                            at.runs,
                            at.seconds,
                            numbered.applyAsInt(at.configuration),
                            at.portfolio
                                    .map(own -> choices(arm, own.map(numbered::applyAsInt)))
                                    .orElse(Checkpoint.Choices.NONE)));
                }
            }
            store.add(arm.info().id(), checkpoints);
        }
        return configurations;
    }

    /**
     * The incumbent when this much of the budget was spent. The checkpoint at the full budget includes all runs, since
     * a tuning may have overspent a budget in seconds, or a budget that was lowered later.
     */
    private static Snapshot snapshot(History history, double budget, ParameterSpace space) {
        boolean last = budget == history.budget().amount();
        long runs = 0;
        Spending spent = new Spending(0, 0, 0);
        for (Run run : history.runs(Phase.TRAIN)) {
            double clock = Optional.ofNullable(history.clock().ceilingEntry(runs + 1))
                    .map(Map.Entry::getValue)
                    .orElse(Double.POSITIVE_INFINITY);
            Spending next = new Spending(spent.runs() + run.on().fidelity(), spent.seconds() + run.seconds(), clock);
            if (!last && next.in(history.budget().unit()) > budget) {
                break;
            }
            runs++;
            spent = next;
        }
        return new Snapshot(
                budget,
                runs,
                spent.seconds(),
                space.restore(history.values(history.incumbentAfter(runs))),
                history.severalMembers()
                        .filter(unused -> last)
                        .map(unused -> Selector.of(history).map(id -> space.restore(history.values(id)))));
    }

    private static Checkpoint.Choices choices(Arm arm, Selector<Integer> portfolio) {
        Map<String, List<Checkpoint.Choice>> sets = new TreeMap<>();
        arm.testTargets()
                .forEach((set, target) -> sets.put(
                        set,
                        Lists.map(
                                target.traits(),
                                own -> new Checkpoint.Choice(
                                        portfolio.choose(own),
                                        portfolio.charge(own, arm.info().goal())))));
        return new Checkpoint.Choices(sets);
    }
}
