package antrace.tuner.search.guided;

import antrace.core.collect.Lists;
import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.search.SearchProblem;
import antrace.tuner.search.racing.EstimatedFront;
import antrace.tuner.statistics.Pareto;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Configurations that one fit of the models of all objectives and constrained outputs suggests. Each proposal has the
 * lowest {@link FrontGap} on surfaces drawn from the posteriors (Thompson sampling). Earlier proposals count as rivals,
 * so that a batch spreads along the front.
 */
final class TradeOffProposals implements Proposals {
    private static final int MOST_RIVALS = 30;
    private static final int STARTS = 15;
    private static final int STARTS_COMPARED = 4;
    // A large batch perturbs the optima of this many draws again, which bounds the time for each fit.
    private static final int MOST_DRAWS = 30;
    // The gap has ridges along which no single coordinate leads, so a (1+1) evolution strategy follows each descent.
    private static final int MUTATIONS = 60;
    private static final int MUTATIONS_OF_FINALIST = 300;

    // This share of the descents starts with one parameter far from its value, so that the search leaves its basins.
    private static final double FAR_STARTS = 0.3;
    // The models overrate their own optima. So a configuration that has run is a finalist unless an optimum beats it by
    // this share of the front's extent.
    private static final double OVERRATING = 0.01;

    private final Encoding encoding;
    /** The fits of the objectives, and then those of the constrained outputs. */
    private final List<Fit> fits;

    private final int objectives;
    private final EstimatedFront front;
    private final Perturbation perturbation;
    private final CoordinateDescent descent;
    private final Rng rng;
    private final List<Configuration> starts;
    private final List<double[]> optima = new ArrayList<>();

    TradeOffProposals(Encoding encoding, List<Fit> fits, SearchProblem problem, EstimatedFront front, Rng rng) {
        this.encoding = encoding;
        this.fits = fits;
        this.objectives = problem.criteria().objectives().size();
        this.front = front;
        this.perturbation = new Perturbation(encoding, rng);
        this.descent = new CoordinateDescent(encoding, rng);
        this.rng = rng;
        this.starts = Stream.concat(front.ranking().stream(), problem.initial().stream())
                .limit(Math.max(STARTS, Math.min(MOST_RIVALS, front.front().size())))
                .toList();
    }

    @Override
    public Stream<Configuration> ranking() {
        return front.ranking().stream();
    }

    @Override
    public Stream<Configuration> challengers() {
        return ranking();
    }

    @Override
    public double distance(Configuration one, Configuration other) {
        return fits.stream().mapToDouble(fit -> fit.distance(one, other)).max().orElseThrow();
    }

    @Override
    public FrontGap expectedLoss() {
        return gapOn(Lists.map(fits, Fit::mean));
    }

    @Override
    public Optional<Configuration> best() {
        return optimum(expectedLoss(), MUTATIONS_OF_FINALIST);
    }

    @Override
    public Optional<Configuration> next() {
        if (optima.size() < MOST_DRAWS) {
            FrontGap gap = gapOn(Lists.map(fits, this::draw));
            optima.forEach(earlier ->
                    encoding.configuration(earlier).map(encoding::point).ifPresent(gap::addRival));
            Optional<double[]> optimum = optimum(gap, MUTATIONS).map(perturbation::fullPoint);
            optimum.ifPresent(optima::add);
            return optimum.flatMap(perturbation::near);
        }
        return perturbation.near(optima.get(rng.nextInt(optima.size())));
    }

    /**
     * The front that the models expect, from the configurations that have run and from up to {@code most} optima of the
     * posterior means. Every beginning of the list covers that front well.
     */
    List<Configuration> expectedFront(int most) {
        Map<Configuration, double[]> expected = new LinkedHashMap<>();
        front.front().forEach(member -> expected.put(member, front.scaled(member)));
        FrontGap gap = expectedLoss();
        for (int i = 0; i < most; i++) {
            optimum(gap, MUTATIONS_OF_FINALIST).ifPresent(optimum -> {
                double[] point = encoding.point(optimum);
                gap.addRival(point);
                gap.objectivesWithinLimits(point)
                        .ifPresent(vector -> expected.putIfAbsent(
                                optimum,
                                Arrays.stream(vector)
                                        .map(value -> value + OVERRATING)
                                        .toArray()));
            });
        }
        List<Configuration> all = List.copyOf(expected.keySet());
        List<double[]> vectors = List.copyOf(expected.values());
        List<Integer> undominated = Pareto.front(vectors);
        return EstimatedFront.spread(Lists.map(undominated, all::get), Lists.map(undominated, vectors::get));
    }

    /** A draw is known only up to a constant, but a border is not. So the draw gets the mean's level at the best configurations. */
    private Surface draw(Fit fit) {
        Surface mean = fit.mean();
        Surface draw = fit.draw(rng);
        double shift = starts.stream()
                .limit(STARTS)
                .map(encoding::point)
                .mapToDouble(point -> mean.at(point) - draw.at(point))
                .average()
                .orElseThrow();
        return draw.plus(shift, point -> 1);
    }

    private FrontGap gapOn(List<Surface> outputs) {
        FrontGap gap = new FrontGap(front, outputs, objectives);
        starts.forEach(start -> gap.addRival(encoding.point(start)));
        return gap;
    }

    private Optional<Configuration> optimum(FrontGap gap, int mutations) {
        return Stream.generate(() -> descend(gap))
                .limit(STARTS_COMPARED)
                .min(Comparator.comparingDouble(CoordinateDescent.Result::value))
                .flatMap(lowest -> encoding.configuration(lowest.full()))
                .map(lowest -> perturbation.evolved(lowest, gap, mutations));
    }

    private CoordinateDescent.Result descend(FrontGap gap) {
        double[] start = perturbation.fullPoint(starts.get(rng.nextInt(starts.size())));
        if (start.length == 0 || rng.nextDouble() >= FAR_STARTS) {
            return descent.from(start, gap, CoordinateDescent.Moves.ANY);
        }
        int moved = rng.nextInt(start.length);
        return descent.from(perturbation.movedFar(start, moved), gap, CoordinateDescent.Moves.holding(moved));
    }
}
