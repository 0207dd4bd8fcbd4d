package antrace.tuner.history;

import antrace.tuner.run.Case;
import java.util.List;

/**
 * What a tuning with several objectives or with constraints has chosen. With one objective, the winner is the only member.
 *
 * @param members configurations of which none dominates another, the winner first
 * @param cases the training cases by which the members were chosen. Each member has run on all of them
 * @param meetsConstraints false if no configuration was shown to meet the constraints. The only member is then the one
 *     that came nearest
 */
public record Front(List<Member> members, List<Case> cases, boolean meetsConstraints) {
    /** {@code command} is the command line that runs the configuration, if the target is a command. */
    public record Member(int configuration, String command) {}

    public List<Integer> ids() {
        return members.stream().map(Member::configuration).toList();
    }
}
