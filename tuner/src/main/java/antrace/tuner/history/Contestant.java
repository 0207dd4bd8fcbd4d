package antrace.tuner.history;

import antrace.core.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One side of a comparison: a configuration, or the group of the winners of several tunings.
 *
 * @param portfolios if the side is the tunings' portfolios, one in the place of each winner; otherwise none
 */
public record Contestant<T>(String label, List<T> members, List<Selector<T>> portfolios) {
    public Contestant(String label, List<T> members) {
        this(label, members, List.of());
    }

    /** The winners of these tunings, and then their portfolios if any has several members. */
    public static <T> List<Contestant<T>> of(String ofWinners, String ofPortfolios, List<Selector<T>> tunings) {
        List<T> winners = Lists.map(tunings, Selector::winner);
        String label = ofPortfolios + (tunings.stream().anyMatch(Selector::runsSideBySide) ? ", side by side" : "");
        return tunings.stream().allMatch(own -> own.members().isEmpty())
                ? List.of(new Contestant<>(ofWinners, winners))
                : List.of(new Contestant<>(ofWinners, winners), new Contestant<>(label, winners, tunings));
    }

    public <U> Contestant<U> map(Function<T, U> change) {
        return new Contestant<>(label, Lists.map(members, change), Lists.map(portfolios, own -> own.map(change)));
    }

    /** All that must run. */
    public List<T> configurations() {
        return Lists.concat(members, Lists.flatMap(portfolios, Selector::members));
    }

    /** The members, each under a label of its own. */
    public Map<String, T> labelled() {
        Map<String, T> labelled = new LinkedHashMap<>();
        List<T> shown = portfolios.isEmpty() ? members : Lists.flatMap(portfolios, Selector::members);
        shown.forEach(member -> labelled.put(shown.size() > 1 ? label + " #" + (labelled.size() + 1) : label, member));
        return labelled;
    }
}
