package antrace.tuner.search;

import antrace.core.space.Configuration;
import antrace.tuner.run.Case;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run that a search asks for: a configuration on a case. The case gives the run's fidelity. */
public record Trial(Configuration configuration, Case on) {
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
                && on.fidelity() == that.on.fidelity()
                && configuration.equals(that.configuration);
    }
}
