package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Construction;
import antrace.solver.colony.Trails;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds a tour city by city, guided by the trails. With a {@link FocusedSearch}, an ant does so only until it has
 * taken enough edges that the source tour lacks, and then copies from the source tour.
 */
public final class ProportionalConstruction implements Construction {
    private final Trails trails;
    private final long seed;
    private final @Nullable FocusedSearch focus;
    /** The candidate lists that the weights are for. The trails replace this array whenever their lists change. */
    private int[] targets;

    private ChoiceInformation weights;
    private TourBuilder builder;

    /** Construction is quicker with {@code sharedExponents}, which promises that all ants have the same α and β. */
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
        this.targets = trails.targets;
        this.weights = weights;
        this.builder = new TourBuilder(trails, weights);
    }

    @Override
    public void prepare(Colony colony) {
        if (targets != trails.targets) {
            targets = trails.targets;
            weights = new ChoiceInformation(trails, weights.shared);
            builder = new TourBuilder(trails, weights);
        }
        weights.prepare(colony);
        if (focus != null) {
            focus.follow(colony, weights);
        }
    }

    @Override
    public long build(Colony colony, int number) {
        Ant ant = colony.ants()[number];
        ant.tour[0] = builder.begin(colony, number, seed);
        return focus == null ? builder.complete(ant.tour) : focus.complete(ant, builder);
    }

    @Override
    public Optional<Construction> copyForThread() {
        return Optional.of(new ProportionalConstruction(trails, weights, focus, seed));
    }
}
