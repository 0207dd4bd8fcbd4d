package antrace.tuner.execution.process;

/** Receives a run's output line by line. Each stream is read on a thread of its own. */
public interface OutputListener {
    void stdout(String line);

    void stderr(String line);
}
