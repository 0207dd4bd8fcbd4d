package antrace.tuner.history;

import java.util.Locale;

/** What a race was for. */
public enum RaceKind {
    /** One iteration of the classic iterated race. */
    ITERATION,
    /** The race among the best configurations that picks the winner. */
    FINAL,
    /** The comparison of a random search's samples. */
    RANDOM,
    /** One generation of the genetic search. */
    GENERATION,
    /** One round of the guided search. */
    ROUND;

    /** Whether a search makes many races of this kind, each of which only ranks its entrants on a few cases. */
    public boolean isShort() {
        return this == GENERATION || this == ROUND;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
