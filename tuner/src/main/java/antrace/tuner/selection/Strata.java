package antrace.tuner.selection;

import antrace.core.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Stratified sampling. */
public final class Strata {
    private Strata() {}

    /** All items, each stratum's in their order, so that every beginning of the list has the strata in proportion to their sizes (Sainte-Laguë's method). */
    public static <T> List<T> interleaved(Collection<List<T>> strata) {
        return interleaved(strata, List::size);
    }

    /** In proportion to these weights, while each stratum lasts. */
    public static <T> List<T> interleaved(Collection<List<T>> strata, ToDoubleFunction<List<T>> weight) {
        List<Map.Entry<T, Double>> due = new ArrayList<>();
        for (List<T> stratum : strata) {
            double own = weight.applyAsDouble(stratum);
            IntStream.range(0, stratum.size()).forEach(i -> due.add(Map.entry(stratum.get(i), (i + 0.5) / own)));
        }
        due.sort(Map.Entry.comparingByValue());
        return Lists.map(due, Map.Entry::getKey);
    }
}
