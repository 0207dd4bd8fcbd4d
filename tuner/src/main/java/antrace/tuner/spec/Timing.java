package antrace.tuner.spec;

import antrace.tuner.run.Outcome;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What the seconds of a target's runs are. */
public enum Timing {
    CPU("CPU"),
    WALL("wall-clock"),
    /** What the program prints as its time. */
    REPORTED("reported"),
    /** Those of a study's arms that are timed in different ways. */
    MIXED("measured");

    private final String adjective;

    Timing(String adjective) {
        this.adjective = adjective;
    }

    /** Times within this ratio count as equal: a busy machine's speed drifts by nearly as much. */
    public static final double SAME_TIME = 1.2;

    public static Timing ofAll(Stream<Timing> timings) {
        return timings.reduce((one, other) -> one == other ? one : MIXED).orElse(CPU);
    }

    /** A run's CPU time, if it is known. A program's own time is taken for CPU time, as in irace. Wall-clock time is not. */
    public OptionalDouble cpuSeconds(Outcome run) {
        // A target runner need not print a time, and is then timed by the tuner.
        boolean isWallClock = this == WALL
                || (this == REPORTED
                        && Math.abs(run.seconds() - run.usage().wallSeconds().orElse(Double.NaN)) < 1e-6);
        return isWallClock ? run.usage().cpuSeconds() : OptionalDouble.of(run.seconds());
    }

    /** The name of these seconds in a result file. */
    public String field() {
        return this == CPU ? "cpu_seconds" : "seconds";
    }

    /** The word that goes before "time" or "seconds". */
    @Override
    public String toString() {
        return adjective;
    }
}
