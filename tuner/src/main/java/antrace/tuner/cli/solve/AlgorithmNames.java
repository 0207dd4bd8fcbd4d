package antrace.tuner.cli.solve;

import antrace.solver.catalog.Algorithm;
import antrace.solver.catalog.Catalog;
import java.util.Iterator;

/** The names that a shell completes for an algorithm. Its script keeps them by label, so the option needs its own label. */
public final class AlgorithmNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Catalog.all().stream().map(Algorithm::name).iterator();
    }
}
