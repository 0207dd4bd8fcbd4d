package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.tuner.search.SearchContext;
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

    static Acquisition acquisition(SearchContext context, Fit fit, Optimiser optimiser, Encoding encoding, Rng rng) {
        Acquisition thompson = new ThompsonSampling(fit, optimiser, encoding, rng);
        return context.hasExactCosts() ? new ExpectedImprovement(fit, optimiser, encoding, thompson) : thompson;
    }

    static Optimiser optimiser(SearchContext context, Fit fit, Encoding encoding, Rng rng) {
        Optimiser descent = new MultiStartDescent(
                encoding,
                Stream.concat(
                        fit.ranking(), context.problem().initial().stream().limit(1)),
                rng);
        return context.hasExactCosts() ? new Refinement(descent, encoding, rng) : descent;
    }
}
