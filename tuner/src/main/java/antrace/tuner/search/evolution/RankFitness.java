package antrace.tuner.search.evolution;

import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.SearchContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Fitness by cost. Each generation scores its members by rank, from -0.5 to 0.5, so
 * instances of any scale weigh the same. A member's fitness is the mean of its scores and one extra score of 0, which
 * pulls the result of a single lucky run towards the middle. Older scores weigh less, since they were earned against
 * weaker rivals.
 */
final class RankFitness implements Fitness {
    static final RankFitness NONE = new RankFitness(Map.of());

    private static final double FADING = 0.7;
    private static final double PRIOR = 1;
    private static final double RULED_OUT = -0.5;

    private record Scores(double sum, double weight) {}

    private final Map<Configuration, Scores> scores;

    private RankFitness(Map<Configuration, Scores> scores) {
        this.scores = scores;
    }

    @Override
    public RankFitness after(SearchContext context, List<Configuration> members, List<Case> cases) {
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
        return new RankFitness(next);
    }

    @Override
    public boolean knows(Configuration member) {
        return scores.containsKey(member);
    }

    @Override
    public double of(Configuration member) {
        Scores own = scores.get(member);
        return own == null ? RULED_OUT : own.sum / (own.weight + PRIOR);
    }
}
