package antrace.tuner.spec;

import antrace.core.collect.Lists;
import antrace.tuner.run.Goal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a tuning judges configurations by.
 *
 * @param objectives two to four, or the run's {@linkplain Output#cost cost} alone
 * @param measures further outputs, which are recorded and which constraints can limit
 */
public record Criteria(List<Output> objectives, List<Output> measures, List<Constraint> constraints) {
    public static final int MOST_OBJECTIVES = 4;

    public static Criteria ofCost(Goal goal) {
        return new Criteria(List.of(Output.cost(goal)), List.of(), List.of());
    }

    public Criteria with(List<Constraint> others) {
        return new Criteria(objectives, measures, others);
    }

    public boolean hasSeveralObjectives() {
        return objectives.size() > 1;
    }

    /** Whether the lowest cost alone does not decide: there are several objectives, or constraints. */
    public boolean isTradeOff() {
        return hasSeveralObjectives() || !constraints.isEmpty();
    }

    /** The objectives, and then the measures. */
    public List<Output> outputs() {
        return Lists.concat(objectives, measures);
    }

    /** The outputs that decide the winner: the objectives, and then the output of each constraint. */
    public List<Output> deciding() {
        return Lists.concat(objectives, Lists.map(constraints, Constraint::output));
    }

    /** The names of the outputs that Java code or a long-lived program must report. */
    public List<String> reported() {
        return outputs().stream()
                .filter(output -> output.source() == Output.Source.REPORTED)
                .map(Output::name)
                .toList();
    }

    /** Whether the run's time is one of the outputs. */
    public boolean usesTime() {
        return outputs().stream().anyMatch(output -> output.source() == Output.Source.TIME);
    }

    /** The output that is stored as the cost of a command's run: the cost that it gives, or else the first objective that it gives. */
    public Optional<Output> storedAsCost() {
        return Stream.concat(
                        outputs().stream().filter(output -> output.source() == Output.Source.COST),
                        objectives.stream().filter(Output::isFromProgram))
                .findFirst();
    }
}
