package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.GaussianProcess;
import antrace.tuner.surrogate.Surrogate;
import java.util.stream.Stream;

/** Chooses the exchangeable parts of a guided race. A new surrogate, acquisition rule or optimiser is named here and nowhere else. */
final class GuidedParts {
    private GuidedParts() {}

    static Surrogate surrogate(Surrogate.Setup setup, Rng rng) {
        return new GaussianProcess(setup, rng);
    }

    static Acquisition acquisition(Fit fit, Optimiser optimiser, Encoding encoding, Rng rng) {
        return new ThompsonSampling(fit, optimiser, encoding, rng);
    }

    static Optimiser optimiser(Fit fit, Configuration byDefault, Encoding encoding, Rng rng) {
        return new MultiStartDescent(encoding, Stream.concat(fit.ranking(), Stream.of(byDefault)), rng);
    }
}
