package antrace.tuner.page;

import antrace.core.collect.Lists;
import antrace.core.space.Domain;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Builds a table with a row for each item. Each column is given once, with its heading and its cells. */
public final class Columns<T> {
    private final List<T> items;
    private final List<String> headings = new ArrayList<>();
    private final List<Function<? super T, ?>> cells = new ArrayList<>();

    private Columns(Collection<T> items) {
        this.items = List.copyOf(items);
    }

    public static <T> Columns<T> of(Collection<T> items) {
        return new Columns<>(items);
    }

    /** A cell may be any value. An empty optional leaves it empty. */
    public Columns<T> add(String heading, Function<? super T, ?> cell) {
        headings.add(heading);
        cells.add(cell);
        return this;
    }

    /** A column for each key. */
    public <K> Columns<T> each(
            Collection<K> keys, Function<? super K, String> heading, BiFunction<? super T, K, ?> cell) {
        keys.forEach(key -> add(heading.apply(key), item -> cell.apply(item, key)));
        return this;
    }

    public Table table(String id, String title, String caption) {
        return new Table(
                id,
                title,
                caption,
                headings,
                Lists.map(items, item -> Lists.map(cells, cell -> text(cell.apply(item)))));
    }

    /** For a table that a heading or a fold already names. */
    public Table bare(String id) {
        return table(id, "", "");
    }

    public String text() {
        return bare("").text();
    }

    private static String text(Object cell) {
        return cell instanceof Optional<?> given ? given.map(Columns::text).orElse("") : Domain.format(cell);
    }
}
