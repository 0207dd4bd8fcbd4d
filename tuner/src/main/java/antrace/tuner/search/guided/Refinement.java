package antrace.tuner.search.guided;

import antrace.core.random.Rng;
import antrace.tuner.surrogate.Encoding;
import antrace.tuner.surrogate.Surface;

/** Follows another optimiser with a (1+1) evolution strategy, which finds a minimum to many digits, and along ridges that no single coordinate follows. */
record Refinement(Optimiser first, Encoding encoding, Rng rng) implements Optimiser {
    private static final int MUTATIONS = 300;

    @Override
    public double[] lowPoint(Surface surface) {
        return refined(first.lowPoint(surface), surface);
    }

    @Override
    public double[] lowestPoint(Surface surface) {
        return refined(first.lowestPoint(surface), surface);
    }

    @Override
    public double[] lowPointAwayFrom(double[] full, int axis, Surface surface) {
        return first.lowPointAwayFrom(full, axis, surface);
    }

    private double[] refined(double[] full, Surface surface) {
        Perturbation perturbation = new Perturbation(encoding, rng);
        return encoding.configuration(full)
                .map(start -> perturbation.fullPoint(perturbation.evolved(start, surface, MUTATIONS)))
                .orElse(full);
    }
}
