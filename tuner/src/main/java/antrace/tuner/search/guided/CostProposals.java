package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.search.SearchContext;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Surface;
import java.util.Optional;
import java.util.stream.Stream;

/** Configurations that one fit of the cost's models suggests. */
final class CostProposals implements Proposals {
    private final Encoding encoding;
    private final Fit fit;
    private final Optimiser optimiser;
    private final Acquisition acquisition;

    CostProposals(Encoding encoding, Fit fit, SearchContext context, Rng rng) {
        this.encoding = encoding;
        this.fit = fit;
        this.optimiser = GuidedParts.optimiser(context, fit, encoding, rng);
        this.acquisition = GuidedParts.acquisition(context, fit, optimiser, encoding, rng);
    }

    @Override
    public Stream<Configuration> ranking() {
        return fit.ranking();
    }

    @Override
    public Stream<Configuration> challengers() {
        return fit.challengers();
    }

    @Override
    public double distance(Configuration one, Configuration other) {
        return fit.distance(one, other);
    }

    @Override
    public Surface expectedLoss() {
        return fit.mean();
    }

    @Override
    public Optional<Configuration> next() {
        return acquisition.next();
    }

    @Override
    public Optional<Configuration> best() {
        return encoding.configuration(optimiser.lowestPoint(fit.mean()));
    }
}
