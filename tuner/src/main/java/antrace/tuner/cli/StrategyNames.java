package antrace.tuner.cli;

import antrace.tuner.search.catalog.Strategy;
import java.util.Iterator;
import java.util.stream.Stream;

/** The names that a shell completes for a strategy. Its script keeps them by label, so the option needs its own label. */
final class StrategyNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Stream.of(Strategy.values()).map(Strategy::toString).iterator();
    }
}
