package antrace.tuner.history;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;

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

    /** That of the target with these settings. */
    public static Timing of(Map<String, String> settings) {
        if (settings.containsKey(Definition.ALGORITHM) || settings.containsKey(Definition.CLOCK)) {
            return CPU;
        }
        return (settings.containsKey("target.time") || "irace".equals(settings.get("target.protocol")))
                ? REPORTED
                : WALL;
    }

    public static Timing ofAll(Collection<ArmInfo> arms) {
        return arms.stream()
                .map(ArmInfo::timing)
                .reduce((one, other) -> one == other ? one : MIXED)
                .orElse(CPU);
    }

    /** A run's CPU time, if it is known. A program's own time is taken for CPU time, as in irace. Wall-clock time is not. */
    public Optional<Double> cpuSeconds(Outcome run) {
        // A target runner need not print a time, and is then timed by the tuner.
        boolean isWallClock = this == WALL
                || (this == REPORTED
                        && Math.abs(run.seconds() - run.measures().getOrDefault(Measures.WALL_SECONDS, Double.NaN))
                                < 1e-6);
        return isWallClock ? Optional.ofNullable(run.measures().get(Measures.CPU_SECONDS)) : Optional.of(run.seconds());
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
