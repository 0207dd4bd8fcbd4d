package antrace.tuner.targets;

/**
 * The user's Java code that a target runs.
 *
 * @param digest that of the objective's class or, for a lambda, of the class that it is written in
 * @param isVersioned as for {@link ProgramFiles}
 */
public record JavaCode(String digest, boolean isVersioned) {
    /** The name under which the digest is stored among the programs. */
    public static final String NAME = "the objective's class";
}
