package antrace.tuner.search;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run that a search asks for: a configuration on a case.
 *
 * @param fidelity the share of a full run's effort. Trials that differ in fidelity are not equal, since a shorter run
 *     has another cost
 */
public record Trial(Configuration configuration, Case on, double fidelity) {
    /** The only fidelity that targets offer. */
    public static final double FULL_FIDELITY = 1;

    public Trial(Configuration configuration, Case on) {
        this(configuration, on, FULL_FIDELITY);
    }

    /** Each configuration on each case, ordered by case. */
    public static List<Trial> all(List<Configuration> configurations, List<Case> cases) {
        return cases.stream()
                .flatMap(on -> configurations.stream().map(configuration -> new Trial(configuration, on)))
                .toList();
    }

    // hashCode and equals are written out: a trial is looked up for every cost, and a record's generated methods are
    // slow until the JIT compiles them.
    @Override
    public int hashCode() {
        return 31 * (31 * configuration.hashCode() + on.instance()) + Long.hashCode(on.seed());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trial that
                && on.instance() == that.on.instance()
                && on.seed() == that.on.seed()
                && fidelity == that.fidelity
                && configuration.equals(that.configuration);
    }
}
