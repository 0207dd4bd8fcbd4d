package antrace.tuner.analysis.study;

import antrace.core.collect.Lists;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Notes;
import antrace.tuner.run.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Puts the costs on a test set's instances on one scale: percent worse than the instance's best known cost or, if none
 * is known, than the best cost that any arm's winner found.
 */
public final class Gaps {
    private final Goal goal;
    private final double[] references;
    private final double[] scales;
    private final double[] worst;
    private final long known;

    Gaps(StudyHistory history, InstanceSet set) {
        this.goal = history.info().goal();
        List<ArmId> arms = Lists.map(history.info().arms(), ArmInfo::id);
        List<Checkpoint> winners =
                arms.stream().flatMap(arm -> history.winners(arm).stream()).toList();
        List<Checkpoint> all = set.crossover()
                ? arms.stream()
                        .flatMap(arm -> history.checkpoints(arm).stream())
                        .toList()
                : winners;
        int count = set.members().size();
        this.references = IntStream.range(0, count)
                .mapToDouble(i -> set.members().get(i).bestKnown().stream()
                        .map(goal::oriented)
                        .findAny()
                        .orElseGet(() -> costs(history, winners, set, i, Gaps::bestSolution)
                                .min()
                                .orElse(0)))
                .toArray();
        this.worst = IntStream.range(0, count)
                .mapToDouble(
                        i -> costs(history, all, set, i, Outcome::cost).max().orElse(0))
                .toArray();
        this.known = Lists.count(set.members(), member -> member.bestKnown().isPresent());
        // An instance on which every run costs 0 has no gaps, and so must not change the scale of the others.
        this.scales = goal.scales(Arrays.stream(references).anyMatch(reference -> reference != 0) ? references : worst);
    }

    /**
     * The gap of a cost, in percent. Instances are indexed from 0. A run without a cost gets a gap one percentage point
     * above that of the worst run on the instance.
     */
    public double of(int instance, double cost) {
        return Double.isNaN(cost) ? percent(instance, worst[instance]) + 1 : percent(instance, goal.oriented(cost));
    }

    /** The name, for reports, of the costs from which the gaps are measured. */
    public String reference() {
        return known == references.length ? "best known" : known == 0 ? "best found" : "best known or found";
    }

    Goal goal() {
        return goal;
    }

    /** The cost of a run's best solution. With that as the reference, the gap of an anytime cost is the run's mean gap. */
    private static double bestSolution(Outcome run) {
        return run.notes().statistics().containsKey(Notes.FINAL_COST)
                ? run.curve().last().cost()
                : run.cost();
    }

    private double percent(int instance, double oriented) {
        return 100 * (oriented - references[instance]) / scales[instance];
    }

    private DoubleStream costs(
            StudyHistory history,
            List<Checkpoint> checkpoints,
            InstanceSet set,
            int instance,
            ToDoubleFunction<Outcome> cost) {
        return checkpoints.stream()
                .flatMap(checkpoint -> history.outcomes(checkpoint, set, instance + 1).stream())
                .mapToDouble(run -> goal.oriented(cost.applyAsDouble(run)))
                .filter(Double::isFinite);
    }
}
