package antrace.tuner.run;

/**
 * An instance with a seed. Configurations that are compared with each other run on the same cases.
 *
 * @param fidelity the share of a full run's effort. A short run has another cost than a full one, so it has its own case
 */
public record Case(int instance, long seed, double fidelity) {
    public static final double FULL_FIDELITY = 1;

    public Case(int instance, long seed) {
        this(instance, seed, FULL_FIDELITY);
    }

    public boolean isShort() {
        return fidelity < FULL_FIDELITY;
    }

    public Case at(double otherFidelity) {
        return new Case(instance, seed, otherFidelity);
    }

    /** Stored fingerprints of warm starts include this text, so it must not change for a full run. */
    @Override
    public String toString() {
        return "Case[instance=" + instance + ", seed=" + seed + (isShort() ? ", fidelity=" + fidelity : "") + "]";
    }
}
