package antrace.tuner.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What the tuner has measured of a program's processes. Only Linux gives CPU time and memory. */
public record Usage(OptionalDouble wallSeconds, OptionalDouble cpuSeconds, OptionalDouble peakMegabytes) {
    public static final Usage NONE = new Usage(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    /** The names of the three figures in the store and in result files. */
    public static final List<String> NAMES = List.of("wall_seconds", "measured_cpu_seconds", "peak_memory_mb");

    public Map<String, Double> byName() {
        Map<String, Double> figures = new LinkedHashMap<>();
        wallSeconds.ifPresent(value -> figures.put(NAMES.get(0), value));
        cpuSeconds.ifPresent(value -> figures.put(NAMES.get(1), value));
        peakMegabytes.ifPresent(value -> figures.put(NAMES.get(2), value));
        return figures;
    }
}
