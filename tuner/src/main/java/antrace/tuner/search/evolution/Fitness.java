package antrace.tuner.search.evolution;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.search.SearchContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * The fitness of the members of a population. Each generation scores its members by rank, from -0.5 to 0.5, so
 * instances of any scale weigh the same. A member's fitness is the mean of its scores and one extra score of 0, which
 * pulls the result of a single lucky run towards the middle. Older scores weigh less, since they were earned against
 * weaker rivals.
 */
final class Fitness {
    static final Fitness NONE = new Fitness(Map.of());

    private static final double FADING = 0.7;
    private static final double PRIOR = 1;
    private static final double RULED_OUT = -0.5;

    private record Scores(double sum, double weight) {}

    private final Map<Configuration, Scores> scores;

    private Fitness(Map<Configuration, Scores> scores) {
        this.scores = scores;
    }

    /** The fitness after these members have run on these cases. All other configurations are forgotten. */
    Fitness after(SearchContext context, List<Configuration> members, List<Case> cases) {
        if (cases.isEmpty()) {
            return this;
        }
        double[] ranks = new NaturalRanking()
                .rank(context.problem()
                        .settings()
                        .test()
                        .scores(context.history().costMatrix(members, cases)));
        Map<Configuration, Scores> next = new HashMap<>();
        for (int i = 0; i < ranks.length; i++) {
            Scores past = scores.getOrDefault(members.get(i), new Scores(0, 0));
            next.put(
                    members.get(i),
                    new Scores(FADING * past.sum + 0.5 - (ranks[i] - 0.5) / ranks.length, FADING * past.weight + 1));
        }
        return new Fitness(next);
    }

    boolean knows(Configuration member) {
        return scores.containsKey(member);
    }

    /** The member's fitness; higher is better. */
    double of(Configuration member) {
        Scores own = scores.get(member);
        return own == null ? RULED_OUT : own.sum / (own.weight + PRIOR);
    }

    /** The members by fitness, best first. */
    List<Configuration> ranking(List<Configuration> members) {
        return members.stream()
                .sorted(Comparator.comparingDouble(member -> -of(member)))
                .toList();
    }
}
