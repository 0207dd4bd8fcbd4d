package antrace.tuner.selection;

import antrace.core.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Stratified sampling. */
public final class Strata {
    private Strata() {}

    /** All items, each stratum's in their order, so that every beginning of the list has the strata in proportion to their sizes (Sainte-Laguë's method). */
    public static <T> List<T> interleaved(Collection<List<T>> strata) {

        List<Map.Entry<T, Double>> due = new ArrayList<>();
        for (List<T> stratum : strata) {

            IntStream.range(0, stratum.size())
                    .forEach(i -> due.add(Map.entry(stratum.get(i), (i + 0.5) / stratum.size())));
        }
        due.sort(Map.Entry.comparingByValue());
        return Lists.map(due, Map.Entry::getKey);
    }
}
