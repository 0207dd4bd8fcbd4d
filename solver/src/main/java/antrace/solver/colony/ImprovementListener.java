package antrace.solver.colony;

/** Is notified each time that a run finds a better solution. */
@FunctionalInterface
public interface ImprovementListener {
    void found(double cpuSeconds, double cost);
}
