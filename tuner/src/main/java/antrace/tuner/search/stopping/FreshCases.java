package antrace.tuner.search.stopping;

import antrace.core.random.Rng;
import antrace.tuner.history.Case;
import antrace.tuner.search.CaseSeries;
import antrace.tuner.search.SearchProblem;
import java.util.List;
import java.util.stream.Stream;

/** Cases for the checks of the stopping rules. Their seeds are new, so the luck that made a configuration the incumbent does not carry over. */
final class FreshCases {
    private final SearchProblem problem;
    private final CaseSeries series;
    private final Rng rng;
    private int taken;

    FreshCases(SearchProblem problem) {
        this.problem = problem;
        this.series = new CaseSeries(problem);
        this.rng = problem.rng(SearchProblem.RandomStream.STOPPING);
    }

    /** How many cases {@link #next} gives: whole blocks, and of a deterministic target no case twice. */
    int count(int wanted) {
        return (int) problem.runsFor((wanted + problem.blockSize() - 1) / problem.blockSize());
    }

    /** The next cases, in which the training instances take turns. A deterministic target keeps its one case of each instance. */
    List<Case> next(int wanted) {
        int size = problem.blockSize();
        return Stream.generate(() -> series.block(taken++ % (problem.instances() / size)))
                .limit(count(wanted) / size)
                .flatMap(List::stream)
                .map(on -> problem.deterministic() ? on : CaseSeries.seeded(on.instance(), rng))
                .toList();
    }
}
