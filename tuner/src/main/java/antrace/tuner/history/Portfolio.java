package antrace.tuner.history;

import antrace.core.collect.Lists;
import antrace.tuner.selection.Rule;
import java.util.List;

/**
 * What a search for a portfolio has chosen.
 *
 * @param members none if no gain over the single winner was clear
 * @param rule gives a member's position. Members that run side by side need none
 *
 * @param groups the groups of unlike instances for which specialists were tuned, if any were found
 * @param afterRuns the training runs that went to the single winner first
 * @param changePercent the change from the single winner's cost, by cross-validation on training instances
 */
public record Portfolio(List<Front.Member> members, Rule rule, Rule groups, long afterRuns, double changePercent) {
    public List<Integer> ids() {
        return Lists.map(members, Front.Member::configuration);
    }
}
