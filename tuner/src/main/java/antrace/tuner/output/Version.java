package antrace.tuner.output;

import java.util.Objects;

/** This build's version. */
public final class Version {
    /** Rises with each release in which a built-in algorithm gives a seed another result. */
    public static final int SOLVER_REVISION = 4;

    private Version() {}

    public static String current() {
        // Only the jar has a manifest.
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
