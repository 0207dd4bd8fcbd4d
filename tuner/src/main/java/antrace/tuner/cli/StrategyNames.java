package antrace.tuner.cli;

import antrace.tuner.spec.Strategy;
import java.util.Iterator;
import java.util.stream.Stream;

/**
 * The strategy names for shell completion. The completion script stores candidates under the option's
 * {@code paramLabel}, so no other kind of option may share that label.
 */
final class StrategyNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Stream.of(Strategy.values()).map(Strategy::toString).iterator();
    }
}
