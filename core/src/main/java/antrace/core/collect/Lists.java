package antrace.core.collect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lists that these methods make keep the order of their items, and cannot be changed. */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> change) {
        return items.stream().<R>map(change).toList();
    }

    public static <T, R> List<R> flatMap(Collection<T> items, Function<? super T, ? extends Collection<R>> parts) {
        return items.stream().flatMap(item -> parts.apply(item).stream()).toList();
    }

    /** The first of each group of equal items. */
    public static <T> List<T> distinct(Collection<T> items) {
        return List.copyOf(new LinkedHashSet<>(items));
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> isKept) {
        return items.stream().filter(isKept).toList();
    }

    public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).toArray();
    }

    /** The items of each key, with the keys in the order of their first items. */
    public static <T, K> Map<K, List<T>> groups(Collection<T> items, Function<? super T, ? extends K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** An item for each index from 0. */
    public static <R> List<R> generate(int size, IntFunction<? extends R> item) {
        return IntStream.range(0, size).<R>mapToObj(item).toList();
    }

    public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).findFirst();
    }

    public static <T> long count(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).count();
    }

    public static <T> double sum(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).sum();
    }

    /** There must be items. */
    public static <T> double mean(Collection<T> items, ToDoubleFunction<? super T> figure) {
        return items.stream().mapToDouble(figure).average().orElseThrow();
    }

    public static <T> String join(String separator, Collection<T> items, Function<? super T, String> text) {
        return String.join(separator, map(items, text));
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
