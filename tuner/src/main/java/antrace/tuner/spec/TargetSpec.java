package antrace.tuner.spec;

import java.util.Optional;
import java.util.OptionalDouble;

/** A scenario's {@code target}: what is run, and how its runs are judged. A run whose answer is not {@code valid} has failed. */
public record TargetSpec(
        Runner runner,
        Scoring scoring,
        OptionalDouble cutoff,
        Criteria criteria,
        Optional<String> valid,
        FidelityRange fidelity,
        boolean deterministic) {
    public Optional<Runner.Algorithm> algorithm() {
        return runner instanceof Runner.Algorithm own ? Optional.of(own) : Optional.empty();
    }

    public Optional<Runner.Command> command() {
        return runner instanceof Runner.Command own ? Optional.of(own) : Optional.empty();
    }

    public Optional<Scoring.RunTime> runTime() {
        return scoring instanceof Scoring.RunTime own ? Optional.of(own) : Optional.empty();
    }

    /** Present if the cost is the anytime cost. */
    public Optional<AnytimeAxis> anytime() {
        return scoring instanceof Scoring.Anytime own ? Optional.of(own.anytime()) : Optional.empty();
    }

    public Timing timing() {
        if (runner instanceof Runner.Command command) {
            return command.clock() == Clock.CPU ? Timing.CPU : command.reportsTime() ? Timing.REPORTED : Timing.WALL;
        }
        return algorithm().isPresent() ? Timing.CPU : runTime().isPresent() ? Timing.REPORTED : Timing.WALL;
    }

    /** This target without what only a search's capping needs. */
    TargetSpec uncapped() {
        Scoring plain = scoring instanceof Scoring.Final own
                ? new Scoring.Final(own.goal(), own.costPattern(), own.fromProgress(), OptionalDouble.empty())
                : scoring;
        return new TargetSpec(runner, plain, cutoff, criteria, valid, fidelity, deterministic);
    }

    /** This target without what a study's test sets decide, which is its limit and its kind of cost, and without what only a tuning uses. */
    public TargetSpec onAnyTestSet() {
        return new TargetSpec(
                algorithm().isPresent() ? new Runner.Algorithm(runner.name(), RunLimit.NONE) : runner,
                anytime().isPresent()
                        ? new Scoring.Final(
                                scoring.goal(), Optional.empty(), command().isPresent(), OptionalDouble.empty())
                        : uncapped().scoring,
                cutoff,
                (criteria.constraints().isEmpty() && valid.isEmpty()) ? Criteria.ofCost(scoring.goal()) : criteria,
                valid,
                FidelityRange.NONE,
                false);
    }
}
