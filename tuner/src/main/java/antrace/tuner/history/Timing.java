package antrace.tuner.history;

import java.util.Collection;
import java.util.Map;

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
