package antrace.tuner.analysis;

import antrace.core.collect.Lists;
import antrace.tuner.history.Front;
import antrace.tuner.history.History;
import antrace.tuner.history.ScenarioInfo;
import antrace.tuner.run.Case;
import antrace.tuner.run.Phase;
import antrace.tuner.run.Run;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Pareto;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The front of a finished tuning with several objectives or with constraints, as training and the test measured it.
 *
 * @param members the winner first
 * @param meetsConstraints whether the training runs showed that the members meet the constraints
 */
public record FrontResult(Criteria criteria, List<Member> members, Member byDefault, boolean meetsConstraints) {
    /**
     * A configuration with its results.
     *
     * @param training the means on the cases by which the front was chosen. The default may have run on only some of them
     * @param runs those of the test if there was one, and otherwise those of {@code training}
     */
    public record Member(int id, OutputMeans training, Optional<OutputMeans> test, List<Run> runs) {
        /** The means of the test if there was one, since those of training are optimistic. */
        public OutputMeans means() {
            return test.orElse(training);
        }
    }

    public static Optional<FrontResult> of(History history) {
        return history.front()
                .map(front -> new FrontResult(
                        history.info().criteria(),
                        Lists.map(front.ids(), id -> member(history, front, id)),
                        member(history, front, History.DEFAULT),
                        front.meetsConstraints()));
    }

    public Member winner() {
        return members.get(0);
    }

    public boolean isTested() {
        return winner().test.isPresent();
    }

    /** The members from the best to the worst in the first objective. */
    public List<Member> inOrder() {
        return members.stream()
                .sorted(Comparator.comparingDouble(member -> losses(member)[0]))
                .toList();
    }

    /** Whether another member has better means. Noise can do that to neighbours on the front. */
    public boolean isDominated(Member member) {
        return members.stream().anyMatch(other -> Pareto.dominates(losses(other), losses(member)));
    }

    /** How many members dominate the default by their means. */
    public long dominatingDefault() {
        return Lists.count(members, member -> Pareto.dominates(losses(member), losses(byDefault)));
    }

    /** By the ids of the members and the default, the half width of a mean's interval. A limit is on the mean itself, so a limited measure keeps its ordinary interval. */
    public Map<Integer, Double> margins(Output output) {
        List<Member> all = Lists.concat(members, List.of(byDefault));
        Map<Integer, Double> margins = new HashMap<>();
        all.forEach(member -> member.means()
                .of(output)
                .interval(TestResult.CONFIDENCE)
                .ifPresent(interval -> margins.put(member.id, (interval.high() - interval.low()) / 2)));
        boolean isLimited = criteria.constraints().stream()
                .anyMatch(constraint -> constraint.output().name().equals(output.name()));
        if (!isLimited
                || (criteria.hasSeveralObjectives() && criteria.objectives().contains(output))) {
            // Without a test, the default has too few runs to compare on.
            margins.putAll(
                    PairedMargins.of(Lists.distinct(Lists.flatMap(isTested() ? all : members, Member::runs)), output));
        }
        return margins;
    }

    private double[] losses(Member member) {
        return member.means().losses(criteria.objectives());
    }

    private static Member member(History history, Front front, int id) {
        Set<Case> chosenOn = Set.copyOf(front.cases());
        List<Run> training = Lists.filter(
                history.fullTrainingRuns(), run -> run.configuration() == id && chosenOn.contains(run.on()));
        Set<Integer> heldOut = TestResult.of(history).stream()
                .flatMap(result -> result.all().stream())
                .map(row -> row.instance().id())
                .collect(Collectors.toSet());
        List<Run> test = Lists.filter(
                history.runs(Phase.TEST),
                run -> run.configuration() == id && heldOut.contains(run.on().instance()));
        ScenarioInfo info = history.info();
        return new Member(
                id,
                OutputMeans.of(info.target(), info.instances(Phase.TRAIN).size(), training),
                Optional.of(test)
                        .filter(runs -> !runs.isEmpty())
                        .map(runs ->
                                OutputMeans.of(info.target(), info.heldOut().size(), runs)),
                test.isEmpty() ? training : test);
    }
}
