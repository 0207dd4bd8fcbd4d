package antrace.tuner.search.guided;

import antrace.tuner.surrogate.Observation;
import antrace.tuner.surrogate.Posterior;
import antrace.tuner.surrogate.Surrogate;
import java.util.List;
import java.util.Optional;

/** A Gaussian process of the short runs alone. It is fitted again only when many short runs are new, since that is slow. */
final class ShortRunModel {

    private static final double GROWTH_BETWEEN_FITS = 1.08;

    private final Surrogate process;
    private Optional<Posterior> posterior = Optional.empty();
    private int fittedRuns;

    ShortRunModel(Surrogate process) {
        this.process = process;
    }

    /** Empty until a short run has given a result. */
    Optional<Posterior> fit(List<Observation> runs) {

        if (runs.size() > GROWTH_BETWEEN_FITS * fittedRuns && !runs.stream().allMatch(Observation::failed)) {
            posterior = Optional.of(process.fit(runs));
            fittedRuns = runs.size();
        }
        return posterior;
    }
}
