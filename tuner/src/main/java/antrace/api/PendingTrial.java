package antrace.api;

import antrace.spi.Trial;
import java.util.Map;

/** A trial that a {@link Tuning} asks its caller to run. */
public final class PendingTrial implements Trial {
    private final String id;
    private final Trial trial;
    private final Map<String, Object> parameters;

    PendingTrial(String id, Trial trial, Map<String, Object> parameters) {
        this.id = id;
        this.trial = trial;
        this.parameters = parameters;
    }

    /**
     * The id to pass to {@link Tuning#tell}. The id stays the same after a restart, and holds only letters, digits and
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
        return parameters;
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
