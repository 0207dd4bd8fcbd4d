package antrace.tuner.search.stopping;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.RunHistory;
import antrace.tuner.search.SearchContext;
import antrace.tuner.search.SearchProblem;
import java.util.List;
import java.util.stream.Stream;

/** Cases for the checks of the stopping rules. Their seeds are new, so the luck that made a configuration the incumbent does not carry over. */
final class FreshCases {
    private final SearchProblem problem;
    private final RunHistory history;
    private final CaseSeries series;
    private final Rng rng;
    private int taken;

    FreshCases(SearchContext context) {
        this.problem = context.problem();
        this.history = context.history();
        this.series = new CaseSeries(problem);
        this.rng = problem.rng(SearchProblem.RandomStream.STOPPING);
    }

    /** How many cases {@link #next} gives: whole blocks, and of a deterministic target no case twice. */
    int count(int wanted) {
        return (int) problem.runsFor((wanted + problem.blockSize() - 1) / problem.blockSize());
    }

    /** The next cases, in which the training instances take turns. A deterministic target keeps its one case of each instance, unless one of these configurations was capped on it. */
    List<Case> next(int wanted, List<Configuration> configurations) {
        int size = problem.blockSize();
        return Stream.generate(() -> series.block(taken++ % (problem.instances() / size)))
                .limit(count(wanted) / size)
                .flatMap(List::stream)
                .map(on -> problem.deterministic()
                        ? history.uncapped(configurations, on)
                        : CaseSeries.seeded(on.instance(), rng))
                .toList();
    }
}
