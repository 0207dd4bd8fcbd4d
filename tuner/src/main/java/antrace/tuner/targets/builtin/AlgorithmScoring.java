package antrace.tuner.targets.builtin;

import antrace.core.collect.Lists;
import antrace.core.space.Configuration;
import antrace.solver.catalog.Algorithm;
import antrace.solver.colony.IterationLoop;
import antrace.solver.colony.Limit;
import antrace.solver.colony.ShorterLimits;
import antrace.solver.colony.Solution;
import antrace.solver.problem.Instance;
import antrace.solver.problem.ProblemKind;
import antrace.tuner.instances.ListedInstance;
import antrace.tuner.run.Cap;
import antrace.tuner.run.Curve;
import antrace.tuner.run.Notes;
import antrace.tuner.run.Outcome;
import antrace.tuner.spec.AnytimeAxis;
import antrace.tuner.targets.ProgressRecorder;
import antrace.tuner.targets.ProgressScoring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Makes a run of a built-in algorithm, and gives it its cost and its curve. The anytime cost and its curves are in percent
 * of the instance's {@linkplain Instance#referenceLength reference length}, so that instances can be compared.
 *
 * @param followsEffort whether a run's curve is recorded over the effort that the limit counts, as the anytime cost and
 *     capping need
 * @param shorter the limits under which a run also gives its result, where it can
 */
public record AlgorithmScoring(ProgressScoring progress, boolean followsEffort, List<Limit> shorter) {
    public AlgorithmScoring(ProgressScoring progress, boolean followsEffort) {
        this(progress, followsEffort, List.of());
    }

    // Any run could have the nearest-neighbour tour at once. A placement's reference is a lower bound, and a random
    // placement costs a few times as much.
    private static final double WORST_TOUR = 100;
    private static final double WORST_PLACEMENT = 1000;

    /** The instance with its best known cost on the scale of the runs' costs. */
    public ListedInstance<ProblemInstance> scaled(ListedInstance<ProblemInstance> listed) {
        return new ListedInstance<>(
                listed.location(),
                listed.fingerprint(),
                listed.identity(),
                listed.bestKnown().stream()
                        .map(best -> best * factor(listed.value().instance()))
                        .findAny(),
                listed.value());
    }

    Outcome run(
            Algorithm algorithm,
            Instance instance,
            Configuration configuration,
            Limit limit,
            long seed,
            Optional<Cap> cap) {
        double factor = factor(instance);
        ProgressRecorder recorder = withWorstCost(instance).recorder(cap);
        List<Curve.Point> timed = new ArrayList<>();
        IterationLoop loop = algorithm.loop(instance, configuration, limit, seed);
        if (followsEffort) {
            loop.onEffort((effort, cost) -> recorder.report(effort, cost * factor));
        }
        if (progress.curveInSeconds()) {
            loop.onImprovement((seconds, cost) -> timed.add(new Curve.Point(seconds, cost * factor)));
        }
        ShorterLimits noted = new ShorterLimits(shorter);
        if (!shorter.isEmpty()) {
            loop.recordResultsUnder(noted);
        }
        Solution solution = loop.run();
        if (recorder.isCapped()) {
            return recorder.capped(solution.cpuSeconds());
        }
        // A dynamic problem has no curve. Its cost is already a mean of the best cost so far.
        Outcome outcome = (recorder.hasSolution()
                        ? recorder.finished(solution.cost(), solution.cpuSeconds())
                        : Outcome.of(solution.cost() * factor, solution.cpuSeconds()))
                .withStatistics(solution.measures());
        if (!progress.curveInSeconds()) {
            return outcome;
        }
        Map<Integer, Outcome> prefixes = new HashMap<>();
        IntStream.range(0, shorter.size())
                .forEach(i -> noted.under(shorter.get(i)).ifPresent(result -> prefixes.put(i, prefix(result, timed))));
        return outcome.with(new Curve(timed).thinned()).withPrefixes(prefixes);
    }

    private static Outcome prefix(ShorterLimits.Result result, List<Curve.Point> improvements) {
        Curve curve = new Curve(Lists.filter(improvements, point -> point.cost() >= result.cost()));
        return Outcome.of(result.cost(), result.seconds())
                .with(curve.thinned())
                .withStatistics(result.measures())
                .withStatistics(Map.of(Notes.FROM_LONGER_RUN, 1.0));
    }

    private double factor(Instance instance) {
        return progress.isAnytime() ? 100 / instance.cost(Math.max(1, instance.referenceLength())) : 1;
    }

    private ProgressScoring withWorstCost(Instance instance) {
        AnytimeAxis axis = progress.axis();
        double worst = axis.worst().orElse(instance.kind() == ProblemKind.PLACEMENT ? WORST_PLACEMENT : WORST_TOUR);
        return new ProgressScoring(
                progress.goal(),
                progress.cost(),
                new AnytimeAxis(axis.from(), axis.to(), OptionalDouble.of(worst)),
                progress.curveInSeconds());
    }
}
