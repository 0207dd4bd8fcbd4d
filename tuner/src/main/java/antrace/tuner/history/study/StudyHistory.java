package antrace.tuner.history.study;

import static java.util.Objects.requireNonNull;

import antrace.core.collect.Lists;
import antrace.tuner.history.Launch;
import antrace.tuner.history.Stored;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Run;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A snapshot of everything that is stored about a study's current arms and test sets.
 *
 * @param folders where each arm's tunings are, under the study's {@code tunings/}
 * @param checkpoints the checkpoints of the finished tunings, ordered by arm, tuning and budget
 * @param runs the test runs in the order of their repetitions. Their cases number the instances within the set
 * @param traces for each arm that adapts online, the trace of one run: a row of named figures for each sampled
 *     iteration
 */
public record StudyHistory(
        StudyInfo info,
        boolean finished,
        List<Launch> launches,
        Map<ArmId, String> folders,
        Map<Integer, Map<String, Object>> configurations,
        List<Checkpoint> checkpoints,
        Map<Cell, List<Run>> runs,
        Map<ArmId, List<Map<String, Double>>> traces)
        implements Stored {
    /** A configuration on one instance of a test set. Instances count from 1. */
    public record Cell(int configuration, String set, int instance) {}

    public String folder(ArmId arm) {
        return requireNonNull(folders.get(arm));
    }

    public List<Checkpoint> checkpoints(ArmId arm) {
        return Lists.filter(checkpoints, checkpoint -> checkpoint.arm().equals(arm));
    }

    /** The last checkpoint of each of the arm's tunings. */
    public List<Checkpoint> winners(ArmId arm) {
        Map<Integer, Checkpoint> last = new TreeMap<>();
        checkpoints(arm).forEach(checkpoint -> last.put(checkpoint.tuning(), checkpoint));
        return List.copyOf(last.values());
    }

    /** For each instance of a test set, the arm's configurations that run on it. */
    public List<List<Integer>> tested(ArmId arm, InstanceSet set) {
        List<Checkpoint> own = set.crossover() ? checkpoints(arm) : winners(arm);
        return Lists.generate(
                set.members().size(),
                i -> Lists.distinct(
                        Lists.map(own, checkpoint -> checkpoint.on(set, i + 1).configuration())));
    }

    /** The number of runs that each of the arm's configurations is to make on each test instance. */
    public int repetitions(ArmId arm) {
        return info.design().runsOf(arm(arm));
    }

    /** The runs made so far of an arm's configuration on one instance of the set. Instances count from 1. */
    public List<Run> runs(ArmId arm, int configuration, InstanceSet set, int instance) {
        // The store keeps the runs on a set that the arm's group no longer lists.
        int repetitions = arm(arm).runsOn(set) ? repetitions(arm) : 0;
        return Lists.filter(
                runs.getOrDefault(new Cell(configuration, set.name(), instance), List.of()),
                run -> run.position() <= repetitions);
    }

    /** The outcomes so far of a checkpoint's choice on one instance. */
    public List<Outcome> outcomes(Checkpoint checkpoint, InstanceSet set, int instance) {
        Checkpoint.Choice choice = checkpoint.on(set, instance);
        return Lists.map(
                runs(checkpoint.arm(), choice.configuration(), set, instance),
                run -> run.outcome().after(choice.seconds()));
    }

    /** By configuration, and then by instance. */
    public Stream<Run> runs(ArmId arm, InstanceSet set) {
        List<List<Integer>> tested = tested(arm, set);
        return tested.stream()
                .flatMap(List::stream)
                .distinct()
                .flatMap(id -> IntStream.range(0, tested.size())
                        .filter(i -> tested.get(i).contains(id))
                        .boxed()
                        .flatMap(i -> runs(arm, id, set, i + 1).stream()));
    }

    @Override
    public String name() {
        return info.name();
    }

    private ArmInfo arm(ArmId arm) {
        return Lists.first(info.arms(), own -> own.id().equals(arm)).orElseThrow();
    }
}
