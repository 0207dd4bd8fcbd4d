package antrace.api;

import antrace.spi.Trial;
import antrace.tuner.targets.java.JobTrial;
import java.util.Map;

/** A trial that a {@link Tuning} asks its caller to run. The tuning cannot see when the run begins, so only {@link #progress(double, double)} counts as progress. */
public final class PendingTrial implements Trial {
    private final String id;
    private final JobTrial trial;

    PendingTrial(String id, JobTrial trial) {
        this.id = id;
        this.trial = trial;
    }

    /**
     * The id to pass to {@link Tuning#tell(String, double)}. The id stays the same after a restart, and holds only letters, digits and
     * hyphens.
     */
    public String id() {
        return id;
    }

    /**
     * The active parameters by name. Each value is a {@code Double}, {@code Integer}, {@code Boolean} or
     * {@code String}.
     */
    public Map<String, Object> parameters() {
        return trial.parameters();
    }

    @Override
    public String instance() {
        return trial.instance();
    }

    @Override
    public long seed() {
        return trial.seed();
    }

    @Override
    public double fidelity() {
        return trial.fidelity();
    }

    @Override
    public double cutoff() {
        return trial.cutoff();
    }

    @Override
    public boolean progress(double work, double cost) {
        return trial.progress(work, cost);
    }

    @Override
    public void report(String name, double value) {
        trial.report(name, value);
    }

    @Override
    public double real(String name) {
        return trial.real(name);
    }

    @Override
    public int integer(String name) {
        return trial.integer(name);
    }

    @Override
    public String text(String name) {
        return trial.text(name);
    }

    @Override
    public boolean isActive(String name) {
        return trial.isActive(name);
    }

    @Override
    public String toString() {
        return trial.toString();
    }
}
