package antrace.tuner.comparison;

import antrace.tuner.history.ArmId;
import antrace.tuner.history.ArmInfo;
import antrace.tuner.history.Budget;
import antrace.tuner.history.Checkpoint;
import antrace.tuner.history.Goal;
import antrace.tuner.history.InstanceSet;
import antrace.tuner.history.Outcome;
import antrace.tuner.history.PlannedEffect;
import antrace.tuner.history.StudyDefinition;
import antrace.tuner.history.StudyHistory;
import antrace.tuner.history.TestRun;
import antrace.tuner.history.ValueTypes;
import antrace.tuner.statistics.Correction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A study's history without any runs being made: each arm's costs come from a formula. */
final class Simulated {
    static final List<Double> BUDGETS = List.of(0.0, 100.0, 200.0, 400.0);
    static final double SECONDS_A_RUN = 0.5;

    /** The tuning counts from 1, and so does the instance. */
    @FunctionalInterface
    interface Costs {
        Outcome of(int tuning, double budget, int instance);
    }

    private final InstanceSet set;
    private final StudyDefinition.Design design;
    private final List<ArmInfo> arms = new ArrayList<>();
    private final List<PlannedEffect> effects = new ArrayList<>();
    private final List<Checkpoint> checkpoints = new ArrayList<>();
    private final Map<TestRun.Key, TestRun> runs = new HashMap<>();

    /** Each instance's best known cost is 100, so a cost of 103 is a gap of 3. */
    Simulated(int instances, int tunings, boolean crossover) {
        this(instances, tunings, crossover, Goal.MINIMIZE, Correction.HOLM);
    }

    Simulated(int instances, int tunings, boolean crossover, Goal goal, Correction correction) {
        set = new InstanceSet(
                "test",
                "",
                "",
                crossover,
                IntStream.range(0, instances)
                        .mapToObj(i ->
                                new InstanceSet.Member("i" + i, Set.of(), OptionalDouble.of(100), Optional.empty()))
                        .toList());
        design =
                new StudyDefinition.Design(1, goal, Optional.of(Budget.runs(400)), tunings, 2, 2, 0.95, correction, "");
    }

    static Outcome gap(double percent) {
        return Outcome.of(100 + percent, SECONDS_A_RUN);
    }

    Simulated fixed(String name, boolean online, IntFunction<Outcome> costs) {
        return add(
                new ArmInfo(new ArmId("", name), name, Optional.empty(), online, Map.of(), ValueTypes.NONE, List.of()),
                1,
                List.of(0.0),
                (tuning, budget, instance) -> costs.apply(instance));
    }

    Simulated tuned(String name, Costs costs) {
        return add(
                new ArmInfo(
                        new ArmId("", name), name, Optional.of("classic"), false, Map.of(), ValueTypes.NONE, List.of()),
                design.tunings(),
                set.crossover() ? BUDGETS : List.of(400.0),
                costs);
    }

    Simulated planning(PlannedEffect.Kind kind, String arm, String baseline, double margin) {
        effects.add(new PlannedEffect(
                kind,
                arm,
                new ArmId("", arm),
                new ArmId("", baseline),
                margin > 0 ? OptionalDouble.of(margin) : OptionalDouble.empty(),
                ""));
        return this;
    }

    Comparison comparison() {
        return Comparison.of(new StudyHistory(
                        new StudyDefinition("", "", design, arms, List.of(set), effects, List.of()),
                        true,
                        List.of(),
                        Map.of(),
                        Map.of(),
                        checkpoints,
                        runs,
                        Map.of()))
                .get(0);
    }

    private Simulated add(ArmInfo arm, int tunings, List<Double> budgets, Costs costs) {
        arms.add(arm);
        for (int tuning = 1; tuning <= tunings; tuning++) {
            for (double budget : budgets) {
                checkpoints.add(new Checkpoint(
                        arm.id(), tuning, budget, (long) budget, budget * SECONDS_A_RUN, checkpoints.size() + 1));
                for (int run = 0; run < set.members().size() * design.runs(); run++) {
                    TestRun.Key key = new TestRun.Key(
                            checkpoints.size(), set.name(), run / design.runs() + 1, run % design.runs() + 1);
                    runs.put(key, new TestRun(key, run, costs.of(tuning, budget, key.instance())));
                }
            }
        }
        return this;
    }
}
