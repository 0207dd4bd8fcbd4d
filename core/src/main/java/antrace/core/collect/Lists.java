package antrace.core.collect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Each method makes a new list that cannot be changed, in the order of its arguments. */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> change) {
        return items.stream().<R>map(change).toList();
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> isKept) {
        return items.stream().filter(isKept).toList();
    }

    public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).toArray();
    }

    @SafeVarargs
    public static <T> List<T> concat(Collection<? extends T>... parts) {
        List<T> all = new ArrayList<>();
        for (Collection<? extends T> part : parts) {
            all.addAll(part);
        }
        return List.copyOf(all);
    }
}
