package antrace.tuner.output;

/** The wall-clock time since something began. */
public record Stopwatch(long startNanos) {
    public static Stopwatch start() {
        return new Stopwatch(System.nanoTime());
    }

    public double seconds() {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }
}
