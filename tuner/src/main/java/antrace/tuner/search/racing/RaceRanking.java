package antrace.tuner.search.racing;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.Trial;
import antrace.tuner.statistics.RaceTest;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Ranks configurations by their costs, in the way that a race's statistical test scores them. */
public record RaceRanking(RunHistory history, RaceTest test) {
    /**
     * Ranks the configurations, best first, by these cases alone. Every configuration must have run on all the cases.
     */
    public List<Configuration> onCases(List<Configuration> configurations, List<Case> cases) {
        if (cases.isEmpty()) {
            return configurations;
        }
        double[] scores = test.scores(history.costMatrix(configurations, cases));
        return IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> scores[column]))
                .map(configurations::get)
                .toList();
    }

    /**
     * Ranks the configurations, best first. Those that have run on more of the cases {@code ahead} come before the
     * others, so that a new configuration cannot displace an elite by a few lucky first runs.
     */
    List<Configuration> byEvidence(List<Configuration> configurations, List<Case> shared, List<Case> ahead) {
        Map<List<Case>, List<Configuration>> groups = Lists.groups(configurations, c -> known(c, ahead));
        return groups.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> -group.getKey().size()))
                .flatMap(group -> onCases(group.getValue(), Lists.concat(shared, group.getKey())).stream())
                .toList();
    }

    /** The cases, out of the given ones, on which the configuration has run. */
    List<Case> known(Configuration configuration, List<Case> cases) {
        return Lists.filter(cases, on -> history.has(new Trial(configuration, on)));
    }
}
