package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Construction;
import antrace.solver.colony.Trails;
import antrace.solver.problem.tsp.Graph;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds a tour city by city, by the trails. With a {@link FocusedSearch}, an ant does so only until it has left a good tour often enough. */
public final class ProportionalConstruction implements Construction {
    private final Trails trails;
    private final long seed;
    private final @Nullable FocusedSearch focus;
    private Graph graph;
    private ChoiceInformation weights;
    private TourBuilder walk;

    /** It is quicker if it knows that all ants have the same α and β. */
    public ProportionalConstruction(Trails trails, boolean sharedExponents, Rng rng) {
        this(trails, sharedExponents, Optional.empty(), rng);
    }

    public ProportionalConstruction(Trails trails, boolean sharedExponents, Optional<FocusedSearch> focus, Rng rng) {
        this(trails, new ChoiceInformation(trails, sharedExponents), focus.orElse(null), rng.nextLong());
    }

    private ProportionalConstruction(
            Trails trails, ChoiceInformation weights, @Nullable FocusedSearch focus, long seed) {
        this.trails = trails;
        this.seed = seed;
        this.focus = focus;
        this.graph = trails.graph;
        this.weights = weights;
        this.walk = new TourBuilder(trails, weights);
    }

    @Override
    public void prepare(Colony colony) {
        if (graph != trails.graph) {
            graph = trails.graph;
            weights = new ChoiceInformation(trails, weights.shared);
            walk = new TourBuilder(trails, weights);
        }
        weights.prepare(colony);
        if (focus != null) {
            focus.follow(colony);
        }
    }

    @Override
    public long build(Colony colony, int number) {
        Ant ant = colony.ants()[number];
        int[] tour = ant.tour;
        int city = walk.begin(colony, number, seed);
        tour[0] = city;
        if (focus != null) {
            return focus.complete(ant, walk);
        }
        for (int step = 1; step < tour.length; step++) {
            city = walk.step(city, tour.length - step);
            tour[step] = city;
        }
        return walk.close(city, tour[0]);
    }

    @Override
    public Optional<Construction> helper() {
        return Optional.of(new ProportionalConstruction(trails, weights, focus, seed));
    }
}
