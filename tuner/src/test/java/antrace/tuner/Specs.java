package antrace.tuner;

import antrace.tuner.run.Goal;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.FidelityRange;
import antrace.tuner.spec.PortfolioSettings;
import antrace.tuner.spec.RaceSettings;
import antrace.tuner.spec.Runner;
import antrace.tuner.spec.Scoring;
import antrace.tuner.spec.SearchSpec;
import antrace.tuner.spec.Spec;
import antrace.tuner.spec.Strategy;
import antrace.tuner.spec.TargetSpec;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Specs for tests that make their scenarios in code. */
public final class Specs {
    private Specs() {}

    public static TargetSpec target(Goal goal, Criteria criteria, FidelityRange fidelity, boolean deterministic) {
        return new TargetSpec(
                new Runner.JavaClass("Simulated", ""),
                Scoring.Final.of(goal),
                OptionalDouble.empty(),
                criteria,
                Optional.empty(),
                fidelity,
                deterministic);
    }

    public static SearchSpec search(Strategy strategy, RaceSettings race) {
        return search(strategy, race, PortfolioSettings.NONE);
    }

    public static SearchSpec search(Strategy strategy, RaceSettings race, PortfolioSettings portfolio) {
        return new SearchSpec(
                strategy,
                race,
                Optional.empty(),
                Optional.empty(),
                Optional.of(portfolio).filter(own -> own.size() > 1),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    public static Spec of(TargetSpec target, Optional<SearchSpec> search) {
        return new Spec(
                target,
                new Spec.Space(Map.of(), Optional.empty()),
                Spec.Instances.USUAL,
                1,
                new Spec.Test(2, Optional.empty()),
                search);
    }
}
