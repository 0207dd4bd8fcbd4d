package antrace.tuner.cli.solve;

import antrace.solver.catalog.Catalog;
import java.util.Iterator;

/**
 * The algorithm names for shell completion. The completion script stores candidates under the option's
 * {@code paramLabel}, so no other kind of option may share that label.
 */
public final class AlgorithmNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Catalog.names().iterator();
    }
}
