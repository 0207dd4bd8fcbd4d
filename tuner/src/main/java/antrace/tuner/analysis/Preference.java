package antrace.tuner.analysis;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.spec.Constraint;
import antrace.tuner.spec.Criteria;
import antrace.tuner.spec.Output;
import antrace.tuner.statistics.Pareto;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The member of a front that a user has picked by limits on its means, in place of the compromise. */
public record Preference(List<Constraint> limits, FrontResult.Member member) {
    /**
     * Picks a member that meets the limits, has no failed run, and was not found to break a constraint. Of several, it
     * takes the best in the objectives that no limit names, or their compromise.
     */
    public static Preference of(History history, List<String> texts) {
        Criteria criteria = history.info().criteria();
        if (!criteria.hasSeveralObjectives()) {
            throw new InputException(
                    "this tuning has one objective, and so no front to choose from. Give the scenario target.objectives, or put the limit into target.constraints.");
        }
        FrontResult front = FrontResult.of(history)
                .orElseThrow(() -> new InputException(
                        "this tuning has not finished, and so has no front yet. Run its command again to resume it."));
        List<Constraint> limits = Lists.map(texts, text -> Constraint.parse(text, criteria.outputs()));
        List<FrontResult.Member> sound = Lists.filter(
                front.members(),
                member -> member.means().failedRuns() == 0
                        && member.means().broken(criteria).isEmpty());
        List<FrontResult.Member> within = Lists.filter(
                sound,
                member -> limits.stream()
                        .allMatch(limit ->
                                limit.isMetBy(member.means().of(limit.output()).value())));
        if (within.isEmpty()) {
            throw new InputException("no member of the front has " + text(limits) + ". " + ranges(limits, sound)
                    + (sound.size() < front.members().size()
                            ? " That leaves out " + Words.count(front.members().size() - sound.size(), "member")
                                    + " with a failed run or a broken constraint."
                            : ""));
        }
        List<Output> free = Lists.filter(
                criteria.objectives(),
                objective ->
                        limits.stream().noneMatch(limit -> limit.output().name().equals(objective.name())));
        List<double[]> losses =
                Lists.map(within, member -> member.means().losses(free.isEmpty() ? criteria.objectives() : free));
        return new Preference(limits, within.get(Pareto.compromise(Pareto.normalised(losses))));
    }

    /** The limits, as in "seconds <= 2 and size <= 900". */
    public String text() {
        return text(limits);
    }

    private static String text(List<Constraint> limits) {
        return Lists.join(" and ", limits, Constraint::toString);
    }

    private static String ranges(List<Constraint> limits, List<FrontResult.Member> members) {
        if (members.isEmpty()) {
            return "It has no member to choose.";
        }
        return Lists.join(" ", Lists.distinct(Lists.map(limits, Constraint::output)), output -> {
            double[] means =
                    Lists.doubles(members, member -> member.means().of(output).value());
            return "Its members' " + output.name() + " ranges from " + Numbers.format(StatUtils.min(means), 6) + " to "
                    + Numbers.format(StatUtils.max(means), 6) + ".";
        });
    }
}
