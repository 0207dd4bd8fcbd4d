package antrace.benchmarks;

import antrace.tuner.execution.LocalWorkers;
import java.util.List;
import java.util.stream.IntStream;

/** The environment variables that choose which part of a benchmark runs. */
final class Selection {
    private Selection() {}

    static List<String> list(String variable, String usual) {
        return List.of(System.getenv().getOrDefault(variable, usual).split("[ ,]+", -1));
    }

    /** The seeds of a range such as 1-20, or a single one. */
    static List<Integer> seeds(String usual) {
        String[] ends = System.getenv().getOrDefault("SEEDS", usual).split("[ ,-]+", -1);
        return IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                .boxed()
                .toList();
    }

    /** Workers that each make one tuning at a time. */
    static LocalWorkers jobs() {
        return new LocalWorkers(Integer.parseInt(list("JOBS", "2").get(0)));
    }
}
