package antrace.solver.colony;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Notes the results that a run would have had under shorter limits, which saves making those runs. A result is noted only
 * where it is certain: the run has not read its limit so far, and a limit of work ends together with an iteration.
 */
public final class ShorterLimits {
    /** The best cost, the CPU time and the measures at the point where a shorter limit would have ended the run. */
    public record Result(double cost, double seconds, Map<String, Double> measures) {}

    private final List<Limit> pending;
    private final Map<Limit, Result> results = new HashMap<>();
    private Supplier<Map<String, Double>> measures = Map::of;

    /** A limit with several bounds is never noted. */
    public ShorterLimits(List<Limit> limits) {
        this.pending = new ArrayList<>(
                limits.stream().filter(limit -> limit.bounds().size() == 1).toList());
    }

    public Optional<Result> under(Limit limit) {
        return Optional.ofNullable(results.get(limit));
    }

    void measureWith(Supplier<Map<String, Double>> runMeasures) {
        measures = runMeasures;
    }

    /** A limit of tours ends a run before the iteration's trail update. */
    void afterTours(Termination run) {
        note(run, limit -> limit.tours() == run.tours());
    }

    void afterIteration(Termination run) {
        note(run, limit -> limit.iterations() == run.iterations());
        // The cost could wait for the next improvement, but the measures go on changing.
        beforeImprovement(run);
    }

    /** Called before a better solution replaces the best one, and at the end of the run. */
    void beforeImprovement(Termination run) {
        note(run, limit -> limit.isTimed() && run.tours() > 0 && run.countedSeconds() > limit.seconds());
    }

    private void note(Termination run, Predicate<Limit> reached) {
        for (int i = pending.size() - 1; i >= 0; i--) {
            Limit limit = pending.get(i);
            if (reached.test(limit)) {
                pending.remove(i);
                if (!run.dependsOnLimit()) {
                    double late = limit.isTimed() ? run.countedSeconds() - limit.seconds() : 0;
                    results.put(limit, new Result(run.bestCost(), run.seconds() - late, measures.get()));
                }
            }
        }
    }
}
