package antrace.tuner.analysis.study;

import antrace.tuner.Specs;
import antrace.tuner.history.study.ArmId;
import antrace.tuner.history.study.ArmInfo;
import antrace.tuner.history.study.Checkpoint;
import antrace.tuner.history.study.InstanceSet;
import antrace.tuner.history.study.PlannedEffect;
import antrace.tuner.history.study.Repetitions;
import antrace.tuner.history.study.StudyHistory;
import antrace.tuner.history.study.StudyInfo;
import antrace.tuner.run.Case;
import antrace.tuner.run.Goal;
import antrace.tuner.run.Outcome;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Budget;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.RunLimit;
import antrace.tuner.spec.SearchSpec;
import antrace.tuner.spec.Strategy;
import antrace.tuner.spec.ValueTypes;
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
    private final StudyInfo.Design design;
    private final List<ArmInfo> arms = new ArrayList<>();
    private final List<PlannedEffect> effects = new ArrayList<>();
    private final List<Checkpoint> checkpoints = new ArrayList<>();
    private final Goal goal;
    private final Map<StudyHistory.Cell, List<Run>> runs = new HashMap<>();

    /** Each instance's best known cost is 100, so a cost of 103 is a gap of 3. */
    Simulated(int instances, int tunings, boolean crossover) {
        this(instances, tunings, crossover, Goal.MINIMIZE, Correction.HOLM);
    }

    Simulated(int instances, int tunings, boolean crossover, Goal goal, Correction correction) {
        this.goal = goal;
        set = new InstanceSet(
                "test",
                RunLimit.NONE,
                "",
                crossover,
                IntStream.range(0, instances)
                        .mapToObj(i ->
                                new InstanceSet.Member("i" + i, Set.of(), OptionalDouble.of(100), Optional.empty()))
                        .toList());
        design = new StudyInfo.Design(
                1,
                Optional.of(Budget.runs(400)),
                new Repetitions(tunings, 2, 2),
                Map.of(),
                0.95,
                correction,
                "",
                false);
    }

    static Outcome gap(double percent) {
        return Outcome.of(100 + percent, SECONDS_A_RUN);
    }

    Simulated fixed(String name, boolean online, IntFunction<Outcome> costs) {
        return add(
                arm(name, online, Optional.empty()),
                1,
                List.of(0.0),
                (tuning, budget, instance) -> costs.apply(instance));
    }

    Simulated tuned(String name, Costs costs) {
        return add(
                arm(name, false, Optional.of(Specs.search(Strategy.CLASSIC, RaceSettings.DEFAULTS))),
                design.repetitions().tunings(),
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

    ArmComparison comparison() {
        return ArmComparison.of(new StudyHistory(
                        new StudyInfo("", "", design, arms, List.of(set), effects, List.of()),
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
                        arm.id(),
                        tuning,
                        budget,
                        (long) budget,
                        budget * SECONDS_A_RUN,
                        checkpoints.size() + 1,
                        Checkpoint.Choices.NONE));
                for (int run = 0;
                        run < set.members().size() * design.repetitions().runs();
                        run++) {
                    int instance = run / design.repetitions().runs() + 1;
                    runs.computeIfAbsent(
                                    new StudyHistory.Cell(checkpoints.size(), set.name(), instance),
                                    cell -> new ArrayList<>())
                            .add(new Run(
                                    Phase.TEST,
                                    checkpoints.size(),
                                    new Case(instance, run),
                                    run % design.repetitions().runs() + 1,
                                    costs.of(tuning, budget, instance)));
                }
            }
        }
        return this;
    }

    private ArmInfo arm(String name, boolean online, Optional<SearchSpec> search) {
        return new ArmInfo(
                new ArmId("", name),
                online,
                Specs.of(Specs.target(goal, Criteria.ofCost(goal), FidelityRange.NONE, false), search),
                ValueTypes.NONE,
                List.of());
    }
}
