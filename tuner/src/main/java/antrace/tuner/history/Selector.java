package antrace.tuner.history;

import antrace.core.collect.Lists;
import antrace.tuner.run.Goal;
import antrace.tuner.selection.Rule;
import antrace.tuner.selection.Traits;
import antrace.tuner.spec.PortfolioSettings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A finished tuning's answer for any instance.
 *
 * @param members those of its portfolio; none unless there are several
 * @param rule gives a member's position. Members that run side by side have none
 * @param families those of the training instances
 */
public record Selector<T>(T winner, List<T> members, Optional<Rule> rule, List<String> families) {
    public static Selector<Integer> of(History history) {
        boolean runsSideBySide = history.search()
                .portfolio()
                .filter(PortfolioSettings::runsSideBySide)
                .isPresent();
        Optional<Portfolio> portfolio = history.severalMembers();
        return new Selector<>(
                history.best(),
                portfolio.map(Portfolio::ids).orElse(List.of()),
                portfolio.filter(own -> !runsSideBySide).map(Portfolio::rule),
                history.info().families());
    }

    public <U> Selector<U> map(Function<T, U> change) {
        return new Selector<>(change.apply(winner), Lists.map(members, change), rule, families);
    }

    public boolean runsSideBySide() {
        return !members.isEmpty() && rule.isEmpty();
    }

    /** Whether the rule asks for the instance's family, and has not learnt from that one. */
    public boolean cannotPlace(Traits instance) {
        return rule.filter(own -> own.features().isEmpty() && !families.contains(instance.family()))
                .isPresent();
    }

    /** All configurations to run on this instance. */
    public List<T> team(Traits instance) {
        return (members.isEmpty() || cannotPlace(instance))
                ? List.of(winner)
                : rule.map(own -> List.of(members.get(own.choose(instance)))).orElse(members);
    }

    /** Of members that run side by side, the first. */
    public T choose(Traits instance) {
        return team(instance).get(0);
    }

    /** What the choice adds to the cost. */
    public double charge(Traits instance, Goal goal) {
        return rule.filter(own -> goal == Goal.RUN_TIME)
                .map(own -> own.seconds(instance))
                .orElse(0.0);
    }
}
